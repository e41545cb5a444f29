"""Each fix is pasted as a user would, and the parser is then put to the test."""

import re

from export import export
from harness import ScratchTest
from pasting import open_lines, paste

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


def fix_of(explanation):
    return explanation["text"].partition("\nfix: ")[2]


class Fixes(ScratchTest):
    def mend_and_run(self, rules, *inputs, declarations=""):
        grammar = PARSER.replace("DECLARATIONS", declarations).replace("RULES", rules)
        self.write("grammar.y", grammar)
        fix = re.search(r"fix: (.*\n(?:  +(?:%|and|until).*\n)*)", self.slrc("grammar.y").stderr)[1]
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

    def test_glr_brings_back_what_one_token_of_lookahead_lost(self):
        rules = "s: p '.' '!' | q '.' '?' | 'w' '.' '.' ;\np: 'w' ;\nq: 'w' ;"
        self.assertEqual(self.mend_and_run(rules, "w.!", "w.?", "w.."), ["ok"] * 3)

    def test_the_body_of_a_lambda_reaches_as_far_as_it_can(self):
        rules = """e: e '+' e { printf("sum "); } ;
            e: '\\\\' 'n' '.' e { printf("lambda "); } ;
            e: 'n' ;"""
        for declarations in "", "%left '+'":
            output = self.mend_and_run(rules, "\\n.n+n", declarations=declarations)
            self.assertEqual(output, ["sum", "lambda", "ok"])

    def test_an_else_in_an_option_joins_the_nearest_if(self):
        rules = """s: '?' 'c' s (':' s)? { printf("if "); } ;\ns: '.' { printf("dot "); } ;"""
        self.assertEqual(self.mend_and_run(rules, "?c?c.:."), ["dot", "dot", "if", "if", "ok"])

    def test_operators_in_a_group_get_their_own_ranks(self):
        rules = """e: e ('+' | '*') e { printf("%d ", ++pairs); } ;\ne: 'n' { printf("n "); } ;"""
        output = self.mend_and_run(rules, "n+n*n", "n*n+n", declarations="%code { int pairs; }")
        self.assertEqual(" ".join(output), "n n n 1 2 ok n n 3 n 4 ok")

    def first_fix(self, rules):
        return fix_of(export(self, "%token AND NOT EQ LIKE\n%%\n" + rules).explanations[0])

    def test_words_are_ranked_only_where_languages_agree(self):
        fix = self.first_fix("e: 'n' | e '+' e | e AND e | NOT e | e EQ e ;")
        self.assertIn("first\n    %left AND\n    %left EQ\n    %left '+'\n", fix)
        [options] = open_lines(fix).values()
        self.assertEqual([each.meaning for each in options], ["NOT (e EQ e)", "(NOT e) EQ e"])

    def test_an_unknown_operator_is_left_to_the_author(self):
        fix = self.first_fix("e: 'n' | e LIKE e | e '+' e ;")
        self.assertIn("the order is your choice", fix)
        self.assertEqual(
            [each.label for each in open_lines(fix)["%left LIKE"]],
            ["before the line of '+'", "after the line of '+'", "as %left", "as %right"],
        )

    def test_operators_behind_a_name_are_to_be_inlined(self):
        rules = "%%\ne: e op e | 'n' ;\n{}op: '+' | '*' ;"
        [hidden] = export(self, rules.format("")).explanations
        self.assertEqual(fix_of(hidden), "")
        self.assertIn("declare op with %rule %inline", hidden["text"])
        inlined = "%rule %inline op: '+' | '*' ;\n%%\ne: e op e | 'n' ;\n"
        fix = fix_of(export(self, inlined).explanations[0])
        self.assertEqual(export(self, paste(inlined, fix)).conflicts, [])

    def test_no_fix_hides_a_conflict_of_another_kind(self):
        grammar = """%%
            s: e | '#' p '+' 'x' | '#' 'k' '+' '+' 'y' ;
            p: 'k' '+' ;
            e: e '+' e | 'x' ;"""
        lookahead, sums = export(self, grammar).explanations
        self.assertEqual(fix_of(sums), "")
        self.assertNotIn("%left", fix_of(lookahead))

    def test_plain_notations_are_offered_no_directives(self):
        [sums] = export(self, "E -> E + E | x", "--notation=bnf", name="g.txt").explanations
        self.assertEqual(fix_of(sums), "")
        [weak] = export(self, "E -> x + E | x", "--lr=lr0", name="g.bnf").explanations
        self.assertEqual(fix_of(weak), "run slrc with --lr=slr\n")
