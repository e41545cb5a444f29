"""Grammars far larger than real ones give working parsers, on a stack too small for recursion."""

from harness import SLRC, ScratchTest
from programs import EPILOGUE, program

CHAIN = "".join(f"r{i} : r{i + 1} ;\n" for i in range(50_000)) + "r50000 : 'a' ;"


class Limits(ScratchTest):
    def check(self, grammar, outputs, options=("--verify",)):
        self.write("grammar.y", grammar)
        self.execute("sh", "-c", 'ulimit -s 1024 && exec "$0" "$@"', SLRC, *options, "grammar.y")
        parser = self.compile("parser.c")
        self.assertEqual(
            {text: self.execute(parser, input=text).stdout for text in outputs}, outputs
        )

    def test_a_chain_of_50000_rules(self):
        self.check(
            program(CHAIN), {"a": "=0", "aa": "[syntax error]=1"}, ["--verify", "-v", "-Wall"]
        )

    def test_a_rule_of_10000_symbols(self):
        rules = "s :" + " 'a'" * 10_000 + ' { printf("%d %d", $1, $10000); } ;'
        self.check(program(rules), {"a" * 10_000: "1 10000=0", "a" * 9_999: "[syntax error]=1"})

    def test_20000_tokens(self):
        names = [f"T{i}" for i in range(20_000)]
        rules = f"s : token | s token ; token : {' | '.join(names)} ;"
        epilogue = EPILOGUE.replace("0 : c", "0 : T19999 + c - 'a'")
        self.check(
            program(rules, f"%token {' '.join(names)}", epilogue),
            {"aA": "=0", "b": "[syntax error]=1"},
        )

    def test_a_ladder_too_long_to_have_all_its_shortcuts(self):
        tokens = "%token " + " ".join(f"T{i}" for i in range(400))
        rules = "".join(
            f'r{i} : r{i + 1} | r{i} T{i} r{i + 1} {{ printf("{i} "); }} ;\n' for i in range(400)
        )
        epilogue = EPILOGUE.replace("0 : c", "0 : c == 'a' ? c : T0 + 44 * (c - '0')")
        # --verify would climb every shortcut a rung at a time, for a quarter of a minute.
        self.check(
            program(rules + "r400 : 'a' ;", tokens, epilogue), {"a0a9a4a": "396 176 0 =0"}, []
        )

    def test_a_grid_too_large_to_print_is_refused(self):
        self.write("grammar.y", program(CHAIN))
        for view in "table", "prt":
            result = self.slrc(f"--show={view}", "grammar.y", status=1)
            self.assertIn("more than the limit of 100000000 cells", result.stderr)
            self.assertEqual(result.stdout, "")
