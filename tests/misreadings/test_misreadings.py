"""The warnings about patterns: each example is truly misread, each fix works, and sound grammars
get none."""

import json
import re

from harness import ScratchTest

NUMBER = r"%token NUM /[0-9]+/"
BLANKS = r"%skip /\s+/"
ROWS = r"rows : (NUM+ '\n')* ;"


class Misreadings(ScratchTest):
    def check(self, *lines, rules, flags=("-Wall",)):
        self.write("g.y", "\n".join([*lines, "%%", rules, ""]))
        return self.slrc("-fsyntax-only", *flags, "g.y").stderr

    def assert_silent(self, *lines, rules):
        self.assertEqual(self.check(*lines, rules=rules), "")

    def assert_one_warning(self, printed, words, category="patterns"):
        self.assertEqual(printed.count("warning:"), 1, printed)
        self.assertIn(f"warning: {words} [-W{category}]", printed)

    def accepts(self, text):
        self.write("text", text)
        return self.slrc("--try-file=text", "g.y", status=None).status == 0

    def offered_pattern(self, printed):
        return re.search(r"^  fix: .*?(/.*/)", printed, re.M)[1]

    def assert_fix_works(self, lines, pattern, rules, words, example, text):
        """`text` is a sentence that the grammar refuses with `pattern`, and takes with the fix."""
        printed = self.check(*(line.replace("@", pattern) for line in lines), rules=rules, flags=())
        self.assert_one_warning(printed, words)
        self.assertIn(example, printed)
        self.assertFalse(self.accepts(text))
        fix = self.offered_pattern(printed)
        self.assert_silent(*(line.replace("@", fix) for line in lines), rules=rules)
        self.assertTrue(self.accepts(text), fix)


