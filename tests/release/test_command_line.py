"""Every option of 0.1.0 does what it did, and the outputs have the names that they had."""

from harness import SLRC, ScratchTest
from release import OLD_SKELETON

GRAMMAR = "%token WORD\n%%\nwords : WORD | words WORD ;\n"

OUTPUT_NAMES = {
    "calc.y": "parser.c parser.h parser.output parser.gv parser.html",
    "-o x.c calc.y": "x.c x.h x.output x.gv x.html",
    "--output=x.tab.cpp calc.y": "x.tab.cpp x.tab.hpp x.output x.gv x.html",
    "--output-file=x.cc calc.y": "x.cc x.hh x.output x.gv x.html",
    "-b x calc.y": "x.tab.c x.tab.h x.output x.gv x.html",
    "--yacc --file-prefix=x calc.y": "x.tab.c x.tab.h x.output x.gv x.html",
    "-y calc.y": "y.tab.c y.tab.h y.output y.gv y.html",
    "--bison calc.y": "calc.tab.c calc.tab.h calc.output calc.gv calc.html",
    "--bison calc.yy": "calc.tab.cc calc.tab.hh calc.output calc.gv calc.html",
    "-Ha --report-file=b -gc --html=d calc.y": "parser.c a b c d",
    "--header=a --graph=c calc.y": "parser.c a parser.output c parser.html",
    "--defines=a calc.y": "parser.c a parser.output parser.gv parser.html",
}

# The spellings of an option, and a pattern that the parser matches only with the option.
MARKS = {
    ("-p my", "--name-prefix=my"): "myparse",
    ("-Dapi.prefix={my}", "--define=api.prefix={my}"): "MYSTYPE",
    ("-Fapi.prefix={my}", "--force-define=api.prefix={my}"): "MYSTYPE",
    ("-M calc=other", "--file-prefix-map=calc=other"): r"other\.y",
    ("-l", "--no-lines"): r"(?s)\A(?!.*#line)",
    ("-t", "--debug"): r"define YYDEBUG 1",
    ("-y", "--yacc"): r"define WORD 258",
    ("--locations",): r"YYLTYPE yylloc",
    ("--main",): r"int main\(",
    ("-S own.m4", "--skeleton=own.m4"): "my own",
}

# Options with each of their values, where other tests see what they do.
ACCEPTED = {
    "--report=": "states itemsets lookaheads solved counterexamples cex all none",
    "-r": "all",
    "--lr=": "auto lr0 slr lalr ielr canonical-lr",
    "--show=": "grammar sets states table ll1 class prt json dot",
    "--color=": "always never auto yes no tty",
    "--feature=": "caret no-caret diagnostics-show-caret none syntax-only",
    "--warnings=": "conflicts-sr conflicts-rr counterexamples cex cycle dangling-alias deprecated"
    " empty-rule lalr-loss midrule-values other precedence c-names yacc all everything none"
    " error no-error no-other error=cycle no-error=cycle",
    "--language=": "c",
    "": "-Lc -k --token-table --verbose --header --graph --color -f -W --verify",
}


class CommandLine(ScratchTest):
    def setUp(self):
        super().setUp()
        self.write("calc.y", "%{\n/* code */\n%}\n" + GRAMMAR)

    def test_output_names(self):
        self.write("calc.yy", GRAMMAR)
        for arguments, names in OUTPUT_NAMES.items():
            self.slrc("-dvg", "--html", *arguments.split())
            self.assertEqual(self.files(), sorted(["calc.y", "calc.yy", *names.split()]))
            for name in names.split():
                (self.folder / name).unlink()

    def test_the_links_stand_in(self):
        links = self.slrc("--print-compat-dir").stdout.rstrip("\n")
        self.execute(f"{links}/yacc", "calc.y")
        self.execute(f"{links}/bison", "calc.y")
        self.assertEqual(self.files(), ["calc.tab.c", "calc.y", "y.tab.c"])
        version = self.execute(f"{links}/bison", "--version").stdout
        self.assertTrue(version.startswith("bison (GNU Bison) 3.8.2\n"))

    def test_options_that_change_the_parser(self):
        self.write("own.m4", "/* my own */\n" + OLD_SKELETON.read_text())
        plain = self.slrc("-o", "-", "calc.y").stdout
        for spellings, mark in MARKS.items():
            self.assertNotRegex(plain, mark)
            for option in spellings:
                self.assertRegex(self.slrc(*option.split(), "-o", "-", "calc.y").stdout, mark)

    def test_values(self):
        for option, values in ACCEPTED.items():
            for value in values.split():
                self.slrc(option + value, "calc.y")

    def test_notations(self):
        for notation, text in ("y", "%%\ns : 'x' ;"), ("bnf", "s -> x"), ("grm", "#s x"):
            self.slrc(f"--notation={notation}", "--try=x", "-", input=text)

    def test_trials_and_sentences(self):
        self.write("sentence", self.slrc("--sentences=1", "--seed=7", "calc.y").stdout)
        self.assertIn("WORD", self.slrc("--try-file=sentence", "calc.y").stdout)
        self.assertEqual(self.files(), ["calc.y", "sentence"])

    def test_exit_statuses(self):
        self.slrc("--max-states=2", "calc.y", status=1)
        self.slrc("--try=", "calc.y", status=1)
        self.slrc("-Werror", "-", input="%%\ns : s s | 'x' ;", status=1)
        self.slrc("--no-such-option", "calc.y", status=2)
        for option in "-h", "--help", "-V", "--version":
            self.assertIn("slrc", self.execute(SLRC, option).stdout)

    def test_programs_named_by_the_environment(self):
        self.write("patterns.y", "%skip / /\n%%\ns : 'x' ;")
        for variable in "M4", "RE2C":
            failure = self.slrc("patterns.y", env={variable: "./absent"}, status=1)
            self.assertIn("./absent", failure.stderr)
