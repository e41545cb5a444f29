"""Grammars made into programs that parse their argument, a character a token."""

from harness import ScratchTest

PROLOGUE = r"""
%code {
#include <stdio.h>
#include <stdlib.h>
static int yylex(void);
static void yyerror(const char *message);
}
"""

EPILOGUE = r"""
%%
static const char *input;
static void yyerror(const char *message) { printf("%s ", message); }
static int yylex(void) {
    int c = *input ? *input++ : 0;
    LEXER
    return c;
}
int main(int count, char **words) {
    input = words[count - 1];
    yyparse();
    return 0;
}
"""


def program(grammar: str, lexer: str = "yylval = c - '0';") -> str:
    """`lexer` is C that sees the character as `c`, and may set `yylval` or return a token."""
    return PROLOGUE + grammar + EPILOGUE.replace("LEXER", lexer)


class ProgramTest(ScratchTest):
    def outputs(self, text: str, *inputs: str) -> list[str]:
        parser = self.build(text)
        return [self.execute(parser, sentence).stdout for sentence in inputs]
