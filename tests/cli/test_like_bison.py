"""Command lines from Bison's manual succeed or fail as they do with Bison, and leave its files."""

import shutil

from harness import SLRC, ScratchTest, require

# Each is given with the grammar g.y. A word that ends in .y or the like takes its place.
COMMAND_LINES = """
    -d | -H | -Hx.h | --header=x.h | --defines | -dv | -g | -gx.dot | --graph=x | -dvg -o x.tab.c++
    -d g.ypp | -d g.y++ | -dv -b x g.yxx | -d sub/g.y | -dv -o sub/x | -dv -y | -dv -y -b x
    -d -y g.ypp | -dv --fixed-output-files | -o x.c --fixed-output-files | -v --report-file=x
    --report-file=x | -rstate | -ritemset | -rlookahead | -rsolved | -rcex | -rall | -rnone
    -rall,no-cex | -rno-cex | -v -rno-cex | -rall,no-all | -rno-none | -v -rnone | -rall,,solved
    --report= | -rother | -fcaret | -fno-caret | -fnone | -fno-all | -fno-fixit | -fsyntax-only
    -fsyntax-only,none | -fsyntax-only -fno-syntax-only | --feature= | -fother
    -W | -Wall, | --warnings= | -Wno-cex | -Wnone,error | -Werror=yacc,conflicts-sr | -Wno-error=all
    -Wsuch | --color | --color=never | --color=tty | -t | -k | -l | --locations
    -LC | --language=c | -Syacc.c | -p x | -Mold=new | -M= | -Mold | -Dparse.trace | -Dapi.pure=
    -Dapi.prefix={x} -Dapi.prefix={z} | -Dlr.type=lalr | -Dlr.type=ielr | -Flr.type=ielr | -Dsuch
    --verb | --out=x.c | --def | -n | --raw | g.y g.y | -h | -V | --help | --version
"""


class LikeBison(ScratchTest):
    def outcome(self, program, arguments):
        shutil.rmtree(self.folder)
        for name in "g.y", "g.ypp", "g.y++", "g.yxx", "sub/g.y":
            self.write(name, "%define lr.type lalr\n%%\ns : 'a' ;\n")
        grammar = [] if "g.y" in arguments else ["g.y"]
        result = self.execute(program, *arguments.split(), *grammar, status=None)
        return result.status == 0, self.files()

    def test_command_lines(self):
        require("bison")
        for arguments in " | ".join(COMMAND_LINES.strip().splitlines()).split(" | "):
            with self.subTest(arguments):
                ours = self.outcome(SLRC.parent / "compat/bison", arguments)
                self.assertEqual(ours, self.outcome("bison", arguments))
