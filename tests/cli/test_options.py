"""How the command line is read, what is refused, and what each option does."""

import os
import pty
import subprocess

from harness import SLRC, ScratchTest, require
from samples import AMBIGUOUS, COUNTER, SUM_BNF


class OptionTest(ScratchTest):
    def setUp(self):
        super().setUp()
        self.write("g.y", COUNTER)


class Spelling(OptionTest):
    def test_a_good_run_prints_nothing_and_writes_a_working_parser(self):
        result = self.slrc("g.y")
        self.assertEqual((result.stdout, result.stderr), ("", ""))
        self.assertEqual(self.execute(self.compile("parser.c"), "aaa").stdout, "3\n")

    def test_all_spellings_agree(self):
        spellings = [
            "-d -v -o x.c g.y",
            "-dvox.c g.y",
            "g.y -dvo x.c",
            "--header g.y --verbose --output x.c",
            "--defines --verb --out=x.c -- g.y",
            "-Hx.h -r state --output-file=x.c g.y",
            "-o other.c --defines=x.h --report=solved,cex -o x.c g.y",
        ]
        results = set()
        for number, spelling in enumerate(spellings):
            self.write(f"{number}/g.y", COUNTER)
            self.slrc(*spelling.split(), cwd=str(number))
            names = sorted(os.listdir(self.folder / str(number)))
            self.assertEqual(names, ["g.y", "x.c", "x.h", "x.output"], spelling)
            results.add(tuple(self.read(f"{number}/{name}") for name in names))
        self.assertEqual(len(results), 1)

    def test_names_with_a_leading_dash(self):
        self.write("-g.y", COUNTER)
        self.slrc("-o", "-x.c", "--", "-g.y")
        self.assertEqual(self.execute(self.compile("./-x.c"), "a").stdout, "1\n")

    def test_standard_input_and_output(self):
        self.slrc("-l", "g.y")
        piped = self.slrc("-l", "-o", "-", "-", input=COUNTER).stdout
        self.assertEqual(self.files(), ["g.y", "parser.c"])
        self.write("piped.c", piped)
        self.assertEqual(self.execute(self.compile("piped.c"), "aa").stdout, "2\n")

    def test_notation_of_standard_input(self):
        self.write("sum.bnf", SUM_BNF)
        expected = self.slrc("--show=prt", "sum.bnf").stdout
        for notation, text in ("bnf", SUM_BNF), ("grm", "#E #T + #E\n#E #T\n#T x\n"):
            shown = self.slrc("--show=prt", f"--notation={notation}", "-", input=text).stdout
            self.assertEqual(shown, expected)


class WrongCommandLines(OptionTest):
    def check(self, cases):
        for arguments, message in cases.items():
            with self.subTest(arguments):
                result = self.slrc(*arguments.split(), status=2)
                self.assertTrue(result.stderr.startswith("slrc: error: "), result.stderr)
                self.assertIn(message, result.stderr)
                self.assertEqual((result.stdout, self.files()), ("", ["g.y"]))

    def test_mistakes(self):
        self.check({
            "": "no grammar file",
            "g.y h.y": "'g.y' and 'h.y'",
            "-dq g.y": "unknown option '-q' in '-dq'",
            "--verbsoe g.y": "did you mean '--verbose'?",
            "--def g.y": "ambiguous: it begins --defines, --define",
            "--=x g.y": "'--' is ambiguous",
            "g.y -o": "-o needs a value: FILE",
            "--output= g.y": "--output needs a value",
            "--yacc=yes g.y": "--yacc takes no value",
            "--lr=glr g.y": "auto, lr0, slr, lalr, ielr, canonical-lr",
            "--show=sets,tabel g.y": "did you mean 'table'?",
            "--show=s g.y": "it begins sets, states",
            "--show=sets, g.y": "unknown --show value ''",
            "-Wno-such g.y": "unknown warning category 'such'",
            "--max-states=0 g.y": "a number from 1 to",
            "--max-states=99999999999 g.y": "a number from 1 to",
            "--sentences=3x g.y": "not '3x'",
            "--sentences=1 --seed=-1 g.y": "not '-1'",
            "--sentences=1 --seed=18446744073709551616 g.y": "a number from 0 to",
            "-M old g.y": "OLD=NEW",
            "-D=1 g.y": "NAME or NAME=VALUE",
            "-p a-b g.y": "C name",
            "--seed=1 g.y": "only with --sentences",
            "--try a --try b g.y": "twice",
            "--try a --try-file b g.y": "exclude each other",
            "--try-file - -": "standard input",
            "--show=sets -o x.c g.y": "-o names the parser",
        })

    def test_what_slrc_lacks_is_refused_by_name(self):
        self.check({
            "--xml g.y": "--xml is not supported\n  fix: use --show=json",
            "-dx g.y": "-x is not supported",
            "--update g.y": "--update is not supported",
            "--print-datadir": "--print-datadir is not supported",
            "-L c++ g.y": "'c++' is not supported",
            "-S lalr1.cc g.y": "lalr1.cc is not supported",
            "--skeleton=glr.cc g.y": "glr.cc is not supported",
            "-ffixit g.y": "the feature fixit is not supported",
            "-fall g.y": "fixit, which is part of all, is not supported",
        })

    def test_unreadable_inputs_are_failures(self):
        for arguments in "absent", "g.y -S absent", "g.y --try-file absent":
            result = self.slrc(*arguments.split(), status=1)
            self.assertIn("slrc: error: cannot read absent: No such file", result.stderr)
            self.assertEqual(self.files(), ["g.y"])


