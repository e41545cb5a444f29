"""What patterns match, and how bad ones are reported."""

import random
import re

from harness import ScratchTest, require
from lexers import printed_tokens, printing_grammar

# The pattern, the offset of its fault, and words of the message.
MALFORMED = [
    ("a(b", 1, "'(' has no ')'"),
    ("ab)", 2, "')' has no '('"),
    ("?a", 0, "nothing stands before"),
    ("a|+", 2, "nothing stands before"),
    ("a**", 2, "put it in parentheses"),
    ("a.*?b", 2, "lazy repetition"),
    ("a^b", 1, "can only begin an alternative"),
    ("a$", 1, "anchor '$'"),
    ("a{DIGIT}", 1, "no %pattern is named DIGIT"),
    ("a{DIGIT", 1, "has no '}'"),
    ("a{,3}", 1, "a count is written"),
    ("a{3", 1, "a count is written"),
    ("a{3,x}", 1, "a count is written"),
    ("a{3,2}", 1, "counts run backwards"),
    ("a{1001}", 1, "up to 1000"),
    ("a(?<=b)", 1, "only (?:x), (?i:x), (?=x) and (?!x)"),
    ("a(?=b)c", 1, "can only end an alternative"),
    ("a(?=b*)", 1, "tests nothing"),
    ("a(?=b(?!c))", 1, "a lookahead can hold no"),
    ("(a(?=b))+", 0, "cannot be repeated"),
    ("(a)\\1", 3, "back references"),
    ("a\\b", 1, "word boundaries"),
    ("\\p{Leter}", 0, "no property 'Leter'"),
    ("\\pL", 0, "written in braces"),
    ("é\\q", 1, "unknown escape"),
    ("a\\z", 1, "(?!.|\\n) ends the input"),
    ("\\U0001f600", 0, "as in \\u{1f600}"),
    ("\\xg", 0, "hex digits"),
    ("\\u12", 0, "four hex digits"),
    ("\\u{110000}", 0, "not a Unicode character"),
    ("\\ud800", 0, "not a Unicode character"),
    ("\\400", 0, "up to \\377"),
    ("[a-cz-x]", 4, "range runs backwards"),
    ("[a-\\d]", 1, "cannot end in a class"),
    ("[[:letter:]]", 1, "unknown character class"),
    ("[:alpha:]", 0, "goes inside brackets"),
    ("a[^\\s\\S]", 1, "holds no character"),
    ("[é\\xff]", 0, "both bytes and characters"),
    ("(" * 201 + "a" + ")" * 201, 200, "more than 200 deep"),
]


class BadPatterns(ScratchTest):
    def refusal(self, declarations, rules="s : A ;"):
        self.write("g.y", f"{declarations}\n%%\n{rules}\n")
        errors = self.slrc("g.y", status=1).stderr
        self.assertEqual(self.files(), ["g.y"])
        return errors

    def test_each_fault_is_reported_at_its_place_in_one_run(self):
        errors = self.refusal("\n".join(f"%skip /{row[0]}/" for row in MALFORMED), "s : ;")
        for line, (pattern, offset, words) in enumerate(MALFORMED, 1):
            with self.subTest(pattern):
                self.assertRegex(errors, f"g.y:{line}:{8 + offset}: error: .*{re.escape(words)}")
        self.assertEqual(errors.count("error: "), len(MALFORMED))

    def test_patterns_that_match_nothing(self):
        errors = self.refusal(
            "%skip /a*/\n%skip /a|/\n%skip /(a?b{0,2})+/\n%skip /^(?=a)/", "s : ;"
        )
        for line in range(1, 5):
            self.assertIn(
                f"g.y:{line}:8: error: the %skip pattern matches the empty string", errors
            )

    def test_checking_syntax_checks_patterns(self):
        self.write("g.y", "%token A /[a-z]+/\n%token B /if/\n%%\ns : A B ;\n")
        self.assertIn(
            "can never win",
            self.slrc("-fsyntax-only", "g.y", status=1, env={"RE2C": "./absent"}).stderr,
        )

    def test_a_lazy_repetition_gets_the_line_to_write(self):
        errors = self.refusal("%token A /a/\n%skip /\\/\\*.*?\\*\\//")
        self.assertIn("  %skip /\\/\\*/ %until /\\*\\//\n", errors)

    def test_a_token_named_as_in_a_header_of_the_scanners(self):
        self.write("g.y", '%token FILE "file"\n%skip / /\n%%\ns : FILE ;\n')
        self.assertIn("FILE is taken by <stdio.h>", self.slrc("-fsyntax-only", "g.y").stderr)

    def test_a_shadowed_pattern_names_the_winner(self):
        errors = self.refusal("%token A /[a-z]+/\n%token B /if|else/", "s : A B ;")
        self.assertIn("g.y:2:11: error: the pattern of B can never win", errors)
        self.assertIn("g.y:1:11: note: the pattern of A", errors)

    def test_several_rules_can_shadow_one_together(self):
        errors = self.refusal("%token A /a+/\n%skip /a|b|cd/", "s : A 'b' \"cd\" ;")
        self.assertIn("g.y:2:8: error: the %skip pattern can never win", errors)

    def test_two_literals_with_one_text(self):
        self.assertIn(
            'the literal "+" can never win', self.refusal("%token A /a/", "s : A '+' \"+\" ;")
        )

    def test_an_exploding_scanner_is_refused(self):
        for pattern in ("(a|b)*a(a|b){40}", "((a{1000}){1000}){1000}", "(((){1000}){1000}){1000}b"):
            errors = self.refusal(f"%token B /[a-z]/\n%token A /{pattern}/", "s : A B ;")
            self.assertIn("g.y:2:11: error: the pattern of A makes the scanner too large", errors)

    def test_warnings_of_what_is_never_used(self):
        require("re2c")
        self.write("g.y", "%token A /a/\n%token B\n%%\ns : A B ;\n%%\nvoid yyerror(char *m) {}\n")
        errors = self.slrc("g.y").stderr
        self.assertIn("g.y:2:8: warning: token B has no pattern", errors)
        self.assertIn("never calls yyerror", errors)


