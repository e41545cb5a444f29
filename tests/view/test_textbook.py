"""The answers that the textbooks give for the grammars in examples/textbook."""

import re

from harness import ROOT, ScratchTest
from tables import read_prt, trace_actions

SUM_TABLE = """\
6 5
3 2
x + $ E T
0: S4 - - G1 G2
1: - - Accept - -
2: - S3 R2 - -
3: S4 - - G5 G2
4: - R3 R3 - -
5: - - R1 - -
"""


def renumbered(table):
    """The rows, with the states numbered in the order that a walk from the first meets them."""
    order = [0]

    def renumber(edge):
        if int(edge[2]) not in order:
            order.append(int(edge[2]))
        return f"{edge[1]}{order.index(int(edge[2]))}"

    return [
        {name: re.sub(r"([SG])(\d+)", renumber, cell) for name, cell in table.rows[state].items()}
        for state in order
    ]


class Textbook(ScratchTest):
    def run_on(self, name, *options):
        return self.slrc(*options, ROOT / "examples/textbook" / name).stdout

    def table(self, name, method):
        return read_prt(self.run_on(name, "--show=prt", f"--lr={method}"))

    def assert_sizes(self, name, method, states, conflicts):
        rows = self.table(name, method).rows
        found = sum("/" in cell for row in rows for cell in row.values())
        self.assertEqual((len(rows), found), (states, conflicts))

    def assert_classes(self, name, answers):
        lines = self.run_on(name, "--show=class").splitlines()
        names = ["LR(0)", "SLR(1)", "LALR(1)", "LR(1)", "LL(1)"]
        expected = [f"{kind}: {answer}" for kind, answer in zip(names, answers.split())]
        self.assertEqual([line.split(" (")[0] for line in lines], expected)

    def test_sum(self):
        for name in ("sum.bnf", "sum.grm"):
            text = self.run_on(name, "--show=prt")
            self.assertEqual(text.splitlines()[:3], SUM_TABLE.splitlines()[:3])
            self.assertEqual(renumbered(read_prt(text)), renumbered(read_prt(SUM_TABLE)))
            actions = trace_actions(self.run_on(name, "--try=x + x"))
            steps = [action.split()[0] for action in actions]
            self.assertEqual(steps, "shift reduce shift shift reduce reduce reduce accept".split())

    def test_expression(self):
        self.assert_sizes("expression.bnf", "slr", 12, 0)
        self.assert_sizes("expression.bnf", "lr0", 12, 2)
        self.assert_sizes("expression.bnf", "canonical-lr", 22, 0)
        self.assert_classes("expression.bnf", "no yes yes yes no")
        self.assert_classes("expression-ll1.bnf", "no yes yes yes yes")

    def test_pairs(self):
        self.assert_classes("pairs.bnf", "yes yes yes yes yes")
        self.assert_sizes("pairs.bnf", "lr0", 7, 0)
        self.assert_sizes("pairs.bnf", "canonical-lr", 10, 0)
        rows = self.table("pairs.bnf", "lr0").rows
        for reduction in ("R1", "R2", "R3"):
            self.assertIn(dict.fromkeys("ab$", reduction), rows)
        self.assertEqual(trace_actions(self.run_on("pairs.bnf", "--try=a a b b"))[-1], "accept")

    def test_parentheses(self):
        self.assert_sizes("parentheses.bnf", "slr", 6, 0)
        self.assertEqual(trace_actions(self.run_on("parentheses.bnf", "--try=( a )"))[-1], "accept")

    def test_assignment(self):
        self.assert_sizes("assignment.bnf", "slr", 10, 1)
        self.assert_sizes("assignment.bnf", "lalr", 10, 0)
        self.assert_sizes("assignment.bnf", "canonical-lr", 14, 0)
        self.assert_classes("assignment.bnf", "no no yes yes no")