class SwallowedTokens(Misreadings):
    def test_blanks_take_a_line_end(self):
        words = r"this %skip can swallow '\n', which the rules need"
        for blanks in (r"/\s+/", r"/[ \t\n]+/", r"/ +\n?/", r"/[^0-9]+/"):
            with self.subTest(blanks):
                self.assert_fix_works([NUMBER, "%skip @"], blanks, ROWS, words, r'" \n"', "1 \n")

    def test_blanks_take_a_line_end_that_is_contextual(self):
        words = r"this %skip can swallow '\n', which the rules need"
        lines = [NUMBER, r"%contextual '\n'", "%skip @"]
        self.assert_fix_works(lines, r"/\s+/", ROWS, words, r'" \n"', "\n1 \n\n")

    def test_blanks_take_the_start_of_a_line(self):
        words = "this %skip can swallow HASH, which the rules need"
        rules = "s : NUM HASH ;"
        for pattern, text in ((r"/^[ \t]*#/", "1\n  #"), ("/^ +/", "1\n ")):
            with self.subTest(pattern):
                lines = [NUMBER, f"%token HASH {pattern}", "%skip @"]
                self.assert_fix_works(lines, r"/\s+/", rules, words, r'"\n "', text)
        self.assert_silent(NUMBER, "%token HASH /^#/", BLANKS, rules=rules)
        self.assert_silent(NUMBER, r"%token HASH /^ *#|#/", BLANKS, rules=rules)

    def test_a_line_end_that_has_a_pattern(self):
        printed = self.check(NUMBER, r"%token END /\n+|;/", BLANKS, rules="s : (NUM END)* ;")
        self.assert_one_warning(printed, "this %skip can swallow END, which the rules need")

    def test_a_comment_takes_its_line_end(self):
        words = r"this %skip can swallow '\n', which the rules need"
        for comment in (r"/#.*\n/", r"/#[^\n]*\n?/", r"/#/ %until /\n/"):
            with self.subTest(comment):
                lines = [NUMBER, "%skip @"]
                self.assert_fix_works(lines, comment, ROWS, words, r'"# a\n"', "1#one\n")

    def test_a_comment_takes_the_line_end_of_indentation(self):
        lines = [NUMBER, "%indent IN OUT NEWLINE", "%skip @"]
        words = "this %skip can swallow NEWLINE, which the rules need"
        rules = "s : (NUM NEWLINE (IN s OUT)?)+ ;"
        self.assert_fix_works(lines, r"/#.*\n/", rules, words, r'"# a\n"', "1#one\n2\n")

    def test_a_comment_takes_a_token(self):
        for declaration, token, text in (
            ("", '"#include"', "#include 1 # one"),
            ("%token COLOUR /#[0-9a-f]{3}/", "COLOUR", "#fff 1 #"),
        ):
            with self.subTest(token):
                lines = [NUMBER, declaration, BLANKS, "%skip @"]
                words = f"this %skip can swallow {token}, which the rules need"
                self.assert_fix_works(lines, "/#.*/", f"s : {token} NUM ;", words, ' a"', text)

    def test_blanks_take_a_separator(self):
        printed = self.check(NUMBER, "%skip /[ ,]+/", rules="s : separated(NUM, ',') ;")
        self.assert_one_warning(printed, "this %skip can swallow ',', which the rules need")
        self.assertIn('does not match ","', printed)
        self.assertFalse(self.accepts("1, 2"))

    def test_only_the_tokens_of_the_same_mode_count(self):
        lines = ["%token '<' %push tag", "%mode tag {", "%token '>' %pop", BLANKS]
        self.assert_silent(*lines, "}", rules=r"s : '<' '>' '\n' ;")
        printed = self.check(*lines, r"%token '\n'", "}", rules=r"s : '<' '\n' '>' ;")
        self.assert_one_warning(printed, r"this %skip can swallow '\n', which the rules need")

    def test_sound_skips(self):
        for skips in (
            r"/[ \t]+/ /#.*/",
            r"/\s/",
            r"/[ \t]+/ /\\\n/",
            r"/\n[ \t]+/",
            r"/^[ \t]*\n/ /^#.*\n/",
            r"/\n\s*(?=0)/",
            r"/\/\*/ %until /\*\//",
            r"/#/ %until /(?=\n)/",
            r"/\s+/ { if (strchr(yytext, 10)) return 10; }",
        ):
            with self.subTest(skips):
                self.assert_silent(NUMBER, f"%skip {skips}", rules=ROWS)

    def test_a_comment_may_begin_as_a_token_does(self):
        comments = r"%skip /#.*/ /--.*/ /\/\/.*/"
        self.assert_silent(r"%token WORD /\S+/", BLANKS, comments, rules="s : WORD* ;")
        self.assert_silent(NUMBER, BLANKS, comments, rules="s : '-'* NUM '/' NUM ;")
        self.assert_silent(r"%token DOC /\/\/\/.*/", BLANKS, comments, rules="s : DOC* ;")


