"""Prints the commonest words of a text, each with a bar."""

import re
import sys
from typing import Dict, Iterable, Iterator, Tuple


class Tally:
    def __init__(self, /, *, shortest: int = 3) -> None:
        self.shortest = shortest
        self.counts: Dict[str, int] = {}

    def add(self, lines: Iterable[str]) -> None:
        for line in lines:
            for match in re.finditer(r"\w+", line):
                if len(word := match[0].lower()) < self.shortest:
                    continue  # a blank line or a comment closes no block

                self.counts[word] = self.counts.get(word, 0) + 1

    @property
    def ranking(self) -> Iterator[Tuple[str, int]]:
        yield from sorted(self.counts.items(),
                          key=lambda pair: (-pair[1], pair[0]))


def main() -> int:
    tally = Tally(shortest=4)
    try:
        tally.add(line for line in sys.stdin if not line.startswith("#"))
    except UnicodeError as error:
        print("not text:", error, file=sys.stderr)
        return 1
    for word, größe in [*tally.ranking][:10]:
        print(f"{word:>12}", "*" * größe if 0 < größe <= 60 else "…")
    return 0


if __name__ == "__main__":
    sys.exit(main())
