"""Wherever memory runs out, a tree's parser says so and leaks nothing. And it takes little."""

import random

from harness import CC
from meter import FAILING_MAIN, METER
from trees import LANGUAGE, TreeTest

# The most bytes for each `12345,` of a long list.
TREES = {
    "%ast": 50,
    "%tree": 300,
    "%tree %define tree.compact": 140,
    "%tree %define tree.trivia": 360,
}

PROGRAM = "%%\nint main(void) { yynode *root; size_t length = 0; yyparse_tree(&root); BODY }\n"

# What a program does with a tree, and whether it can do with compact nodes.
USES = {
    "return root->text + length != NULL; /* root->parent */": True,
    "return yytree_walk(root, 0, 0, 0);": True,
    "return yytree_walk(root, 0, 0, 0) + yytree_print(root, stdout);": False,
    "return (*root) . /* up */ parent != NULL;": False,
    "return root->location.first_line;": False,
    'return printf("%zu", root->child_count);': False,
    "\n#define OF(member) root->member\nreturn OF(value);": False,
    "\n#define OF(end) root->ne##end\nreturn !OF(xt);": False,
    '\n#include "body.inc"\n': False,
}


class Memory(TreeTest):
    def test_running_out_and_size(self):
        self.write("deep", "f(" + "1,\n" * 5000 + f'"{"x" * 20_000}");' + "1+" * 300 + "1;")
        for directives, limit in TREES.items():
            with self.subTest(directives):
                program = self.build(directives + METER + LANGUAGE + FAILING_MAIN)
                result = self.execute(program, "deep", "fail")
                results = result.stdout.split()[:-2]
                self.assertGreater(len(results), 10)
                self.assertLessEqual(set(results), {"2", "-1"})
                self.assertEqual(result.stderr.count("memory exhausted"), results.count("2"))

                self.write("long", f"f({','.join(str(n)[1:] for n in range(100_000, 350_000))});")
                peak = int(self.execute(program, "long").stdout.split()[1])
                self.assertLess(peak / 250_000, limit)

    def test_a_million_levels(self):
        program = self.build("%ast" + METER + LANGUAGE + FAILING_MAIN)
        self.write("deep", "f(" * 1_000_000 + ")" * 1_000_000 + ";")
        result = self.execute("sh", "-c", 'ulimit -s 256 && exec "$@"', "sh", program, "deep")
        self.assertEqual(result.stdout.split()[0], "0")

    def test_nodes_are_compact_where_no_c_can_tell(self):
        def is_compact(grammar, *options):
            self.slrc("-oparser.c", *options, self.write("g.y", "%tree" + LANGUAGE + grammar))
            self.execute(CC, "-fsyntax-only", "-Werror=format", "parser.c")
            return "*parent" not in self.read("parser.c")

        self.write("body.inc", "return !root->next;")
        for body, expected in USES.items():
            self.assertEqual(is_compact(PROGRAM.replace("BODY", body)), expected, body)
        self.assertFalse(is_compact(""))
        self.assertFalse(is_compact("", "--main", "-Dtree.compact=false"))

    def test_a_large_tree_shares_only_texts_that_are_alike(self):
        """It is large enough for huge pages too. The words differ where no hash looks."""
        chance = random.Random(1)
        endings = ["".join(chance.choices("ab", k=chance.randrange(24))) for _ in range(60_000)]
        words = [f"word{ending}" for ending in endings]
        (tree,) = self.trees(self.build("%ast" + LANGUAGE, "--main"), ";".join(words) + ";")
        self.assertTrue([each["name"] for each in tree["body"]] == words)
