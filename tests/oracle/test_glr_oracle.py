"""GLR parsers behave as Bison's do, on random grammars. glr.py runs more seeds."""

from collections import Counter

from glr import GlrJudge, draw_glr_case
from harness import CC, SANITIZER_FLAGS, SLRC, ScratchTest, require

# Under 129 only some stacks have looked ahead, 137 follows rules that %nonassoc has left, and 1145
# has YYERROR right after the error token.
SEEDS = (1, 3, 5, 9, 17, 20, 129, 137, 1145)


class RandomGrammars(ScratchTest):
    def test_behave_as_under_bison(self):
        require("bison")
        judge = GlrJudge(SLRC, [CC, "-w", *SANITIZER_FLAGS], self.folder)
        counts = Counter()
        for seed in SEEDS:
            for verdict, detail in judge.verdicts(draw_glr_case(seed)):
                self.assertNotEqual(verdict, "differently", f"seed {seed}: {detail}")
                counts[verdict] += 1
                counts["ambiguous"] += "is ambiguous" in detail
                counts["merged"] += "\nmerge" in detail
        self.assertGreater(counts["exactly"], 500)
        self.assertGreater(min(counts["ambiguous"], counts["merged"]), 5)
