"""Inlining changes no sentence, value or order of actions, and leaves no conflict that rules
written by hand would lack. SEED and COUNT in the environment give other and longer runs."""

import itertools
import os
import random

from harness import STRICT_FLAGS, ScratchTest
from random_rules import LONGEST, TOKENS, Writer, by_hand, meanings, random_rule

SEED = int(os.environ.get("SEED", 1))
COUNT = int(os.environ.get("COUNT", 200))
DECLARATIONS = "%token A B C\n%destructor { destroyed += $$; } <>\n"

PROLOGUE = r"""
%code {
#include <stdio.h>
static int yylex(void), runs, destroyed;
static void yyerror(const char *message) { (void)message; }
static void show(int number) { printf("%d ", number); }
}
%initial-action { @$.first_column = @$.last_column = 0; }
"""

EPILOGUE = r"""
%%
static char sentence[16];
static int choice, taken;
static int yylex(void) {
    int at = taken++ - 1;
    yylval = at < 0 ? 0 : 1 << at;
    yylloc.first_column = yylloc.last_column = at + 1;
    return at < 0 ? RULE0 + choice : sentence[at] == '.' ? 0 : A + sentence[at] - 'A';
}
int main(void) {
    while (scanf("%d %15s", &choice, sentence) == 2) {
        taken = runs = destroyed = 0;
        if (yyparse() == 0)
            printf("destroyed %d\n", destroyed);
        else
            puts("rejected");
    }
    return 0;
}
"""


class RandomRules(ScratchTest):
    def choose_rules(self):
        chance = random.Random(SEED)
        chosen, inlined_count, compared_count = [], 0, 0
        for _ in range(COUNT):
            bodies, writer = random_rule(chance), Writer()
            rules = writer.rule("s", bodies) + "".join(writer.templates)
            self.write("one.y", DECLARATIONS + "%%\n" + rules)
            said = self.slrc("-fsyntax-only", "one.y").stderr
            if "conflict" not in said:
                chosen.append(bodies)
                shown = self.slrc("--show=grammar", "one.y").stdout
                inlined_count += shown.count("  s → ") > len(bodies)
            elif plain := by_hand(bodies):
                compared_count += 1
                self.write("plain.y", "%token A B C\n%%\n" + plain)
                self.assertIn("conflict", self.slrc("-fsyntax-only", "plain.y").stderr, rules)
        self.assertGreater(inlined_count, COUNT // 10)
        self.assertGreater(compared_count, 0)
        return chosen

    def test_language_and_values(self):
        chosen, writer = self.choose_rules(), Writer()
        numbers = range(len(chosen))
        rules = "".join(writer.rule(f"s{i}", chosen[i]) for i in numbers)
        parser = self.build(
            PROLOGUE
            + DECLARATIONS
            + f"%expect 0\n%token {' '.join(f'RULE{i}' for i in numbers)}\n%%\n"
            + f"top : {' | '.join(f'RULE{i} s{i}' for i in numbers)} ;\n"
            + rules
            + "".join(writer.templates)
            + EPILOGUE,
            flags=STRICT_FLAGS,
        )
        texts = [
            "".join(text)
            for size in range(LONGEST + 1)
            for text in itertools.product(TOKENS, repeat=size)
        ]
        lines = "".join(f"{i} {text}.\n" for i in numbers for text in texts)
        answers = iter(self.execute(parser, input=lines).stdout.splitlines())
        for bodies in chosen:
            said = {text: answer for text, answer in zip(texts, answers) if "rej" not in answer}
            self.assertEqual(meanings(bodies), said, Writer().rule("s", bodies))
