"""Grammars that accept any tokens and print them, for testing the scanner alone."""

from __future__ import annotations

from collections.abc import Sequence

from harness import ROOT

CONFIG = (ROOT / "examples" / "config" / "config.y").read_text(encoding="utf-8")
BACK_ENDS = ["-Dparse.backend=table", "-Dparse.backend=direct"]


def printing_grammar(patterns: Sequence[str], skip: str = "") -> str:
    """For each token, its program prints the pattern's number, the text in hex and the range."""
    declarations = "".join(
        f"%token T{number} /{pattern}/ {{ show({number}, yytext, yyleng, &@$); }}\n"
        for number, pattern in enumerate(patterns)
    )
    tokens = " | ".join(f"T{number}" for number in range(len(patterns)))
    return f"""{declarations}{f'%skip /{skip}/' if skip else ''}
%code {{
#include <stdio.h>
static void show(int number, const char *text, int length, const YYLTYPE *at)
{{
    printf("%d ", number);
    while (length-- > 0)
        printf("%02x", (unsigned char)*text++);
    printf(" %d:%d-%d:%d\\n", at->first_line, at->first_column, at->last_line, at->last_column);
}}
}}
%%
text : ({tokens} | error)* ;
"""


def printed_tokens(output: str) -> list[tuple[int, bytes, str]]:
    rows = (line.split() for line in output.splitlines())
    return [(int(number), bytes.fromhex(text), place) for number, text, place in rows]


# Parses each argument, and prints a line for it: what the actions and reports say, and the status.
ARGUMENTS_PROLOGUE = r"""%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define SAY(words) printf("%s ", words)
#define YYPRINT_ERROR(name, at, words) \
    printf("[%d:%d %s] ", (at)->first_line, (at)->first_column, words)
}
"""
ARGUMENTS_MAIN = r"""%%
int main(int count, char **texts)
{
    int i;
    for (i = 1; i < count; i++)
        printf("=%d\n", yyparse_string(texts[i], strlen(texts[i]), "text"));
    return 0;
}
"""
