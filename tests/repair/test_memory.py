"""Under repair, whichever allocation fails, every value is destroyed once and nothing is lost."""

from pathlib import Path

from damage import damaged
from harness import STRICT_FLAGS, ScratchTest, require

LISTS = "%define parse.repair true\n" + (Path(__file__).parents[1] / "parser/lists.y").read_text()
KINDS = (
    "%define parse.backend direct %debug",
    "%locations %define api.pure full %define api.push-pull both %define parse.error detailed",
)
SAMPLES = ("(w,(w,wf),w~,(((w__^))),w)", "(" * 150 + "w,w" + ")" * 150, "(w," * 70 + "w" + ")" * 70)


class FailingAllocations(ScratchTest):
    def test_each_allocation_fails_in_turn(self):
        texts = ["".join(damaged(SAMPLES[n % 3], "()w,!?.~^_fenx", n)) for n in range(60)]
        for kind in KINDS:
            with self.subTest(kind):
                parser = self.build(kind + LISTS)
                said = self.execute(parser, input="\n".join([*SAMPLES, *texts]) + "\n").stdout
                runs = [line.split(":") for line in said.split()]
                self.assertEqual([status for status, _ in runs[:3]], ["0"] * 3)
                self.assertGreater(sum(status == "1" for status, _ in runs), 30)
                for status, failing in runs:
                    # Only a parse that never needs the log can do without it.
                    self.assertLessEqual(set(failing), {"2", status})
                    self.assertIn("2", failing)


class Silence(ScratchTest):
    def test_c89_and_cplusplus(self):
        require("gcc", "clang++")
        dialects = (
            ("gcc", "-ansi", "-Wswitch-default", "-Wstrict-prototypes", "-Wundef"),
            ("clang++", "-x", "c++", "-Wold-style-cast", "-Wzero-as-null-pointer-constant"),
        )
        words = Path(__file__).with_name("words.y").read_text()
        head = words[: words.rindex("%%")].replace("static ", "").replace("%locations", "")
        for kind in ("", *KINDS):
            self.write("grammar.y", kind + head)
            self.slrc("grammar.y")
            for dialect in dialects:
                self.execute(*dialect, *STRICT_FLAGS, "-c", "parser.c")
