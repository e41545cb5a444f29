"""C that works with Bison's parser works with slrc's. cross.py tries every crossing."""

import random

from cross import COMPILERS, HABITS, KINDS, Comparer, Crossing
from harness import SLRC, ScratchTest, require

SEED = 1

# Each of these once failed.
MENDED = [
    Crossing("typedef with tags", "yacc", "tcc"),
    Crossing("pointer macro", "traced", "gcc 89"),
    Crossing("pointer macro", "traced", "g++"),
    Crossing("static defined away", "push", "gcc 89"),
    Crossing("own spelling of names", "traced", "gcc 89"),
    Crossing("nothing declared, functions included", "pure push", "gcc 89"),
    Crossing("tokens named like the library's", "yacc", "gcc 89"),
    Crossing("the library's names in a header", "direct", "gcc 89"),
    Crossing("plain", "pure and direct", "clang"),
    Crossing("plain", "GLR", "gcc -O2"),
    Crossing("nothing declared, functions included", "pure", "clang"),
    Crossing("overflow macro", "yacc", "gcc -O2"),
    Crossing("alloca", "direct", "clang"),
]


class Cross(ScratchTest):
    def setUp(self):
        require("bison", "gcc", "g++", "clang", "clang++", "tcc")
        super().setUp()
        self.comparer = Comparer(SLRC, self.folder)

    def test_faults_that_were_mended(self):
        for crossing in MENDED:
            with self.subTest(crossing):
                self.assertEqual(self.comparer.faults(crossing), [])

    def test_each_habit_with_some_kind_and_compiler(self):
        for habit in sorted(HABITS.keys() - {crossing.habit for crossing in MENDED}):
            crossings = [
                Crossing(habit, kind, compiler) for kind in KINDS for compiler in COMPILERS
            ]
            random.Random(f"{SEED} {habit}").shuffle(crossings)
            verdicts = ((crossing, self.comparer.faults(crossing)) for crossing in crossings)
            crossing, faults = next(
                (verdict for verdict in verdicts if verdict[1] is not None), (habit, None)
            )
            with self.subTest(crossing):
                self.assertEqual(faults, [], faults)

    def test_sabotage_is_noticed(self):
        for compiler, old, new, fault in (
            ("gcc 89", "int main", "static int spare;\nint main", "-Wunused-variable"),
            ("tcc", "10 * complaints", "20 * complaints", "exit status 23"),
            ("tcc", "10 * complaints", "10 * nowhere()", "undefined symbol"),
        ):
            comparer = Comparer(SLRC, self.folder)
            comparer.ours.edit_parser = lambda text: text.replace(old, new)
            self.assertIn(fault, "".join(comparer.faults(Crossing("plain", "yacc", compiler))))
