"""Random ambiguous grammars, and what their texts mean, by a CYK chart that knows no LR table.

A token's value is its place plus 2. A reading's value is the product of its symbols' values and
its rule's weight, and a merge adds. So if all weights are 1 and tokens count for 1, a text's value
is the number of its readings.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from random import Random

MODULUS = 32749
TOKENS = "ab"
MIDRULE, PREDICATE = "midrule", "predicate"  # both look at the first symbol of their rule
STYLES = ("counting", "plain", "mixed", "mixed", "peeking")

Cuts = tuple[int, ...]


class Ambiguous(Exception):
    pass


@dataclass(frozen=True)
class Rule:
    head: str
    body: tuple[str, ...]
    weight: int = 1  # 0 for a unit rule with no action
    dprec: int = 0
    merges: bool = False
    reads_beneath: bool = False  # adds $0


def random_bodies(random: Random, heads: list[str], head: str) -> list[tuple[str, ...]]:
    """The first body leads only to later heads, so that every head derives some text."""
    later = heads[heads.index(head) + 1 :]
    pools = [[*TOKENS, *later]] + [[*TOKENS, *heads, *heads]] * random.randint(1, 3)
    sizes = random.choice([(1, 1, 2, 2, 3), (0, 1, 1, 2, 2, 3, 4)])
    bodies = [tuple(random.choices(pool, k=random.choice(sizes))) for pool in pools]
    if later:
        bodies.append((*random.choices(TOKENS, k=random.randint(0, 1)), later[0]))
    return [body for body in dict.fromkeys(bodies) if body != (head,) or random.random() < 0.1]


def decorated(random: Random, rule: Rule, style: str) -> Rule:
    if style == "counting":
        return replace(rule, merges=True)
    if len(rule.body) == 1 and style != "peeking" and random.random() < 0.6:
        return replace(rule, weight=0)
    rule = replace(rule, weight=random.randint(2, 999))
    if style == "plain":
        return rule
    if style == "mixed":
        return replace(rule, dprec=random.choice([0, 1, 1, 2, 3]), merges=random.random() < 0.8)
    body = rule.body
    if len(body) > 1 and random.random() < 0.5:
        place = random.randint(1, len(body) - 1)
        body = (*body[:place], PREDICATE if body[0] in TOKENS else MIDRULE, *body[place:])
    return replace(rule, body=body, merges=True, reads_beneath=random.random() < 0.3)


class Chart:
    def __init__(self, name: str, style: str, random: Random) -> None:
        heads = [f"{name}_{i}" for i in range(random.randint(1, 4))]
        self.start, self.style = heads[0], style
        self.rules = [
            decorated(random, Rule(head, body), style)
            for head in heads
            for body in random_bodies(random, heads, head)
        ]
        self.derivers = cache(self.find_derivers)

    def cuts(self, body: tuple[str, ...], at: int, text: str, whole: set[str]) -> Iterator[Cuts]:
        """Each way to share the text out among the body. `whole` may derive all of it."""

        def rest(index: int, begin: int) -> Iterator[Cuts]:
            if index == len(body):
                yield from [(begin,)] * (begin == len(text))
                return
            for end in range(begin, len(text) + 1):
                is_whole = end - begin == len(text)
                fit = whole if is_whole else self.derivers(at + begin, text[begin:end])
                if body[index] in fit and (body[index] != PREDICATE or at % 2 == 0):
                    yield from ((begin, *more) for more in rest(index + 1, end))

        return rest(0, 0)

    def find_derivers(self, at: int, text: str) -> set[str]:
        """The symbols that derive the text at this place."""
        found = {text} if text else {MIDRULE, PREDICATE}
        while more := {
            rule.head
            for rule in self.rules
            if rule.head not in found and any(self.cuts(rule.body, at, text, found))
        }:
            found |= more
        return found

    def winners(self, symbol: str, at: int, text: str) -> list[tuple[Rule, Cuts]]:
        whole = self.derivers(at, text)
        rules = [rule for rule in self.rules if rule.head == symbol]
        all_ = [(rule, cuts) for rule in rules for cuts in self.cuts(rule.body, at, text, whole)]
        top = max(rule.dprec for rule, _ in all_)
        best = [(rule, cuts) for rule, cuts in all_ if rule.dprec == top]
        is_unranked = top > 0 and any(rule.dprec == 0 for rule, _ in all_)
        if is_unranked or (len(best) > 1 and not all(rule.merges for rule, _ in best)):
            raise Ambiguous
        return best

    def meaning(self, text: str) -> str:
        """The text's value, "ambiguous" or "rejected"."""
        opened: set[tuple[str, int, str]] = set()

        @cache
        def value(symbol: str, at: int, text: str, beneath: int) -> int:
            if symbol in TOKENS:
                return 1 if self.style == "counting" else at + 2
            if (symbol, at, text) in opened:
                raise Ambiguous
            opened.add((symbol, at, text))
            total = 0
            for rule, cuts in self.winners(symbol, at, text):
                stack, product = [beneath], rule.weight or 1
                for part, begin, end in zip(rule.body, cuts, cuts[1:]):
                    if part in (MIDRULE, PREDICATE):
                        stack.append(stack[1] + 1 if part == MIDRULE else 0)
                    else:
                        seen = stack[-1] if self.style == "peeking" else 0
                        stack.append(value(part, at + begin, text[begin:end], seen))
                    product *= 1 if part == PREDICATE else stack[-1]
                total += product + beneath * rule.reads_beneath
            opened.remove((symbol, at, text))
            return total % MODULUS

        if self.start not in self.derivers(0, text):
            return "rejected"
        try:
            return str(value(self.start, 0, text, 1))
        except Ambiguous:
            return "ambiguous"

    def may_begin(self, text: str) -> bool:
        """Whether some sentence begins with the text. Not for grammars with predicates."""
        found = {(symbol, len(text)) for rule in self.rules for symbol in (rule.head, *rule.body)}
        found |= {(text[-1:], len(text) - 1)}

        def begins(body: tuple[str, ...], at: int) -> bool:
            ends = range(at, len(text) + 1)
            return bool(body) and (
                (body[0], at) in found
                or any(body[0] in self.derivers(at, text[at:end]) and begins(body[1:], end)
                       for end in ends)
            )

        while more := {
            (rule.head, at)
            for rule in self.rules
            for at in range(len(text))
            if (rule.head, at) not in found and begins(rule.body, at)
        }:
            found |= more
        return (self.start, 0) in found


def spelling(rule: Rule, counts: bool = False) -> str:
    """The rule for frame.y. Under `counts`, tokens count for 1."""
    words, product = [], str(rule.weight)
    for place, symbol in enumerate(rule.body, 1):
        words.append(
            "{ $$ = made(seen($1) + 1); }" if symbol == MIDRULE
            else "%?{ seen($1) % 2 == 0 }" if symbol == PREDICATE
            else f"'{symbol}'" if symbol in TOKENS
            else symbol
        )
        if symbol != PREDICATE:
            factor = f"!!used(${place})" if counts and symbol in TOKENS else f"used(${place})"
            product = f"times({product}, {factor})"
    if rule.weight:
        beneath = " + seen($0)" if rule.reads_beneath else ""
        words.append(f"{{ int value = {product}{beneath}; MAYBE_STOP $$ = made(value); }}")
    words += [f"%dprec {rule.dprec}"] * (rule.dprec > 0) + ["%merge <sum>"] * rule.merges
    return f"{rule.head} : {' '.join(words)} ;"
