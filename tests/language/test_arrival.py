"""Input as it comes: lines from a pipe or a terminal, several parses of one text, and pieces."""

import os
import pty
import select
import subprocess
import sys
import unicodedata

from harness import STRICT_FLAGS, ScratchTest, require
from lexers import BACK_ENDS

PATIENCE = 60  # seconds; only a parser that waits for more input uses them up

HEAD = r"""%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static size_t largest;
static void *allocate(size_t size) { if (size > largest) largest = size; return malloc(size); }
#define YYMALLOC allocate
}
%token NUMBER /[0-9]+/ { $$ = atoi(yytext); }
"""
LINES = r"""
%skip /[ \t]+|#.*|\{[^}]*\}/
%%
lines : (sum '\n' { printf("%d\n", $1); fflush(stdout); } | error '\n' { yyerrok; })* ;
sum : NUMBER | sum '+' NUMBER { $$ = $1 + $3; } ;
%%
int main(void) { int status = yyparse(); printf("%d\n", largest <= 40000); return status; }
"""
GUARDED = "%contextual '+'\n%skip /</ %until />/\n%skip /x(?!y)/"

# Each parse takes one statement. A sum is over only once the token after it has been seen.
STATEMENTS = r"""
%skip /\s+/
%code { static int is_finished; }
%%
one : '(' sum ')' { printf("(%d) ", $2); YYACCEPT; }
    | '!' sum next { printf("%d@%d ", $2, @2.first_line); YYACCEPT; }
    | %empty { is_finished = 1; }
    ;
next : %empty ;
sum : NUMBER | sum '+' NUMBER { $$ = $1 + $3; } ;
%%
int main(int count, char **words)
{
    yypstate *parser = yypstate_new();
    int status = 0;
    if (count == 3) { /* a parse of each of two files */
        status = !freopen(words[1], "r", stdin) || yyparse();
        status = status || !freopen(words[2], "r", stdin) || yyparse();
    } else if (count == 2) {
        size_t length = strlen(words[1]);
        char *piece = (char *)memcpy(malloc(length), words[1], length);
        status = yypush_text(parser, piece, length);
        free(piece);
        while (status == 0)
            status = yypush_text(parser, "", 0);
        printf("| ");
        do
            status = yypush_end(parser);
        while (status == 0 && !is_finished);
    }
    while (count == 1 && !is_finished)
        status |= yyparse();
    yypstate_delete(parser);
    return status;
}
"""

BYTE_BY_BYTE = r"""
%token TEXT /"[^"]*"/ /</ %until />/
%token WORD /[a-z]+(?!!)/
%skip /\s+/
%define api.push-pull push
%%
all : (TEXT { putchar('T'); } | WORD { putchar('W'); }
      | NUMBER { putchar('N'); } | "->" { putchar('A'); })* ;
%%
int main(void)
{
    yypstate *parser = yypstate_new();
    int byte, status = YYPUSH_MORE;
    yypstate_set_name(parser, "pushed");
    while (status == YYPUSH_MORE && (byte = getchar()) != EOF) {
        char piece = (char)byte;
        if (byte != 'x')
            putchar('.');
        status = yypush_text(parser, &piece, 1);
    }
    status = status == YYPUSH_MORE ? yypush_end(parser) : status;
    yypstate_delete(parser);
    return status;
}
"""