class ParserOptions(OptionTest):
    def symbols(self, *options):
        require("nm")
        self.slrc(*options, "g.y")
        listing = self.execute("nm", self.compile("-c", "parser.c")).stdout
        return {line.split()[-1] for line in listing.splitlines()}

    def test_name_prefix(self):
        self.assertLessEqual({"zzparse", "zzlval"}, self.symbols("-p", "zz"))
        self.write("g.y", '%name-prefix "mine"\n' + COUNTER)
        self.assertIn("mineparse", self.symbols("-p", "zz"))

    def test_debug_and_locations(self):
        self.assertFalse({"yydebug", "yylloc"} & self.symbols("-Lc", "-S", "yacc.c"))
        self.assertIn("yydebug", self.symbols("-t"))
        self.assertIn("yylloc", self.symbols("--locations"))

    def test_token_table(self):
        grammar = COUNTER.replace("return yyparse();", "return puts(yytname[3]) < 0;")
        self.assertEqual(self.execute(self.build(grammar, "-k")).stdout, "LETTER\n")

    def test_definitions(self):
        self.assertIn("abparse", self.symbols("-Dapi.prefix={ab}"))
        self.write("g.y", "%define api.prefix {cd}\n" + COUNTER)
        self.assertIn("api.prefix", self.slrc("-Dapi.prefix={ab}", "g.y", status=1).stderr)
        self.assertIn("abparse", self.symbols("-F", "api.prefix={ab}"))

    def test_method_beats_the_grammar(self):
        self.write("g.y", "%define lr.type lalr\n%%\ns : a a ;\na : 'a' a | 'b' ;\n")
        self.assertRegex(self.slrc("--show=prt", "g.y").stdout, "^7 ")
        self.assertRegex(self.slrc("--show=prt", "--lr=canonical-lr", "g.y").stdout, "^10 ")

    def test_state_limit(self):
        result = self.slrc("--max-states=3", "-dv", "g.y", status=1)
        self.assertRegex(result.stderr, r"more than 3 states\n  fix: .*--max-states")
        self.assertEqual(self.files(), ["g.y"])
        self.slrc("--max-states=30", "g.y")

    def test_own_skeleton(self):
        self.write("mine.m4", "m4_eval(6 * 7) by m4\n")
        self.slrc("--skeleton=mine.m4", "g.y")
        self.assertIn("42 by m4", self.read("parser.c"))

    def test_syntax_only(self):
        self.slrc("-fsyntax-only", "-dv", "g.y", env={"M4": "absent"})
        self.write("g.y", "%expect 0\n" + AMBIGUOUS)
        self.slrc("-fsyntax-only", "-dv", "g.y", status=1)
        self.assertEqual(self.files(), ["g.y"])

    def test_report_parts(self):
        def report(*options):
            return self.slrc(*options, "--report-file=-", "g.y").stdout

        self.assertLess(len(report("-v")), len(report("-r", "itemsets")))
        self.assertLess(len(report("-r", "itemsets")), len(report("-r", "all")))
        self.assertEqual(report("-r", "all"), report("-r", "itemsets", "-r", "lookaheads"))
        self.assertEqual(report("-r", "all,none,states"), report("-v"))


