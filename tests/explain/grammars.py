"""Seeded random grammars, each kind rich in one sort of conflict."""

from __future__ import annotations

from random import Random

TOKENS = ["'a'", "'b'", "'c'", "'d'"]
DIRECTIVES = ["%left", "%right", "%nonassoc", "%precedence"]
INFIX = ["'+'", "'-'", "'*'", "'^'", "'='", "'@'", "'<'", "'&'", "','", '"||"', "MOD", "AND", "IS"]


def as_text(declarations: list[str], rules: list[tuple[str, list[str]]]) -> str:
    lines = [f"{head}: {' '.join(body) or '%empty'} ;" for head, body in rules]
    return "\n".join([*declarations, "%%", *lines, ""])


def tangled_rules(random: Random) -> list[tuple[str, list[str]]]:
    """Every head is reachable, and derives some text."""
    heads = [f"n{index}" for index in range(random.randint(1, 5))]
    rules = []
    for index, head in enumerate(heads):
        later = heads[index + 1 :]
        rules.append((head, random.choices(TOKENS + later, k=random.randint(0, 2))))
        if later:
            around = [random.choices(TOKENS, k=random.randint(0, 1)) for _ in range(2)]
            rules.append((head, [*around[0], later[0], *around[1]]))
        for _ in range(random.randint(0, 2)):
            rules.append((head, random.choices(TOKENS + heads, k=random.randint(1, 4))))
        if random.random() < 0.2:
            rules.append((head, [random.choice([head, *TOKENS]), random.choice(TOKENS), head]))
    return rules


def merging_rules(random: Random) -> list[tuple[str, list[str]]]:
    """Like phrases that only their surroundings tell apart."""
    rules = [
        ("s", [before, head, after])
        for before in TOKENS[:2]
        for head, after in zip("pq", random.sample(TOKENS[:3], 2))
    ]
    stem = random.choices(TOKENS, k=random.randint(1, 2))
    rules += [("p", stem), (random.choice("pq"), stem + random.choices(TOKENS + ["p"], k=1))]
    return rules + [("q", stem + random.choices(TOKENS, k=random.choice([0, 0, 1])))]


def random_grammar(random: Random, precedence_share: float) -> str:
    rules = random.choice([tangled_rules, tangled_rules, merging_rules])(random)
    ranked = random.sample(TOKENS, random.randint(1, 4))
    if random.random() >= precedence_share:
        ranked = []
    return as_text([f"{random.choice(DIRECTIVES)} {token}" for token in ranked], rules)


def operator_grammar(random: Random) -> str:
    """Operators and optional endings, of which some already have precedence."""
    infix = random.sample(INFIX, 3)
    extras = [
        ["'-'", "e"],
        ["'!'", "e"],
        ["'#'", "e"],
        ["NOT", "e"],
        ["e", "'~'"],
        ["e", "'['", "e", "']'"],
        ["e", "'?'", "e", "':'", "e"],
        ["FUN", "'x'", "'.'", "e"],
        ["IF", "e", "THEN", "e"],
        ["IF", "e", "THEN", "e", "ELSE", "e"],
    ]
    bodies = [["e", token, "e"] for token in infix] + random.sample(extras, random.randint(0, 7))
    declared = [f"%left {token}" for token in infix[: random.choice([0, 0, 1, 2])]]
    rules = [("e", body) for body in [*bodies, ["'x'"]]]
    return as_text(["%token MOD AND IS NOT FUN IF THEN ELSE", *declared], rules)


def grouped_operator_grammar(random: Random) -> str:
    """The same, written with groups and options."""
    infix = random.sample(INFIX, 4)
    extras = [
        f"e {infix[2]} e",
        f"e ({infix[3]}) e",
        "('-' | '!') e",
        "NOT e",
        "e '[' e? ']'",
        "e '(' separated(e, ';')? ')'",
        "FUN 'x'+ '.' e",
        "IF e THEN e (ELSE e)?",
    ]
    bodies = [f"e ({infix[0]} | {infix[1]}) e", *random.sample(extras, random.randint(0, 4)), "'x'"]
    return as_text(["%token MOD AND IS NOT FUN IF THEN ELSE"], [("e", [body]) for body in bodies])
