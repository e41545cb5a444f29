"""On random declarations, slrc accepts what Bison accepts, and numbers everything as it does."""

import json
import os
import random
from xml.etree import ElementTree

from harness import ScratchTest, require

ROUNDS = int(os.environ.get("ROUNDS", "80"))
NAMES, CHARACTERS, STRINGS = ["A", "B", "C", "D"], ["'a'", r"'\142'", r"'\n'"], ['"x"', '"y"']
NONTERMINALS = ["s", "t", "u"]


def declaration(draw):
    tokens = draw.sample(NAMES + CHARACTERS + STRINGS, 2)
    code = draw.choice(["", "", "", "", "0", "5", "256", "257", "300"])
    gap = draw.choice([" ", " ", ", ", ",,"])
    return draw.choice(
        [
            f"%token {draw.choice(NAMES)}{gap}{code}{gap}{draw.choice(STRINGS)}",
            f"%token {draw.choice(NAMES)} {code} {draw.choice(CHARACTERS)}",
            f"{draw.choice(['%left', '%right', '%precedence'])} {gap.join(tokens)}",
            f"%type <n> {draw.choice(tokens + NONTERMINALS)}",
            f"%printer {{ }} {draw.choice(tokens + NONTERMINALS)}",
            f"%nterm {draw.choice(NONTERMINALS)}",
            f"%start {draw.choice(NONTERMINALS)}" if draw.random() < 0.2 else "%no-default-prec",
        ]
    )


def rule(draw, head):
    parts = NAMES + CHARACTERS + STRINGS + NONTERMINALS + ["error", "{ }", "{ $<n>$; }"]
    body = " ".join(draw.choices(parts, k=draw.randrange(5)))
    precedence = f"%prec {draw.choice(NAMES + STRINGS)}" if draw.random() < 0.2 else ""
    return f"{head} : {body} {precedence} | {draw.choice(CHARACTERS)}"


def random_grammar(seed):
    draw = random.Random(seed)
    before = [declaration(draw) for _ in range(draw.randrange(5))]
    after = [rule(draw, head) for head in NONTERMINALS + ["s"]] + [declaration(draw)]
    after += [f"%token {name}" for name in NAMES]
    draw.shuffle(after)
    return ";\n".join(before) + "\n%%\n" + ";\n".join(after) + ";\n"


def bisons_view(report):
    grammar = ElementTree.fromstring(report).find("grammar")
    tokens = sorted(grammar.find("terminals"), key=lambda token: int(token.get("symbol-number")))
    return {
        "tokens": [
            (t.get("name"), int(t.get("token-number")), int(t.get("prec", 0))) for t in tokens
        ],
        "nonterminals": [
            n.get("name") for n in grammar.find("nonterminals") if n.get("usefulness") == "useful"
        ][1:],
        "rules": [
            [r.findtext("lhs"), *(symbol.text for symbol in r.iter("symbol"))]
            for r in grammar.find("rules")
            if r.get("usefulness") != "useless-in-grammar"
        ][1:],
    }


def slrcs_view(shown):
    grammar = json.loads(shown)["grammar"]
    symbols, token_count = grammar["symbols"], grammar["token_count"]
    names = [s.get("alias") or s["name"].replace("$", "$end", s["name"] == "$") for s in symbols]
    tokens = zip(names, symbols[:token_count])
    return {
        "tokens": [
            (name, t["code"], t["precedence"]) for name, t in tokens if name != "$undefined"
        ],
        "nonterminals": [s["name"] for s in symbols[token_count + 1 :] if s["useful"]],
        "rules": [
            [names[n] for n in [r["head"], *r["body"]]] for r in grammar["rules"][1:] if r["useful"]
        ],
    }


class Numbering(ScratchTest):
    def test_against_bison(self):
        require("bison")
        compared = 0
        for seed in range(ROUNDS):
            text = random_grammar(seed)
            self.write("g.y", text)
            theirs = self.execute("bison", "--xml=g.xml", "-o", "g.c", "g.y", status=None)
            # Several start symbols are refused by design.
            if theirs.status != 0 or "YY_PARSE" in self.read("g.xml"):
                continue
            with self.subTest(text):
                ours = self.slrc("--show=json", "g.y").stdout
                self.assertEqual(bisons_view(self.read("g.xml")), slrcs_view(ours))
            compared += 1
        self.assertGreater(compared, ROUNDS // 3)
