"""The features of a parser that the comparison combines."""

from __future__ import annotations

from collections.abc import Mapping
from random import Random

Features = Mapping[str, str]

# The first choice is the plainest. One that is listed twice is drawn twice as often.
CHOICES: dict[str, tuple[str, ...]] = {
    "parse.backend": ("table", "table", "direct"),
    "lr.type": ("", "", "", "", "lalr", "ielr", "canonical-lr"),
    "lr.default-reduction": ("", "", "", "", "most", "consistent", "accepting"),
    "parse.error": ("", "verbose", "detailed", "custom"),
    "parse.lac": ("", "", "", "full"),
    "parse.trace": ("", "", "", "", "", "true"),
    "api.pure": ("", "", "true", "full"),
    "api.push-pull": ("", "", "", "push", "both"),
    "values": ("int", "union"),
    "locations": ("", "", "default", "own"),
    "destructors": ("", "", "some", "all"),
    "parameter": ("", "", "yes"),
    "initial-action": ("", "yes"),
    "depth": ("1000", "1000", "1000", "1000", "1000", "1000", "4", "7", "12"),
}
PLAIN: Features = {name: choices[0] for name, choices in CHOICES.items()}

# Past this many rules, Bison's canonical LR takes seconds or does not end.
CANONICAL_RULE_LIMIT = 100


def draw_features(random: Random, rule_count: int, fixed: Features) -> Features:
    features = {name: random.choice(choices) for name, choices in CHOICES.items()}
    if features["lr.type"] == "canonical-lr" and rule_count > CANONICAL_RULE_LIMIT:
        features["lr.type"] = "ielr"
    if fixed.get("api.push-pull"):
        features["parse.backend"] = "table"
    return made_comparable({**features, **fixed})


def made_comparable(features: Features) -> Features:
    changes = {}
    if features["parse.backend"] == "direct":
        changes["api.push-pull"] = ""
    if features["lr.type"] == "ielr":
        # IELR leaves open which states are split. Only under these can no parser show it.
        changes.update({"parse.lac": "full", "lr.default-reduction": "accepting"})
    return {**features, **changes}


def for_bison(features: Features, rule_count: int) -> Features:
    changes = {"parse.backend": ""}
    if features["lr.type"] == "ielr" and rule_count <= CANONICAL_RULE_LIMIT:
        changes["lr.type"] = "canonical-lr"
    return {**features, **changes}


def describe(features: Features) -> str:
    return " ".join(f"{name}={value}" for name, value in features.items() if value != PLAIN[name])