class Overruns(Misreadings):
    def test_comments(self):
        for pattern, closer, text in (
            (r"/\/\*.*\*\//", "*/", "/* a */ 1 /* b */"),
            (r"/\/\*(.|\n)+\*\//", "*/", "/* a */\n1\n/* b */"),
            (r"/\/\*([^*]|\*[^\/])*\*\//", "*/", "/** a **/ 1 /* b */"),
            (r"/<!--[\s\S]*-->/", "-->", "<!-- a --> 1 <!-- b -->"),
            (r"/\{.*\}/", "}", "{ a } 1 { b }"),
            (r"/\/\*/ %until /.*\*\//", "*/", "/* a */ 1 /* b */"),
            (r"/\/\*.*/ %until /\*\//", "*/", "/* a */ 1"),
            (r"/^=on(.|\n)*\n=off/", r"\n=off", "=on\n=off\n1\n=on\n=off"),
        ):
            with self.subTest(pattern):
                words = f'the %skip pattern can run past its closer "{closer}"'
                lines = [NUMBER, BLANKS, "%skip @"]
                self.assert_fix_works(lines, pattern, "s : NUM ;", words, f"{closer} 1 ", text)

    def test_a_line_comment_that_never_ends(self):
        words = "the %skip pattern can run past the end of its line"
        for pattern in (r"/#(.|\n)*/", r"/#[^\r]*/"):
            with self.subTest(pattern):
                lines = [NUMBER, BLANKS, "%skip @"]
                self.assert_fix_works(lines, pattern, "s : NUM ;", words, r'"# a\n1"', "#\n1")

    def test_a_backslash_that_may_stand_alone(self):
        rules, text = "s : TEXT NUM TEXT ;", r"'\\' 1 'b'"
        lines = [NUMBER, BLANKS, r"%token TEXT /'(\\.|[^'])*'/"]
        self.assertEqual(self.check(*lines, rules=rules, flags=()), "")
        printed = self.check(*lines, rules=rules)
        words = "the pattern of TEXT can run past its closer \"'\""
        self.assert_one_warning(printed, words, "token-overlap")
        self.assertFalse(self.accepts(text))
        lines[2] = f"%token TEXT {self.offered_pattern(printed)}"
        self.assert_silent(*lines, rules=rules)
        self.assertTrue(self.accepts(text))

    def test_a_comment_among_other_alternatives(self):
        printed = self.check(NUMBER, r"%skip /\s+|\/\/.*|\/\*.*\*\//", rules="s : NUM ;")
        self.assert_one_warning(printed, 'the %skip pattern can run past its closer "*/"')

    def test_strings(self):
        for pattern, text in (("/'.*'/", "'a' 1 'b'"), (r"/'(\\.|.)*'/", r"'\'' 1 'b'")):
            with self.subTest(pattern):
                words = "the pattern of TEXT can run past its closer \"'\""
                lines = [NUMBER, "%token TEXT @", BLANKS]
                self.assert_fix_works(lines, pattern, "s : TEXT NUM TEXT ;", words, "' 1 '", text)

    def test_sound_patterns(self):
        for pattern in (
            r"/\/\*([^*]|\*+[^*\/])*\*+\//",
            r"/\(\*([^*]|\*+[^*)])*\*+\)/",
            r"/\{[^}]*\}/",
            r"/#.*/",
            r"/(\s|#.*\n|\{[^}]*\})+/",
            r"/__END__(.|\n)*/",
            r"/^=.*=/",
            r"/#if 0.*/ %until /#endif/",
            r"/\(\*/ %until /\*+\)/",
        ):
            with self.subTest(pattern):
                self.assert_silent(NUMBER, f"%skip {pattern}", rules="s : NUM ;")
        for pattern in (r"/'([^']|'')*'/", r"/'([^'\\]|\\.)*'/", r"/\[.*\]/", r"/.*'/", "/==.*==/"):
            with self.subTest(pattern):
                self.assert_silent(f"%token TEXT {pattern}", rules="s : TEXT ;")


