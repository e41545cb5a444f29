"""What a grammar derives, worked out with no table, and the trees that a table builds."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from export import Export

Sentence = tuple[str, ...]


def tree_counts(table: Export, longest: int) -> Counter[Sentence]:
    """The sentences of up to `longest` tokens, each with 1 for one tree and 2 for more."""
    texts: dict[str, list[Counter[Sentence]]] = {head: [] for head, _ in table.rules}

    def of_body(body: Sequence[str], length: int) -> Counter[Sentence]:
        if not body:
            return Counter({(): 1} if length == 0 else {})
        found: Counter[Sentence] = Counter()
        fronts = texts[body[0]] if body[0] in texts else [Counter(), Counter({(body[0],): 1})]
        for used, front in enumerate(fronts[: length + 1]):
            if not front:
                continue
            for back, back_count in of_body(body[1:], length - used).items():
                for text, count in front.items():
                    found[text + back] += count * back_count
        return found

    for length in range(longest + 1):
        for by_length in texts.values():
            by_length.append(Counter())
        has_grown = True
        while has_grown:
            has_grown = False
            for head, by_length in texts.items():
                bodies = (body for other, body in table.rules if other == head)
                counts = sum((of_body(body, length) for body in bodies), Counter[Sentence]())
                capped = Counter({text: min(count, 2) for text, count in counts.items()})
                has_grown |= capped != by_length[length]
                by_length[length] = capped
    return sum(texts[table.rules[0][0]], Counter[Sentence]())


def derives(table: Export, sentence: Sequence[str]) -> bool:
    ends: dict[tuple[str, int], set[int]] = {(x, at): {at + 1} for at, x in enumerate(sentence)}
    has_grown = True
    while has_grown:
        has_grown = False
        for begin in range(len(sentence), -1, -1):
            for head, body in table.rules:
                reached = {begin}
                for symbol in body:
                    reached = {end for at in reached for end in ends.get((symbol, at), ())}
                known = ends.setdefault((head, begin), set())
                has_grown |= not reached <= known
                known |= reached
    return len(sentence) in ends[table.rules[0][0], 0]
