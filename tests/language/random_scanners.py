"""Random grammars that mix all of the scanner's features, and texts for them."""

from __future__ import annotations

from random import Random

ATOMS = ["a", "b", "é", "=", "<", ">", "#", "[ab]", "[a-z]", "[^a \\n(){}]", "\\p{Ll}", "\\n", " "]
PIECES = [
    *"aaabb==<>>#é_1AB(){}  \n\n",
    "ab",
    "if",
    "<=",
    "=>",
    "\n ",
    "\n  ",
    "\n\t",
    "\r\n",
    "\r",
]
LITERALS = ['"ab"', '"if"', '">>"', "'>'", "'<'", '"=="', "'a'", "'\\n'", '"é"']
UNTILS = [
    "/<(=*)/ %until /\\1>/",
    "/#/ %until /\\n|=(?!=)/",
    "/<(a|b+)(=?)/ %until /^\\1|\\2>+/",
    "/#(a(?=b))?/ %until /\\1#/",
    "/=</ %until /(?=\\n)/",
]
FEATURES = ["guards", "until", "context", "modes", "indent", "caseless", "return"]


def random_regex(random: Random, depth: int = 0) -> str:
    parts = [random.choice(ATOMS) + random.choice(["", "", "+"])]
    for _ in range(random.randint(0, 2)):
        atom = random.choice(ATOMS)
        if depth == 0 and random.random() < 0.2:
            atom = f"({random_regex(random, 1)}|{random_regex(random, 1)})"
        parts.append(atom + random.choice(["", "", "*", "+", "?"]))
    return "".join(parts)


def random_pattern(random: Random, features: set[str]) -> str:
    branches = []
    for _ in range(random.choice([1, 1, 2])):
        branch = random_regex(random)
        if "guards" in features and random.random() < 0.25:
            branch = "^" + branch
        if "guards" in features and random.random() < 0.4:
            branch += f"(?{random.choice('=!')}{random_regex(random, 1)})"
        branches.append(branch)
    flag = "i" if "caseless" in features and random.random() < 0.5 else ""
    return f"/{'|'.join(branches)}/{flag}"


def random_rules(random: Random, tokens: list[str], is_strict: bool) -> str:
    """A finite automaton, written left-recursive, so that most tokens are shifted only after a
    reduction whose lookaheads are merged."""
    ways: list[list[str]] = [["%empty"], [], []]
    for state in range(3):
        for number, token in enumerate(tokens):
            if number == state or not is_strict or random.random() < 0.85:
                target = (state + 1) % 3 if number == state else random.randrange(3)
                ways[target].append(f"q{state} {token}")
    rules = "".join(f"q{state} : {' | '.join(ways[state])} ;\n" for state in range(3))
    return "text : q0 | q1 | q2 ;\n" + rules


def random_grammar(random: Random, features: set[str]) -> str:
    tokens = [f"T{number}" for number in range(4)]
    lines = [f"%token {token} {random_pattern(random, features)}" for token in tokens]
    lines.append(f"%skip {random_pattern(random, features)}")
    literals = [each for each in LITERALS if each != "'\\n'" or "indent" not in features]
    tokens += random.sample(literals, 4)
    if "until" in features:
        token, skipped = random.sample(UNTILS, 2)
        lines[:0] = [f"%token LONG {token}", f"%skip {skipped}"]
        lines += ["%skip /[#<][^\\n>]*/"] * random.randint(0, 1)
        tokens.append("LONG")
    if "modes" in features:
        inner = f"%token INNER {random_pattern(random, features)}\n%token T0\n%skip /[^{{}}_]/"
        lines.append("%token '{' %push inner\n%token '}' %pop")
        lines.append(f"%mode inner {{\n%token '{{' %push main\n%token '}}' %pop\n{inner}\n}}")
        tokens += ["'{'", "'}'", "INNER"]
    if "indent" in features:
        lines.append("%indent IN OUT LINE\n%brackets '(' ')'")
        tokens += ["IN", "OUT", "LINE", "'('", "')'"]
    if "caseless" in features:
        lines.append("%caseless")
    if "return" in features:
        lines.append("%token RETURN /\\r\\n?/")
        tokens.append("RETURN")
    if "context" in features:
        chosen = random.sample(tokens[:8], 4) if random.random() < 0.5 else []
        lines.append(f"%contextual {' '.join(chosen)}")
    lines.append("%skip /[ \\t\\n]/\n%token OTHER /[^_ \\t\\n]/")
    rules = random_rules(random, [*tokens, "OTHER"], "context" in features)
    return "\n".join(lines) + "\n%%\n" + rules


def random_text(random: Random) -> str:
    pieces = [piece for piece in PIECES if piece not in "_(){}" or random.random() < 0.4]
    mark = "\ufeff" if random.random() < 0.1 else ""
    return mark + "".join(random.choices(pieces, k=random.randint(0, 40)))