class Inspection(OptionTest):
    def test_needs_no_m4_and_passes_over_conflicts(self):
        self.write("g.y", "%expect 0\n%verbose\n%defines\n" + AMBIGUOUS)
        for option in "--show=table", "--try=x + x", "--sentences=2":
            result = self.slrc(option, "g.y", env={"M4": "absent"})
            self.assertIn("x", result.stdout)
            self.assertEqual((result.stderr, self.files()), ("", ["g.y"]))

    def test_views_come_in_the_order_asked(self):
        first, second = (self.slrc(f"--show={view}", "g.y").stdout for view in ("prt", "sets"))
        self.assertEqual(self.slrc("--show=prt,sets", "g.y").stdout, f"{first}\n{second}")

    def test_trials(self):
        self.write("sum.bnf", SUM_BNF)
        accepted = self.slrc("--try", "x + x", "sum.bnf").stdout
        self.assertIn("accept", accepted)
        self.assertEqual(self.slrc("--try-file", "-", "sum.bnf", input="x + x").stdout, accepted)
        self.assertIn("<try>:1:3: error: ", self.slrc("--try", "x x", "sum.bnf", status=1).stderr)
        self.assertIn("error: ", self.slrc("--try", "", "sum.bnf", status=1).stderr)

    def test_a_grammar_with_patterns_is_tried_on_real_text(self):
        require("re2c")
        self.write("g.y", "%token NUMBER /[0-9]+/\n%skip / +/\n%%\ns : NUMBER '+' NUMBER ;\n")
        self.assertRegex(self.slrc("--try", "12+ 345", "g.y").stdout, "NUMBER.*345")
        self.assertIn("<try>:1:4: error: ", self.slrc("--try", "12 345", "g.y", status=1).stderr)

    def test_seed(self):
        self.write("g.y", "%%\ns : 'a' | 'b' | '(' s s ')' ;\n")
        plain, one, two = (
            self.slrc("--sentences=20", *seed, "g.y").stdout
            for seed in ([], ["--seed=1"], ["--seed=2"])
        )
        self.assertEqual(len(plain.splitlines()), 20)
        self.assertEqual(plain, one)
        self.assertNotEqual(one, two)


class Messages(OptionTest):
    def on_terminal(self, *arguments, **variables):
        ours, theirs = pty.openpty()
        env = {**os.environ, "TERM": "xterm", "NO_COLOR": "", **variables}
        subprocess.run([SLRC, *arguments], stderr=theirs, cwd=self.folder, env=env)
        os.close(theirs)
        with open(ours, "rb", buffering=0) as terminal:
            return terminal.read(4096).decode()

    def test_colour(self):
        self.assertIn("\033[", self.on_terminal("absent"))
        self.assertIn("\033[", self.slrc("--color", "absent", status=1).stderr)
        self.assertIn("\033[", self.on_terminal("--color=always", "absent", NO_COLOR="1"))
        self.assertNotIn("\033[", self.slrc("--color=auto", "absent", status=1).stderr)
        self.assertNotIn("\033[", self.on_terminal("--color=never", "absent"))
        self.assertNotIn("\033[", self.on_terminal("absent", NO_COLOR="1"))
        self.assertNotIn("\033[", self.on_terminal("absent", TERM="dumb"))

    def test_caret(self):
        self.write("g.y", "%%\ns : missing ;\n")
        self.assertIn("^~~", self.slrc("g.y", status=1).stderr)
        self.assertNotIn("^~~", self.slrc("-fno-caret", "g.y", status=1).stderr)

    def test_version(self):
        self.assertRegex(self.slrc("-V").stdout, r"\Aslrc \d+\.\d+\.\d+\n\Z")
        for name in "bison", "yacc":
            first, second = self.execute(SLRC.parent / "compat" / name, "-V").stdout.splitlines()
            self.assertEqual(first, "bison (GNU Bison) 3.8.2")
            self.assertIn("slrc", second)
            self.assertNotRegex(second, r"(?i)gnu|bison|\d")