def random_pattern(generator, depth=0):
    """In the syntax that slrc and Python share."""
    atoms = ["a", "b", "é", "€", "😀", ".", "[ab]", "[^a]", "[b-€]", "[^é-€\\n]", "\\n", "\\w"]
    sequence = ""
    for _ in range(generator.randint(1, 3)):
        atom = generator.choice(atoms)
        if depth < 1 and generator.random() < 0.3:
            atom = f"({random_pattern(generator, 1)}|{random_pattern(generator, 1)})"
        sequence += atom + generator.choice(["", "", "", "", "*", "+", "?", "{2}", "{0,2}", "{2,}"])
    return sequence


class Matching(ScratchTest):
    def setUp(self):
        super().setUp()
        require("re2c")

    def tokens(self, patterns, text, skip=""):
        program = self.build(printing_grammar(patterns, skip), "--main")
        return [token[:2] for token in printed_tokens(self.execute(program, input=text).stdout)]

    def test_random_patterns_match_as_pythons_do(self):
        generator = random.Random(7)
        # A mark before each pattern keeps them apart, so that one scanner tests many.
        marks = [f"{number:02}" for number in range(40)]
        patterns = [f"{mark}({random_pattern(generator)})" for mark in marks] + ["[^;]"]
        compiled = [re.compile(pattern, re.ASCII) for pattern in patterns]
        text, expected = "", []
        for _ in range(2000):
            rest = generator.choice(marks) + "".join(generator.choices("abé€😀\n", k=6))
            # No pattern is let match NUL, so that none reaches the next mark.
            text += rest + "\0"
            while rest:
                length, number = max(
                    (length, -number)
                    for number in (marks.index(rest[:2]) if rest[:2] in marks else 40, 40)
                    for length in range(1, len(rest) + 1)
                    if compiled[number].fullmatch(rest, 0, length)
                )
                expected.append((-number, rest[:length].encode()))
                rest = rest[length:]
        patterns = [re.sub(r"\[\^", r"[^\\0", p.replace(".", "[^\\n]")) for p in patterns]
        self.assertGreater(sum(number < 40 for number, _ in expected), 500)
        self.assertEqual(self.tokens(patterns, text, skip="\\0"), expected)

    def test_classes_split_unicode_exactly(self):
        generator = random.Random(1)
        edges = {0x80, 0x800, 0xD7FF, 0xE001, 0x10000, 0x10FFFF, 0x1001, 0x3FFFF, 0x40040}
        edges |= {generator.randrange(0x80, 0xD000) for _ in range(10)}
        edges |= {generator.randrange(0x10000, 0x110000) for _ in range(10)}
        ranges = list(zip([0x21, *sorted(edges)], [*sorted(edges), 0x110000]))
        patterns = [f"[\\u{{{first:x}}}-\\u{{{end - 1:x}}}]+" for first, end in ranges]
        runs = [
            "".join(
                chr(c)
                for c in range(first, end)
                if c % 64 in (0, 63) or end - c < 70 or c - first < 70
            )
            for first, end in ranges
        ]
        runs = [run.encode(errors="ignore") for run in runs]
        self.assertEqual(self.tokens(patterns, b"".join(runs)), list(enumerate(runs)))

    def test_the_rest_of_the_syntax(self):
        cases = [
            ("(?i:select[a-c])x", "SeLeCtBx"),
            ("(?:1)[[:upper:][:digit:]_]+", "1A9_"),
            ("2[]a-][^]a]", "2]b"),
            ("3\\d\\D\\s\\S\\w\\W", "31é\t€_+"),
            ("4\\x41\\101\\0\\u00e9\\t", "4AA\0é\t"),
            ('5"\\/[/]\\.\\\\}] ', '5"//.\\}] '),
            ("6[\\x80-\\xff]+[^\\x00-\\xfd]", "6\udce9\udcc3\udcff"),
            ("7\\*\\/`'@epilogue@m4_dnl\\?\\?=", "7*/`'@epilogue@m4_dnl??="),
            ("8(|a)b{0}c", "8c"),
            ("9[[:cntrl:]][[:punct:]]{4}", "9\0!:[~"),
        ]
        texts = [text.encode(errors="surrogateescape") for _, text in cases]
        found = self.tokens([pattern for pattern, _ in cases], b";".join(texts), skip=";")
        self.assertEqual(found, list(enumerate(texts)))

    def test_long_and_deep_patterns_reach_re2c(self):
        deep = "(a" * 200 + ")+" * 200
        self.write("g.y", f'%token DEEP /{deep}/\n%%\ns : DEEP "{"q" * 10_000}" ;')
        self.assertEqual(self.slrc("g.y").stderr, "")

    def test_longest_then_literal_then_earlier(self):
        program = self.build(
            '%tree\n%token HEX /[a-f]+/\n%token NAME "name" /[a-z]+/\n%token DO "do"\n'
            '%skip / /\n%precedence "only"\n%%\n'
            's : (HEX | NAME | "do" | "add" | "*/\\"??=" %prec "only")* ;\n',
            "--main",
        )
        tree = self.execute(program, input='add added adds do name only */"??=').stdout
        self.assertEqual(
            [line.split()[0] for line in tree.splitlines()[1:]],
            ['"add"', "HEX", "NAME", "DO", "NAME", "NAME", '"*/\\"??="'],
        )