class Arrival(ScratchTest):
    def setUp(self):
        super().setUp()
        require("re2c")

    def converse(self, program, reading, writing, exchanges):
        with subprocess.Popen([program], stdin=reading, stdout=subprocess.PIPE) as parser:
            try:
                for line, answer in exchanges:
                    os.write(writing, line)
                    self.assertTrue(select.select([parser.stdout], [], [], PATIENCE)[0], line)
                    self.assertEqual(os.read(parser.stdout.fileno(), 100), answer)
            finally:
                parser.kill()
                os.close(reading)
                os.close(writing)

    def test_each_line_is_answered_at_once_in_bounded_memory(self):
        exchanges = [(b"1+2\n", b"3\n"), (b"4 {\n\n} + 1 # c\n", b"5\n"), (b"6\r", b"6\n")]
        for back_end, more in zip(BACK_ENDS, ("", GUARDED)):
            flags = ["-DYYBUFFERED(stream)=0"] * (more == GUARDED)
            program = self.build(HEAD + more + LINES, back_end, flags=flags)
            self.converse(program, *os.pipe(), [*exchanges, (b"\n7\r\n", b"7\n")])
            self.converse(program, *reversed(pty.openpty()), exchanges)
            result = self.execute(program, input="1\n" * 50000 + "1 2\n3\n", status=1)
            self.assertTrue(result.stdout.endswith("1\n3\n1\n"))
            self.assertIn(":50001:3: syntax error", result.stderr)
            self.assertIn("50001 | 1 2\n", result.stderr)
            # A scan of the comment from its start at each line would take hours.
            self.assertEqual(
                self.execute(program, input="{" + "\n" * 10**6 + "}8\n").stdout[0], "8"
            )

    def test_repair_does_not_read_a_long_line_again_for_each_trial(self):
        """That would take minutes, in finding columns and in a match that fails its ^."""
        grammar = """
            %token NUMBER /[0-9]+/ HEADING /^#.*/
            %contextual HEADING
            %%
            s : (HEADING | NUMBER '+' '+' '+' '+' | '#' '-' '-' '-' '-')* ;
        """
        flags = ["-DYYWINDOW_SIZE=(1U<<24)", "-DYYPRINT_ERROR(name, at, words)=(void)0"]
        program = self.build(grammar, "--main", "-Dparse.repair=true", flags=flags)
        self.write("text", "1#" * 30000 + "1++++" + "1" * 3000000 + "++++")
        self.execute("sh", "-c", f"ulimit -t {PATIENCE}; {program} text", status=1)

    def test_lines_that_end_in_cr_alone(self):
        program = self.build(HEAD + LINES)
        text = "1 # one\r2 + 3\r4 4\r5\r"
        path = self.write("text", text)
        for result in (
            self.execute(program, input=text, status=1),
            self.execute("sh", "-c", f"{program} < {path}", status=1),
        ):
            self.assertEqual(result.stdout, "1\n5\n5\n1\n")
            self.assertRegex(result.stderr, r":3:3: syntax error.*\n    3 \| 4 4\n      \|   \^\n$")

    def test_a_comment_ends_at_a_cr_that_the_grammar_spells(self):
        rules = "%%\ns : (NUMBER { putchar('0' + $1); } | END { putchar(';'); })* ;\n"
        for lines, printed, status in (
            (r"%token END /\r\n|\r|\n/ %skip /#.*/", ";1;2;", 0),
            (r"%token END /;/ %skip /(\r|\n|#[^\n]*)+/", "12", 0),
            (r"%indent IN OUT END %skip /#.*|\\\r?\n/", "1;2;", 0),
            (r"%token END /\r?\n/ %skip /#.*/", "", 1),
        ):
            program = self.build(HEAD + lines + "\n" + rules, "--main")
            result = self.execute(program, input="#a\r1#b\r\n2\r", status=status)
            self.assertEqual(result.stdout, printed)
        self.assertIn(":1:3: syntax error", result.stderr)

    def test_a_second_parse_goes_on_where_the_first_accepted(self):
        grammar = HEAD + STATEMENTS
        text, printed = "(1) !2+3 (4)\n!5\n!6", "(1) 5@1 (4) 5@2 6@3 "
        self.write("first", text)
        self.write("second", "(7) (8)")
        for back_end in BACK_ENDS:
            options = [back_end, "-Dapi.push-pull=both", "-Dparse.error=simple"]
            program = self.build(grammar, *options, flags=["-DYYWINDOW_SIZE=16", *STRICT_FLAGS])
            self.assertEqual(self.execute(program, input=text).stdout, printed)
            self.assertEqual(self.execute("sh", "-c", f"{program} < first").stdout, printed)
            self.assertEqual(self.execute(program, "first", "second").stdout, "(1) (7) ")
            self.assertEqual(self.execute(program, "!1 " * 30).stdout, "1@1 " * 29 + "| 1@1 ")
            self.assertEqual(self.execute(program, input="(1) (+ (2)", status=1).stdout, "(1) (2) ")

    def test_a_pushed_token_is_acted_on_with_the_byte_that_settles_it(self):
        program = self.build(HEAD + BYTE_BY_BYTE, flags=STRICT_FLAGS)
        self.assertEqual(self.execute(program, input='"a"12->ab <b>').stdout, "...T...N.A...W...T")
        self.assertIn("pushed:1:2: ", self.execute(program, input="1€", status=1).stderr)
        long = "x" * 300000
        self.assertEqual(self.execute(program, input=f'"{long}"<{long}>{long}').stdout, "..T..TW")

    def test_a_character_that_does_not_show_is_named_by_its_code_point(self):
        grammar = "%token A /a/\n%skip /\\n/\n%%\ns : (A | error A { yyerrok; })* ;\n"
        unseen = [
            chr(code)
            for code in [*range(0x20000), 0xE0001, 0xE0020, sys.maxunicode]
            if unicodedata.category(chr(code))
            in ("Cc", "Cf", "Zs", "Zl", "Zp", "Cn" * (code > 0x20000))
            and chr(code) not in "\n\r "
        ]
        text = "".join(f"a{character}a\n" for character in ["'", '"', "ß", *unseen, "\u0301"])
        errors = self.execute(self.build(grammar, "--main"), input=text, status=1).stderr
        names = [line.split("character ")[1] for line in errors.split("\n") if "error" in line]
        codes = [f"U+{ord(character):04X}" for character in [*unseen, "\u0301"]]
        self.assertEqual(names, ['"\'"', "'\"'", "'ß'", *codes])
        self.assertFalse(set(errors) & set(unseen) - {"\t"})
