"""Small programs around a few rules, for the tests of generated parsers."""

from __future__ import annotations

from pathlib import Path

BACK_ENDS = ("table", "direct")

PROLOGUE = r"""
%{
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void yyerror(const char *message);
%}
"""

# Each byte of the input is a token whose value is its place, counted from 1.
EPILOGUE = r"""
int yylex(void) {
    static int place;
    int c = getchar();
    yylval = ++place;
    return c == EOF ? 0 : c;
}
void yyerror(const char *message) { printf("[%s]", message); }
int main(void) {
    printf("=%d", yyparse());
    return 0;
}
"""


def program(rules: str, declarations: str = "", epilogue: str = EPILOGUE) -> str:
    return f"{PROLOGUE}{declarations}\n%%\n{rules}\n%%{epilogue}"


def lists_grammar(directives: str) -> str:
    return directives + "\n" + Path(__file__).with_name("lists.y").read_text()


# Between them these use every part of the skeleton, and each part with and without the others.
KINDS_OF_PARSER = (
    "",
    "%define parse.backend direct",
    "%locations %define parse.error verbose %define parse.lac full %debug",
    "%define parse.backend direct %define api.pure full %locations"
    " %define parse.error precise %debug",
    "%define api.pure full %locations %define api.push-pull both %define parse.error detailed",
    "%define api.push-pull both %define parse.lac full %define parse.error custom"
    " %code top {\n#define CUSTOM_MESSAGES\n}",
)
