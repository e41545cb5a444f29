"""A user's project with a grammar and a lexer, and copies of slrc's own source."""

from __future__ import annotations

import os
import re
import shutil
from pathlib import Path

from harness import ROOT, ScratchTest

GRAMMAR = r"""%{
#include <stdio.h>
#include "lexer.h"
%}
%token DIGIT
%%
line : sum { printf("%d\n", $1); } ;
sum : DIGIT | sum DIGIT { $$ = $1 + $2; } ;
"""

LEXER_HEADER = "int yylex(void);\nvoid yyerror(const char *message);\n"

LEXER = r"""#include <stdio.h>
#include "lexer.h"
#include "HEADER"
int yylex(void) { yylval = getchar() - '0'; return yylval >= 0 ? DIGIT : 0; }
void yyerror(const char *message) { puts(message); }
int main(void) { return yyparse(); }
"""

CMAKE_OPENING = "cmake_minimum_required(VERSION 3.16)\nproject(calc C)\n"


def links_in(page: Path) -> set[Path]:
    text = re.sub(r"(?ms)^```.*?^```$|`[^`]*`", "", page.read_text(encoding="utf-8"))
    targets = re.findall(r"\[[^][]*\]\(([\w./-]+)(?:#[\w-]+)?\)", text)
    return {page.parent / target for target in targets}


def manual_blocks(language: str) -> list[str]:
    manual = (ROOT / "doc/building.md").read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", manual, re.M | re.S)


def path_with(folder: str | Path) -> dict[str, str]:
    return {"PATH": f"{folder}{os.pathsep}{os.environ['PATH']}"}


class ProjectTest(ScratchTest):
    def write_project(self, folder: str, header: str, files: dict[str, str]) -> None:
        lexer = LEXER.replace("HEADER", header)
        sources = {"calc.y": GRAMMAR, "lexer.h": LEXER_HEADER, "lexer.c": lexer}
        for name, text in {**sources, **files}.items():
            self.write(Path(folder, name), text)

    def check_program(self, path: str, answer: int = 9) -> None:
        self.assertEqual(self.execute(self.folder / path, input="234").stdout, f"{answer}\n")

    def copy_source(self, name: str) -> Path:
        """Without the tests, which so cannot be needed."""
        for folder in "src", "skeletons", "bootstrap", "doc", "examples":
            shutil.copytree(ROOT / folder, self.folder / name / folder)
        for file in "CMakeLists.txt", "LICENSE":
            shutil.copy(ROOT / file, self.folder / name)
        return self.folder / name

    def cmake_build(self, source: str | Path, build: str, *options: str) -> str:
        """Returns what the build printed."""
        self.execute("cmake", "-S", source, "-B", build, *options)
        return self.execute("cmake", "--build", build, "--parallel", "2").stdout
