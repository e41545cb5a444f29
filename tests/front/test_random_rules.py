"""Inlining changes no sentence, value, tree or order of actions, loses no value in an error, and
leaves no conflict that rules written by hand would lack. SEED and COUNT in the environment give
other and longer runs."""

import itertools
import os
import random

from harness import STRICT_FLAGS, ScratchTest
from random_rules import LONGEST, MARK, TOKENS, Writer, by_hand, meanings, random_rule

SEED = int(os.environ.get("SEED", 1))
COUNT = int(os.environ.get("COUNT", 120))
DECLARATIONS = """
%union { int n; }
%token <n> A B C
%destructor { destroyed += $$; } <n>
"""

PROLOGUE = r"""
%code {
#include <stdio.h>
static int yylex(void), runs, given, consumed, destroyed;
static void yyerror(const char *message) { (void)message; }
static void show(int number) { printf("%d ", number); }
static void consume(int value) { show(value); consumed += value; }
/* Tokens end on line -1. So what begins there is empty, or was dragged to the token before. */
#define place(at) printf("%d %d ", (at).first_line < 0 ? 0 : (at).first_column, \
                                   (at).first_line < 0 ? 0 : (at).last_column)
}
"""

EPILOGUE = r"""
%%
static char sentence[16];
static int choice, taken;
static int yylex(void) {
    int at = taken++ - 1;
#if PLACES
    yylloc.first_column = yylloc.last_column = at + 1;
    yylloc.first_line = 1;
    yylloc.last_line = -1;
#endif
    if (at < 0 || sentence[at] == '.')
        return at < 0 ? RULE0 + choice : 0;
    given += yylval.n = 1 << at;
    return A + sentence[at] - 'A';
}
static int parse(void) {
#if TREE
    yynode *root;
    const yynode *rule, *leaf;
    const char *next = sentence;
    int status = yyparse_tree(&root);
    if (status != 0)
        return status;
    rule = root->children[1];
    for (leaf = rule->child_count ? rule->children[0] : NULL; leaf; leaf = leaf->next)
        if (*next != *yytree_name(leaf) || leaf->value.n != 1 << (next++ - sentence))
            printf("wrong leaf ");
    if (*next != '.' || (next > sentence && rule->location.first_column != 1))
        printf("wrong node ");
    yytree_free(root);
    return 0;
#else
    return yyparse();
#endif
}
int main(void) {
    while (scanf("%d %15s", &choice, sentence) == 2) {
        taken = runs = given = consumed = destroyed = 0;
        if (parse() == 0)
            printf("destroyed %d\n", destroyed);
        else
            puts(given + MARK * runs == consumed + destroyed ? "rejected" : "lost a value");
    }
    return 0;
}
"""

TEXTS = [
    "".join(text) for size in range(LONGEST + 1) for text in itertools.product(TOKENS, repeat=size)
]


class RandomRules(ScratchTest):
    def choose_rules(self, chance, shows_places):
        chosen, inlined_count, compared_count = [], 0, 0
        for _ in range(COUNT):
            bodies, writer = random_rule(chance), Writer()
            rules = writer.rule("s", bodies, shows_places) + "".join(writer.templates)
            self.write("one.y", DECLARATIONS + "%%\n" + rules)
            said = self.slrc("-fsyntax-only", "one.y").stderr
            if "conflict" not in said:
                if not said:
                    chosen.append(bodies)
                shown = self.slrc("--show=grammar", "one.y").stdout
                inlined_count += shown.count("  s → ") > len(bodies)
            elif plain := by_hand(bodies):
                compared_count += 1
                self.write("plain.y", "%token A B C\n%%\n" + plain)
                self.assertIn("conflict", self.slrc("-fsyntax-only", "plain.y").stderr, rules)
        self.assertGreater(len(chosen), COUNT // 4)
        self.assertGreater(inlined_count, COUNT // 20)
        self.assertGreater(compared_count, 0)
        return chosen

    def check(self, directives, shows_places=False):
        chance, writer = random.Random(f"{SEED} {directives}"), Writer()
        chosen = self.choose_rules(chance, shows_places)
        numbers = range(len(chosen))
        rules = "".join(writer.rule(f"s{i}", chosen[i], shows_places) for i in numbers)
        parser = self.build(
            PROLOGUE
            + DECLARATIONS
            + f"{directives}\n%expect 0\n%token {' '.join(f'RULE{i}' for i in numbers)}\n%%\n"
            + f"top : {' | '.join(f'RULE{i} s{i} {{ (void)$2; }}' for i in numbers)} ;\n"
            + rules
            + "".join(writer.templates)
            + EPILOGUE,
            flags=[
                *STRICT_FLAGS,
                f"-DMARK={MARK}",
                f"-DPLACES={int('%locations' in directives)}",
                f"-DTREE={int('%tree' in directives)}",
            ],
        )
        lines = "".join(f"{i} {text}.\n" for i in numbers for text in TEXTS)
        answers = iter(self.execute(parser, input=lines).stdout.splitlines())
        for bodies in chosen:
            said = {text: answer for text, answer in zip(TEXTS, answers) if "rej" not in answer}
            writer = Writer()
            rules = writer.rule("s", bodies, shows_places) + "".join(writer.templates)
            self.assertEqual(meanings(bodies, shows_places), said, rules)

    def test_values(self):
        self.check("%define parse.backend direct")

    def test_locations(self):
        self.check("%locations", shows_places=True)

    def test_trees(self):
        self.check("%tree %locations")
