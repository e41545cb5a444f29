"""Reads a saved railroad diagram as a person would: by following its rails, with no sharp turns."""

from __future__ import annotations

import re
from collections import defaultdict
from xml.etree import ElementTree

SVG = "{http://www.w3.org/2000/svg}"

# A point and a heading, as complex numbers; y grows downward.
Train = tuple[complex, complex]


class Railroad:
    def __init__(self, text: str) -> None:
        root = ElementTree.fromstring(text)
        self.moves: dict[Train, list[tuple[Train, str]]] = defaultdict(list)
        self.labels: list[str] = []
        for path in root.iter(f"{SVG}path"):
            self.lay_path(path.attrib["d"])
        for rect, label in zip(root.iter(f"{SVG}rect"), root.iter(f"{SVG}text")):
            x, y, width, height = (float(rect.attrib[key]) for key in ("x", "y", "width", "height"))
            left = complex(x, y + height / 2)
            self.labels.append(label.text or "")
            self.join((left, 1), (left + width, 1), self.labels[-1])
        self.start, self.end = (
            complex(float(circle.attrib["cx"]), float(circle.attrib["cy"]))
            for circle in root.iter(f"{SVG}circle")
        )

    def join(self, first: Train, last: Train, label: str = "") -> None:
        self.moves[first].append((last, label))
        self.moves[last[0], -last[1]].append(((first[0], -first[1]), label))

    def lay_straight(self, at: complex, way: complex) -> complex:
        for step in range(round(abs(way))):
            heading = way / abs(way)
            self.join((at + step * heading, heading), (at + (step + 1) * heading, heading))
        return at + way

    def lay_path(self, outline: str) -> None:
        at = 0j
        for command, arguments in re.findall(r"([MHVhva])([-\d. ]+)", outline):
            *_, x, y = 0.0, *map(float, arguments.split())
            if command == "M":
                at = complex(x, y)
            elif command == "a":
                turn = 1j if arguments.split()[4] == "1" else -1j
                heading = complex(x, y) / abs(x) / (1 + turn)
                self.join((at, heading), (at + complex(x, y), heading * turn))
                at += complex(x, y)
            else:
                ways = {"H": y - at.real, "V": (y - at.imag) * 1j, "h": y, "v": y * 1j}
                at = self.lay_straight(at, ways[command])

    def sentences(self, longest: int) -> set[str]:
        """The labels along each way from end to end, where each label is one letter."""
        seen: set[tuple[Train, str]] = {((self.start, 1), "")}
        pending = list(seen)
        while pending:
            train, text = pending.pop()
            for reached, label in self.moves[train]:
                further = (reached, text + label)
                if len(further[1]) <= longest and further not in seen:
                    seen.add(further)
                    pending.append(further)
        return {text for train, text in seen if train == (self.end, 1)}
