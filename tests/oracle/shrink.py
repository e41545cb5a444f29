"""Makes a case smaller for as long as it still shows the same kind of difference."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from case import Case, within_reach_of_bison
from compare import Difference, Judge
from features import PLAIN, made_comparable
from outline import Rule

Item = TypeVar("Item")
MOST_TRIALS = 600


def without_a_part(items: Sequence[Item]) -> Iterator[tuple[Item, ...]]:
    """Leaves out halves first, and single items last."""
    size = len(items)
    while size:
        for start in range(0, len(items), size):
            yield (*items[:start], *items[start + size :])
        size //= 2


def with_rules(case: Case, rules: tuple[Rule, ...]) -> Iterator[Case]:
    """Also drops the rules that use a symbol that has lost all its own."""
    while True:
        lost = set(case.outline.rules_of) - {rule.head for rule in rules}
        kept = tuple(rule for rule in rules if lost.isdisjoint(rule.body))
        if kept == rules:
            break
        rules = kept
    if case.outline.start not in lost:
        yield replace(case, outline=replace(case.outline, rules=rules))


def fewer_inputs(case: Case) -> Iterator[Case]:
    return (replace(case, inputs=inputs) for inputs in without_a_part(case.inputs))


def shorter_input(case: Case) -> Iterator[Case]:
    for words in case.inputs[-1:]:
        yield from (replace(case, inputs=(*case.inputs[:-1], w)) for w in without_a_part(words))


def fewer_features(case: Case) -> Iterator[Case]:
    for name, plain in PLAIN.items():
        features = made_comparable({**case.features, name: plain})
        if features != case.features:
            yield replace(case, features=features)


def fewer_effects(case: Case) -> Iterator[Case]:
    pairs = [(key, effect) for key, effects in case.effects.items() for effect in sorted(effects)]
    for kept in without_a_part(pairs):
        effects = {key: frozenset(e for k, e in kept if k == key) for key, _ in kept}
        yield replace(case, effects=effects)


def fewer_rules(case: Case) -> Iterator[Case]:
    for rules in without_a_part(case.outline.rules):
        yield from with_rules(case, rules)


def fewer_declarations(case: Case) -> Iterator[Case]:
    outline = case.outline
    for levels in without_a_part(outline.levels):
        yield replace(case, outline=replace(outline, levels=levels))
    used = {word for words in case.inputs for word in words}
    used.update(symbol or "" for rule in outline.rules for symbol in (*rule.body, rule.precedence))
    used.update(token for level in outline.levels for token in level.tokens)
    tokens = tuple(token for token in outline.tokens if token.name in used)
    if tokens != outline.tokens:
        yield replace(case, outline=replace(outline, tokens=tokens))


STEPS: tuple[Callable[[Case], Iterator[Case]], ...] = (
    fewer_inputs,
    fewer_features,
    fewer_effects,
    shorter_input,
    fewer_rules,
    shorter_input,
    fewer_declarations,
)


def shrink(judge: Judge, case: Case, difference: Difference) -> tuple[Case, Difference]:
    trials = 0

    def first_that_differs(candidates: Iterator[Case]) -> tuple[Case, Difference] | None:
        nonlocal trials
        for candidate in map(within_reach_of_bison, candidates):
            trials += 1
            if trials > MOST_TRIALS:
                break
            found = judge.compare(candidate)
            if found and found.kind == difference.kind:
                return candidate, found
        return None

    if (index := difference.input_index) is not None:
        alone = replace(case, inputs=case.inputs[index : index + 1])
        case, difference = first_that_differs(iter([alone])) or (case, difference)
    for step in STEPS:
        while smaller := first_that_differs(step(case)):
            case, difference = smaller
    return case, difference
