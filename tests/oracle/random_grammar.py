"""Small random grammars, rich in what makes tables and recovery hard."""

from __future__ import annotations

from dataclasses import dataclass, field
from random import Random

from outline import ERROR, LEVEL_KINDS, MIDRULE, Level, Outline, Rule, Token

# Messages quote and escape each kind of name in its own way.
TOKENS = (
    *(Token(f"'{character}'") for character in ("a", "b", "+", ";", "\\n", "\\'", '"', "\\\\")),
    *(Token(name) for name in ("WORD", "ITEM", "MARK")),
    Token("LOW", 5),
    Token("HIGH", 700),
    Token("ARROW", None, '"->"'),
    Token("PHRASE", None, '"two words"'),
    Token("PAUSE", None, '"it\'s, well"'),
    Token("ESCAPE", 259, '"back\\\\slash"'),
    Token("PERCENT", None, '"%s"'),
)
END = Token("END", 0, '"the end"')

Body = tuple[str, ...]


@dataclass
class Draft:
    random: Random
    tokens: list[str]
    heads: list[str]
    bodies: dict[str, list[Body]] = field(default_factory=dict)

    def token(self) -> str:
        return self.random.choice(self.tokens)

    def symbols(self, most: int, heads: list[str]) -> Body:
        count = self.random.randint(0, most)
        return tuple(self.random.choice(self.random.choice([self.tokens, heads or self.tokens]))
                     for _ in range(count))

    def finite_body(self, later: list[str]) -> Body:
        """One that leads only to later symbols, so that its head derives some sentence."""
        unit = (self.random.choice(later or self.tokens),)
        return self.random.choice([(), unit, unit, (self.token(), *self.symbols(2, later))])

    def any_body(self, head: str, later: list[str]) -> Body:
        other = self.random.choice(self.heads)
        shapes = [
            self.finite_body(later),
            (head, self.token(), head),
            (head, self.token(), other),
            (head, self.token()),
            (self.token(), head),
            (self.token(), other, self.token()),
            (self.token(), *self.symbols(4, self.heads)),
            (self.token(), *self.symbols(4, self.heads)),
            self.symbols(3, self.heads),
        ]
        return self.random.choice(shapes)

    def recovering_body(self, head: str) -> Body:
        before = self.random.choice([(), (), (head,), (self.token(),)])
        return (*before, ERROR, *self.symbols(self.random.choice([1, 1, 2]), self.heads))

    def add_merging_trap(self, head: str) -> None:
        """Two contexts that LALR merges, and LR(1) tells apart."""
        left, right, shared = self.random.sample(self.tokens, 3)
        one, two = f"{head}_one", f"{head}_two"
        self.bodies[head] += [(left, one, left), (left, two, right)]
        self.bodies[head] += [(right, one, right), (right, two, left)]
        self.bodies[one] = [(shared,)]
        self.bodies[two] = [(shared, *self.symbols(1, []))]

    def connect(self) -> None:
        for index, head in enumerate(self.heads[1:], 1):
            earlier = self.heads[:index]
            is_used = any(head in body for other in earlier for body in self.bodies[other])
            if not is_used and self.random.random() < 0.95:
                body = (*self.symbols(1, []), head, *self.symbols(1, []))
                self.bodies[self.random.choice(earlier)].append(body)


def draft_bodies(draft: Draft) -> None:
    random = draft.random
    recovery = random.choice([0, 0.2, 0.6])
    for index, head in enumerate(draft.heads):
        later = draft.heads[index + 1 :]
        bodies = [draft.any_body(head, later) for _ in range(random.randint(0, 3))]
        if not bodies or random.random() < 0.97:
            bodies.append(draft.finite_body(later))
        if random.random() < recovery:
            bodies.append(draft.recovering_body(head))
        # A few repeated and circular rules are enough: they only loop or go unused.
        if random.random() < 0.97:
            bodies = [body for body in dict.fromkeys(bodies) if body != (head,)] or [()]
        random.shuffle(bodies)
        draft.bodies[head] = bodies
    draft.connect()
    if random.random() < 0.15:
        draft.add_merging_trap(random.choice(draft.heads))


def draw_levels(random: Random, tokens: list[str]) -> tuple[Level, ...]:
    ranked = random.sample(tokens, random.choice([0, len(tokens) // 2, len(tokens)]))
    levels = []
    while ranked:
        count = random.randint(1, 2)
        levels.append(Level(random.choice(LEVEL_KINDS), tuple(ranked[:count])))
        del ranked[:count]
    return tuple(levels)


def draw_rules(draft: Draft) -> tuple[Rule, ...]:
    random = draft.random
    action_share = random.choice([0.3, 0.6, 1])
    rules: list[Rule] = []
    for head, bodies in draft.bodies.items():
        for body in bodies:
            if body and random.random() < 0.08:
                place = random.randrange(len(body))
                body = (*body[:place], MIDRULE, *body[place:])
            precedence = draft.token() if random.random() < 0.08 else None
            has_action = random.random() < action_share
            rules.append(Rule(len(rules) + 1, head, body, has_action, precedence))
    return tuple(rules)


def random_outline(random: Random) -> Outline:
    tokens = random.sample(TOKENS, random.randint(3, 9))
    heads = [f"n{index}" for index in range(random.randint(1, 7))]
    draft = Draft(random, [token.name for token in tokens], heads)
    draft_bodies(draft)
    start = heads[0]
    if random.random() < 0.1:
        tokens.append(END)
        draft.bodies["whole"] = [(start, END.name) if random.random() < 0.5 else (start,)]
        start = "whole"
    if random.random() < 0.3 and (ERROR,) not in draft.bodies[start]:
        draft.bodies[start].append((ERROR,))
    levels = draw_levels(random, draft.tokens)
    return Outline("random", tuple(tokens), levels, start, draw_rules(draft))
