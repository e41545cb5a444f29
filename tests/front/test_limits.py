"""Grammars far larger than real ones are read, on a stack too small to recurse on them."""

from harness import SLRC, ScratchTest


class Limits(ScratchTest):
    def rule_lines(self, text, name="g.y", status=0):
        self.write(name, text)
        command = 'ulimit -s 1024 && exec "$0" --show=grammar "$1"'
        self.result = self.execute("sh", "-c", command, SLRC, name, status=status)
        return [line for line in self.result.stdout.splitlines() if " → " in line]

    def test_chain_of_50000_rules(self):
        chain = "".join(f"r{i} : r{i + 1} ;\n" for i in range(49999))
        self.assertEqual(50001, len(self.rule_lines(f"%%\n{chain}r49999 : 'a' ;")))

    def test_chain_of_50000_rules_in_bnf(self):
        chain = "".join(f"r{i} -> r{i + 1}\n" for i in range(50000))
        self.assertEqual(50001, len(self.rule_lines(chain, "g.bnf")))

    def test_rule_of_10000_symbols_each_with_a_named_reference(self):
        body = " ".join(f"'a'[n{i}]" for i in range(10000))
        uses = " ".join(f"$n{i};" for i in range(10000))
        self.assertEqual(10000, self.rule_lines(f"%%\ns : {body} {{ {uses} }} ;")[1].count("'a'"))

    def test_20000_tokens(self):
        names = [f"T{i}" for i in range(20000)]
        self.rule_lines(f"%token {' '.join(names)}\n%%\ns : {' | '.join(names)} ;")
        self.assertRegex(self.result.stdout, r"T19999 +code 20257\n")

    def test_action_of_10_megabytes(self):
        step = '{ $$ = $1 + f("}"); /* } */ ' + "x++; " * 14
        count = 10_000_000 // len(step) + 1
        self.write("g.y", "%%\ns : 'a' {" + step * count + "}" * count + "} ;")
        self.slrc("-o", "p.c", "g.y")
        self.assertEqual(count, self.read("p.c").count('f("}")'))

    def test_nesting_up_to_the_limit(self):
        self.assertEqual(202, len(self.rule_lines("%%\ns : " + "('a' " * 200 + ")" * 200)))

    def test_nesting_beyond_the_limit(self):
        for depth in (201, 1_000_000):
            self.rule_lines("%%\ns : " + "(" * depth + "'a'" + ")" * depth, status=1)
            self.assertEqual(1, self.result.stderr.count("error:"))
            self.assertIn("nested more than 200 deep", self.result.stderr)