class LexHabits(Misreadings):
    def test_quotes(self):
        words = "these quotes match themselves, unlike those of lex"
        for pattern, example, text in (
            ('/"--".*/', '"--"', "-- a"),
            (r'/"\/\/"[^"]*/', r'"\/\/"', "// a"),
            ('/[0-9]+"."[0-9]*/', '"."', "1.5"),
            ('/"+"|"-"/', '"+"', "+"),
            ('/"begin"/', '"begin"', "begin"),
            ('/"ab"+/', '"ab"', "abab"),
            ('/"("[0-9]")"/', '"("', "(1)"),
        ):
            with self.subTest(pattern):
                self.assert_fix_works(["%token T @"], pattern, "s : T ;", words, example, text)

    def test_quotes_that_make_an_error(self):
        self.write("g.y", '%token T /"{"[^}]*"}"/\n%%\ns : T ;\n')
        printed = self.slrc("-fsyntax-only", "g.y", status=1).stderr
        self.assertIn(r"without them this is /\{[^}]*\}/", printed)

    def test_an_operator_between_classes(self):
        lines = [r"%pattern LETTER /[\w&&[^_]]/", "%token T /{LETTER}{LETTER}/"]
        words = "classes cannot be combined, so these are members and the next ']' ends it"
        self.assert_one_warning(self.check(*lines, rules="s : T ;"), words)
        self.assert_silent(r"%token T /[&&\[]]|[+--[]/", rules="s : T ;")

    def test_quotes_in_a_named_pattern(self):
        printed = self.check('%pattern DOT /"."/', "%token T /a{DOT}/", rules="s : T ;")
        self.assertIn("g.y:1:15: warning: these quotes", printed)

    def test_start_conditions_and_the_end(self):
        printed = self.check("%token T /<TEXT>[a-z]+/", rules="s : T ;")
        self.assertIn("<TEXT>, and is no start condition", printed)
        self.assertIn("declare /[a-z]+/ within %mode", printed)
        self.assertIn("write %eof", self.check("%token T /<<EOF>>/", rules="s : T ;"))

    def test_names_in_actions(self):
        token = "%token T /a/ { yylval = 1; /* BEGIN */ }"
        printed = self.check(token, rules="s : T { puts(yytext); } ;")
        self.assertRegex(printed, r"(?s)a pattern's action has no yylval .*write \$\$")
        self.assertIn("a rule's action has no yytext", printed)
        self.assertEqual(printed.count("warning:"), 2)
        own = "%code { static int yylval; }\n%token BEGIN /b/ { return BEGIN; }"
        self.assert_silent(own, token, rules="s : T BEGIN ;")

    def test_quotes_that_are_meant(self):
        for patterns in (
            r'/"[^"]*"/',
            r'/"([^"\\]|\\.)*"/',
            r'/"\w+"/',
            r'/"""("{0,2}[^"])*"""/',
            r"""/("|')a("|')/""",
            r'/["]-["]/ /\"--\"/',
            r'/"name"/ /"[a-z]*"/',
            r"/<B>[a-z]+/ /<PRE>[a-z]*<\/PRE>/",
        ):
            with self.subTest(patterns):
                self.assert_silent(f"%token T {patterns}", rules="s : T ;")


class Overlaps(Misreadings):
    NAME = "%token NAME /[a-z]+/"
    GENERICS = """s : type | NAME ">>" NAME ;\ntype : NAME | NAME '<' type '>' ;"""

    def assert_overlap(self, *lines, rules, words):
        """Returns the example, which is refused."""
        self.assertEqual(self.check(*lines, rules=rules, flags=()), "")
        printed = self.check(*lines, rules=rules)
        self.assert_one_warning(printed, words, "token-overlap")
        example = json.loads(re.search(r'In the sentence (".*"), the scanner', printed)[1])
        self.assertFalse(self.accepts(example))
        return example, printed

    def test_two_closers(self):
        words = """">>" can take the front of '>' after '>'"""
        example, printed = self.assert_overlap(self.NAME, BLANKS, rules=self.GENERICS, words=words)
        self.assertEqual(example, "a < a < a >>")
        self.assertIn('declare %contextual ">>"', printed)
        self.assert_silent(self.NAME, BLANKS, '%contextual ">>"', rules=self.GENERICS)
        self.assertTrue(self.accepts(example))

    def test_a_range(self):
        rules = """s : NUM sign? ".." NUM ;\nsign : '!' ;"""
        words = 'NUM can take the front of ".." after NUM'
        example, printed = self.assert_overlap(r"%token NUM /\d+\.?/", rules=rules, words=words)
        self.assertIn(r"end that with (?!\.)", printed)
        self.assert_silent(r"%token NUM /\d+|\d+\.(?!\.)/", BLANKS, rules=rules)
        self.assertTrue(self.accepts(example))

    def test_a_signed_number(self):
        words = "NUM can take the front of NUM after '-'"
        rules = "e : NUM | e '-' NUM ;"
        example, _ = self.assert_overlap(r"%token NUM /-?\d+/", BLANKS, rules=rules, words=words)
        self.assertEqual(example, "1 -1")

    def test_one_cause_gets_one_warning(self):
        rules = """s : ("if" | "do" | "else") '{' WORD ;"""
        printed = self.check(r"%token WORD /[a-z][a-z{]*/", BLANKS, rules=rules)
        self.assertEqual(printed.count("can take the front of '{'"), 1, printed)

    def test_tokens_that_never_meet(self):
        self.assert_silent(self.NAME, BLANKS, rules="""s : NAME ('>' | ">>" | '=' | ">=") NAME ;""")

    def test_tokens_that_meet_only_in_what_precedence_refuses(self):
        rules = """s : e | "--" ;\ne : operand | e '-' operand ;\noperand : '!' | '!' '-' ;"""
        self.assertIn("can take the front", self.check(BLANKS, rules=rules))
        rules = rules.replace("'!' |", "'!' %prec '-' |")
        self.assertNotIn("can take the front", self.check("%left '-'", BLANKS, rules=rules))

    def test_words_are_set_apart_anyway(self):
        self.assert_silent(self.NAME, NUMBER, BLANKS, rules='s : "let" NAME NAME NUM NUM ;')


