"""One comparison: a grammar, its features, what its actions do, and its inputs, all from a seed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from random import Random

from features import PLAIN, Features, draw_features
from outline import ERROR, MIDRULE, Outline, Rule
from random_grammar import random_outline
from sentences import Input, Speaker, draw_inputs

ActionKey = tuple[int, int]  # a rule's label, and how many of its symbols precede the action

# What an action may do after printing its values. Most do it only now and then, so that parses
# go on past them.
EFFECTS = {
    "keep": "",  # leaves $$ as the parser set it
    "peek": 'say(" yychar=%d yylval=%d yynerrs=%d recovering=%d", yychar,'
    " yychar == YYEMPTY ? 0 : NUMBER_IN(yylval), ERROR_COUNT, YYRECOVERING());",
    "move": "@$.first_column += 5;",
    "errok": "if (draw(4)) yyerrok;",
    "clearin": "if (draw(2)) yyclearin;",
    "replace": "if (yychar != YYEMPTY && !draw(3)) yychar = some_token();",
    "backup": "if (!YYRECOVERING() && !draw(3)) YYBACKUP(some_token(), spare_value);",
    "error": "if (!draw(3)) YYERROR;",
    "accept": "if (!draw(8)) YYACCEPT;",
    "abort": "if (!draw(8)) YYABORT;",
    "nomem": "if (!draw(8)) YYNOMEM;",
}
RECOVERY_EFFECTS = ("peek", "errok", "clearin")


@dataclass(frozen=True)
class Case:
    name: str
    outline: Outline
    features: Features
    effects: Mapping[ActionKey, frozenset[str]]
    inputs: tuple[Input, ...]

    def effects_at(self, rule: Rule, place: int) -> frozenset[str]:
        return self.effects.get((rule.label, place), frozenset())


def within_reach_of_bison(case: Case) -> Case:
    """Bison 3.8's LR(1) methods miss lookaheads in a grammar that has useless rules."""
    if case.features["lr.type"] not in ("ielr", "canonical-lr"):
        return case
    useful = set(Speaker(case.outline, Random()).useful_rules())
    rules = tuple(rule for rule in case.outline.rules if rule in useful)
    return replace(case, outline=replace(case.outline, rules=rules)) if rules else case


def draw_effects(random: Random, outline: Outline) -> dict[ActionKey, frozenset[str]]:
    """A grammar has only some effects, because a generator may optimise where one is absent."""
    palette = random.sample(list(EFFECTS), random.choice([0, 1, 2, 4, len(EFFECTS)]))
    share = 0.25 if len(outline.rules) < 30 else 0.05
    effects = {}
    for rule in outline.rules:
        places = [place for place, symbol in enumerate(rule.body) if symbol == MIDRULE]
        for place in places + [len(rule.body)] * rule.has_action:
            chosen = {effect for effect in palette if random.random() < share}
            if palette and ERROR in rule.body:
                chosen |= {effect for effect in RECOVERY_EFFECTS if random.random() < 0.4}
            if chosen:
                effects[rule.label, place] = frozenset(chosen)
    return effects


def draw_case(seed: int, outline: Outline | None = None, fixed: Features | None = None) -> Case:
    """With no outline, the grammar is random too. Seed 0 has the plainest features."""
    random = Random(f"{outline.name if outline else ''} {seed}")
    outline = outline or random_outline(random)
    fixed = {**(PLAIN if seed == 0 else {}), **(fixed or {})}
    features = draw_features(random, len(outline.rules), fixed)
    effects = draw_effects(random, outline)
    inputs = draw_inputs(outline, random, least=150)
    return within_reach_of_bison(Case(f"{outline.name}-{seed}", outline, features, effects, inputs))
