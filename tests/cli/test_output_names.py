"""Which files a run writes, and the file names inside them."""

import re
import shutil

from harness import ROOT, SLRC, ScratchTest, require
from samples import AMBIGUOUS, COUNTER

BISON, YACC = SLRC.parent / "compat/bison", SLRC.parent / "compat/yacc"


class OutputNames(ScratchTest):
    def written(self, *command, directive=""):
        """The grammar's name is the last word of the command."""
        shutil.rmtree(self.folder)
        (self.folder / "out").mkdir(parents=True)
        self.write(command[-1], f"{directive}\n%%\ns : 'a' ;\n")
        self.execute(*command)
        return [name for name in self.files() if name != command[-1]]

    def test_the_table_in_the_manual(self):
        manual = (ROOT / "doc/command-line.md").read_text()
        rows = re.findall(r"^\| `slrc (.*?)` \| (.*) \|$", manual, re.M)
        self.assertGreater(len(rows), 5)
        for arguments, cells in rows:
            names = cells.split(" | ")
            self.assertEqual(self.written(SLRC, *arguments.split()), names[:1])
            everything = self.written(SLRC, "-dvg", "--html", *arguments.split())
            self.assertEqual(everything, sorted(names))

    def test_run_as_yacc(self):
        self.assertEqual(self.written(YACC, "-dv", "in/g.y"), ["y.output", "y.tab.c", "y.tab.h"])

    def test_run_as_bison_it_names_files_as_bison_does(self):
        require("bison")
        cases = [(arguments, "") for arguments in [
            "in/g.y", "g.ypp", "g.y++", "g.Y", "g", "g.a.y", "g.tab.y", "-y g.yy", "-b out/p g.yy",
            "-y -b p g.y", "-o out/x.tab.c g.y", "-o x_tab.c g.y", "-o x.cc g.y", "-o x g.yy",
            "-o x.c -b p g.y", "-Hout/h.h --graph=a.dot --report-file=r g.y", "-r none g.y",
            "-r none --report-file=r g.y",
        ]]
        cases += [
            ("-o x.c g.y", '%output "a.c"'),
            ("-b x g.y", '%file-prefix "a"'),
            ("--defines=x.h g.y", '%defines "a.h"'),
            ("g.y", "%yacc"),
        ]
        for arguments, directive in cases:
            with self.subTest(arguments=arguments, directive=directive):
                ours, theirs = (
                    self.written(program, "-dvg", *arguments.split(), directive=directive)
                    for program in (BISON, "bison")
                )
                self.assertEqual(ours, theirs)

    def test_extensions_that_bison_would_give_to_both_parser_and_header(self):
        self.assertEqual(self.written(BISON, "-d", "g.gram"), ["g.tab.c", "g.tab.h"])
        self.assertEqual(self.written(SLRC, "-do", "x.txt", "g.y"), ["x.h", "x.txt"])

    def test_directives_ask_for_files(self):
        names = self.written(SLRC, "g.y", directive="%header %verbose")
        self.assertEqual(names, ["parser.c", "parser.h", "parser.output"])

    def test_unexpected_conflicts_leave_the_report_but_no_parser(self):
        self.write("g.y", "%expect 0\n" + AMBIGUOUS)
        self.slrc("-dv", "g.y", status=1)
        self.assertEqual(self.files(), ["g.y", "parser.output"])


class NamesInside(ScratchTest):
    def generate(self, name, *options):
        folder = self.write(f"{name}/g.y", COUNTER).parent
        options = [option.format(folder) for option in options]
        self.slrc(*options, "-do", folder / "g.c", folder / "g.y")
        return self.read(folder / "g.c"), self.read(folder / "g.h")

    def test_include_guards_hold_no_folder(self):
        guards = [re.findall(r"#\s*ifndef .*", self.generate(name)[1]) for name in ("one", "two")]
        self.assertTrue(guards[0])
        self.assertEqual(guards[0], guards[1])

    def test_the_same_bytes_from_any_folder(self):
        self.assertNotEqual(self.generate("one"), self.generate("two"))
        for option in "-l", "--file-prefix-map={}=src":
            self.assertEqual(self.generate("one", option), self.generate("two", option))

    def test_the_first_map_that_fits_is_used(self):
        parser, _ = self.generate("one", "-M/elsewhere=no", "-M{}=first", "-M{}/g=second")
        self.assertEqual(set(re.findall(r'#line \d+ "(.*)"', parser)), {"first/g.y", "first/g.c"})

    def test_awkward_names_stay_text(self):
        for name in 'a "b" \\c', "x*/y", "??/", "`m4_dnl'", "ü\n$1":
            with self.subTest(name):
                self.write(f"{name}g.y", COUNTER.replace('"%d\\n", $1', '"%s", __FILE__'))
                self.slrc("-do", f"{name}g.c", f"{name}g.y")
                program = self.compile("-std=c99", f"{name}g.c")
                self.assertEqual(self.execute(program, "a").stdout, f"{name}g.y")
                self.compile("-std=c99", "-fsyntax-only", f"{name}g.h")