class Flags(Misreadings):
    def test_they_fail_a_build_only_if_slrc_is_not_standing_in(self):
        rules = """s : NUM '\\n' | '-' '-' | "--" ;"""
        self.check(NUMBER, BLANKS, rules=rules)
        for category in ("patterns", "token-overlap"):
            flags = ["-fsyntax-only", "-Wnone", f"-W{category}", "-Werror", "g.y"]
            self.assertIn(f"[-Werror={category}]", self.slrc(*flags, status=1).stderr)
            for mode in ("--bison", "-y"):
                self.assertIn(f"[-W{category}]", self.slrc(mode, *flags).stderr)


class Lists(Misreadings):
    def test_a_listed_literal_that_no_rule_uses(self):
        lines = [NUMBER, '%contextual ">>"', "%brackets '(' ')' '[' ']'"]
        printed = self.check(*lines, rules="s : '(' NUM ')' ;", flags=())
        self.assertIn('warning: %contextual lists ">>", which no rule uses', printed)
        self.assertEqual(printed.count("warning: %brackets lists"), 2)
        self.assertTrue(self.accepts("(1)"))


class Modes(Misreadings):
    TAGS = [NUMBER, "%token '<' %push tag", "%mode tag { %token '>' %pop %token NUM }"]

    def test_a_token_that_the_mode_lacks(self):
        comments = "%skip /#/ %push note %mode note { %skip /#/ %pop }"
        comments += " %mode tag { %skip /#/ %push note }"
        for rules, words, fix, text in (
            ("s : '<' pair '>' ;\npair : NUM '=' ;", "tag here, which has no '='", "}", "<1=>"),
            ("s : '>' '<' '>' ;", "main here, which has no '>'", "'>'", "><>"),
        ):
            with self.subTest(rules):
                printed = self.check(*self.TAGS, comments, rules=rules)
                self.assert_one_warning(printed, f"the scanner is in the mode {words}")
                self.assertFalse(self.accepts(text))
                offered = re.search(f"too: (.*{fix})", printed)[1]
                self.assert_silent(*self.TAGS, comments, offered, rules=rules)
                self.assertTrue(self.accepts(text))

    def test_tokens_that_some_way_reaches_in_their_mode(self):
        self.assert_silent(*self.TAGS, rules="s : (NUM | '<' | '>' | '=')* ;")
        self.assert_silent(*self.TAGS, rules="s : n '<' n '>' | error '>' ;\nn : NUM | '=' ;")
        quoted = "%skip /'/ %push text %mode text { %skip /'/ %pop %token TEXT /[a-z]+/ }"
        self.assert_silent(NUMBER, quoted, rules="s : TEXT NUM ;")
        self.assertTrue(self.accepts("'a'1"))

    def test_a_mode_that_nothing_pops(self):
        lines = ["%token '[' %push in", "%mode in { %token ']' %push main }"]
        printed = self.check(*lines, rules="s : '[' ']' ;")
        self.assertIn("g.y:1:18: warning: nothing pops the mode in,", printed)
        self.assertIn("g.y:2:29: warning: nothing pops the mode main,", printed)
        self.assertFalse(self.accepts("[]"))

    def test_a_string_after_a_character_is_no_alias(self):
        lines = ["%token '[' %push in", """%mode in { %token '<' "<=" ']' %pop }"""]
        self.assert_silent(*lines, rules="""s : '[' '<' "<=" ']' ;""")
        self.assertTrue(self.accepts("[<<=]"))
