"""Each fix is pasted as a user would, and the parser is then put to the test."""

import re
from random import Random

from export import export
from grammars import operator_grammar, random_grammar
from harness import ScratchTest

PARSER = r"""
%code { int yylex(void); void yyerror(const char *); }
%code top { #include <stdio.h> }
DECLARATIONS
%%
RULES
%%
static const char *input;
int yylex(void) { return *input ? *input++ : 0; }
void yyerror(const char *message) { printf("%s ", message); }
int main(int count, char **words) {
    for (int i = 1; i < count; i++) {
        input = words[i];
        printf("%s ", yyparse() ? "" : "ok");
    }
    return 0;
}
"""


def paste(grammar, fix):
    """Does what the text after `fix:` says."""
    for mark, line in re.findall(r"and add (%prec \w+) to .* on line (\d+)", fix):
        lines = grammar.split("\n")
        lines[int(line) - 1] = re.sub(r" (\{|;$)", rf" {mark} \1", lines[int(line) - 1], count=1)
        grammar = "\n".join(lines)
    for heading, block in re.findall(r"(.*)\n((?: +%.*\n)+)", fix):
        grammar = block + grammar if "before" in heading else grammar.replace("%%", block + "%%", 1)
    return grammar


def fix_of(explanation):
    return explanation["text"].partition("\nfix: ")[2]


class Fixes(ScratchTest):
    def mend_and_run(self, rules, *inputs, declarations=""):
        grammar = PARSER.replace("DECLARATIONS", declarations).replace("RULES", rules)
        self.write("grammar.y", grammar)
        fix = re.search(r"fix: (.*\n(?:  +(?:%|and).*\n)+)", self.slrc("grammar.y").stderr)[1]
        program = self.build(paste(grammar, fix))
        self.assertEqual(self.slrc("grammar.y").stderr, "")
        return self.execute(program, *inputs).stdout.split()

    def test_an_else_joins_the_nearest_if(self):
        rules = """s: '?' s { printf("short "); } | '?' s ':' s { printf("long "); } | '.' ;"""
        self.assertEqual(self.mend_and_run(rules, "??.:."), ["long", "short", "ok"])

    def test_an_optional_else_gets_a_made_up_token(self):
        rules = "s: '?' s rest | '.' ;\nrest: %empty ;\nrest: ':' s ;"
        output = self.mend_and_run(rules, "??.:.:.", declarations="%token SHORT_FORM")
        self.assertEqual(output, ["ok"])
        self.assertIn("%prec SHORT_FORM_", self.read("grammar.y"))

    def test_operators_get_their_customary_ranks(self):
        rules = """s: e { printf("%d ", $1); } ;
            e: e '*' e { $$ = $1 * $3; } ;
            e: e '<' e { $$ = $1 < $3; } ;
            e: e '-' e { $$ = $1 - $3; } ;
            e: e '+' e { $$ = $1 + $3; } ;
            e: '-' e { $$ = -$2; } ;
            e: '1' { $$ = 1; } | '2' { $$ = 2; } ;"""
        output = self.mend_and_run(rules, "1+2*2", "2-1-1", "-1+2", "2*-1*2", "1+1<2+2")
        self.assertEqual(output[::2], ["5", "0", "1", "-4", "1"])

    def test_ielr_brings_back_what_merging_lost(self):
        rules = "s: '(' p '!' | '(' q '?' | '{' q '!' | '{' p '?' ;\np: 'w' ;\nq: 'w' ;"
        self.assertEqual(self.mend_and_run(rules, "(w!", "(w?", "{w!", "{w?"), ["ok"] * 4)

    def check_precedence_fix(self, grammar):
        """Returns how many conflicts the fix removes, and how many it leaves."""
        before = export(self, grammar)
        fixed = [each for each in before.explanations if "precedence" in fix_of(each)]
        if not fixed:
            return 0, len(before.conflicts)
        mended = paste(grammar, fix_of(fixed[0]))
        after = export(self, mended)
        left = set(map(after.cell, after.conflicts))
        claimed = {before.cell(before.conflicts[i]) for each in fixed for i in each["conflicts"]}
        self.assertFalse(claimed & left, mended)
        self.assertLessEqual(left, set(map(before.cell, before.conflicts)), mended)
        return len(claimed), len(left)

    def test_one_paste_settles_all_operators_and_elses(self):
        random = Random(1)
        for _ in range(40):
            grammar = operator_grammar(random)
            removed, left = self.check_precedence_fix(grammar)
            self.assertTrue(removed > 0 and left == 0, grammar)

    def test_fixes_of_tangled_grammars_do_what_they_claim(self):
        random = Random(2)
        results = [self.check_precedence_fix(random_grammar(random, 0.3)) for _ in range(40)]
        self.assertTrue(any(removed for removed, _ in results))

    def test_no_fix_hides_a_conflict_of_another_kind(self):
        grammar = """%%
            s: e | '#' p '+' 'x' | '#' 'k' '+' '+' 'y' ;
            p: 'k' '+' ;
            e: e '+' e | 'x' ;"""
        self.assertEqual([fix_of(each) for each in export(self, grammar).explanations], ["", ""])

    def test_plain_notations_are_offered_no_directives(self):
        [sums] = export(self, "E -> E + E | x", "--notation=bnf", name="g.txt").explanations
        self.assertEqual(fix_of(sums), "")
        [weak] = export(self, "E -> x + E | x", "--lr=lr0", name="g.bnf").explanations
        self.assertEqual(fix_of(weak), "run slrc with --lr=slr\n")
