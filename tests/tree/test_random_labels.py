"""Random rules with labels, against a model that derives a text and its tree together.

Each alternative begins with a keyword of its own or else is first, so no text has two trees. A twin
rule that shares each start makes slrc inline the helpers, which must not show in the tree.
"""

import itertools
import random
from dataclasses import dataclass, field

from trees import BACK_ENDS, TreeTest

NODE, TOKEN = ("node", 0), ("token", 0)


class Writer:
    """Gathers a text, and tells the span of what was written since a mark."""

    def __init__(self, chance):
        self.chance, self.text, self.starts = chance, "", []

    def word(self, word):
        self.text += " " * self.chance.randint(1, 2)
        self.starts.append(len(self.text))
        self.text += word
        return word

    def span_since(self, mark):
        return [self.starts[mark] if mark < len(self.starts) else len(self.text), len(self.text)]


@dataclass
class Phrase:
    spelling: str
    type: tuple
    derive: object  # writes one of its texts, and returns the value


@dataclass
class Maker:
    chance: random.Random
    rules: list = field(default_factory=list)
    serial: object = field(default_factory=itertools.count)

    def keyword(self):
        word = f"K{next(self.serial)}"
        return Phrase(f'"{word}"', TOKEN, lambda out: out.word(word))

    def alternative(self, type, depth):
        opener, closer = self.keyword(), self.keyword()
        if type == NODE and (depth == 0 or self.chance.random() < 0.7):
            return self.node([opener], [closer], depth)
        inner = self.phrase(type, depth - 1)

        def derive(out):
            return [part.derive(out) for part in (opener, inner, closer)][1]

        return Phrase(f"{opener.spelling} {inner.spelling} {closer.spelling}", type, derive)

    def node(self, before, after, depth):
        kind = f"n{next(self.serial)}"
        types = [NODE, TOKEN, ("node", 1), ("token", 1), ("token", 2)] if depth > 0 else [TOKEN]
        parts = []
        for number in range(self.chance.randint(0, 3)):
            parts.append((f"f{number}", self.phrase(self.chance.choice(types), depth - 1)))
        if depth > 0 and self.chance.random() < 0.3:
            base = self.chance.choice(["node", "token"])
            depths = self.chance.sample([0, 1, self.chance.randint(0, 1)], 3)
            parts += [("all", self.phrase((base, each), 0)) for each in depths]
        parts = [(None, each) for each in before] + parts + [(None, each) for each in after]

        def derive(out):
            mark = len(out.starts)
            values = {}
            for label, part in parts:
                value = part.derive(out)
                if label == "all":
                    more = value if part.type[1] else [value] * (value is not None)
                    value = values.get(label, []) + more
                values[label] = value
            values.pop(None, None)
            return {"_kind": kind, "_span": out.span_since(mark), **values}

        body = " ".join(part.spelling + (f"[{label}]" if label else "") for label, part in parts)
        return Phrase(f"{body} -> {kind}", NODE, derive)

    def choice(self, type, depth):
        choices = [self.alternative(type, depth) for _ in range(self.chance.randint(1, 2))]
        spelling = " | ".join(each.spelling for each in choices)
        return Phrase(spelling, type, lambda out: out.chance.choice(choices).derive(out))

    def repetition(self, type, depth):
        item = self.choice((type[0], type[1] - 1), depth)
        form, comma = self.chance.choice(["*", "+", ","]), self.keyword()

        def derive(out):
            items = []
            for number in range(out.chance.randint(form != "*", 3)):
                if number > 0 and form == ",":
                    comma.derive(out)
                items.append(item.derive(out))
            return [each for each in items if each is not None]

        listed = f"separated({item.spelling}, {comma.spelling})"
        return Phrase(listed if form == "," else f"({item.spelling}){form}", type, derive)

    def phrase(self, type, depth):
        if type[1] > 0:
            whole = self.repetition(type, max(depth, 0))
        elif type == TOKEN and depth <= 0:
            opener = self.keyword()

            def derive(out):
                opener.derive(out)
                return out.word(out.chance.choice("abc"))

            whole = Phrase(f"({opener.spelling} NAME)", TOKEN, derive)
        else:
            whole = self.choice(type, max(depth, 0))
            whole.spelling = self.wrapped(whole.spelling)
        if whole.spelling.endswith("*") or self.chance.random() < 0.6:
            return whole
        absent = [] if type[1] > 0 else None
        return Phrase(
            whole.spelling + "?",
            type,
            lambda out: whole.derive(out) if out.chance.random() < 0.6 else absent,
        )

    def wrapped(self, alternatives):
        name = f"r{next(self.serial)}"
        form = self.chance.choice(["", "%rule ", "%rule %inline ", None])
        if form is None:
            return f"({alternatives})"
        self.rules.append(f"{form}{name} : {alternatives} ;")
        return name

    def grammar(self, count):
        tops = [self.node([], [self.keyword()], 2) for _ in range(count)]
        lines = []
        for top in tops:
            lead = self.keyword()
            lines.append(f"{lead.spelling} ({top.spelling})")
            inner_words = top.spelling.split('"')[1::2]
            lines.append(f'{lead.spelling} "{inner_words[0]}" "TWIN" -> twin')
            top.lead = lead
        templates = [rule for rule in self.rules if rule.startswith("%")]
        plain = [rule for rule in self.rules if not rule.startswith("%")]
        head = ["%ast", "%token NAME /[a-c]/", "%skip / +/", *templates, "%%"]
        return "\n".join([*head, "top : " + "\n    | ".join(lines) + " ;", *plain, ""]), tops


class RandomLabels(TreeTest):
    SEEDS = range(3)

    def test_trees_are_those_of_the_model(self):
        for seed in self.SEEDS:
            chance = random.Random(seed)
            grammar, tops = Maker(chance).grammar(6)
            program = self.build(grammar, "--main", BACK_ENDS[seed % 2])
            texts, expected = [], []
            for top in tops * 25:
                out = Writer(chance)
                top.lead.derive(out)
                expected.append(top.derive(out))
                texts.append(out.text)
            for text, tree, actual in zip(texts, expected, self.trees(program, *texts)):
                self.assertEqual(tree, actual, f"seed {seed}: {text}")
