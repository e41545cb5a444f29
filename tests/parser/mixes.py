"""One small grammar with any mix of features, and no C that a compiler could object to."""

from __future__ import annotations

from collections.abc import Mapping
from random import Random

Mix = Mapping[str, str]

PATTERNS = "%token NAME /[a-z]+/\n%skip /[ \\n]+/\n"

# The first choice is the plainest. A choice that begins with `-` is an option.
CHOICES = {
    "tokens": (
        "%token NAME",
        PATTERNS,
        PATTERNS + "%contextual",
        PATTERNS + "%caseless\n%token WORD /\\p{Lu}+(?!\\.)/\n%token TITLE /^#.*/",
        PATTERNS + "%skip /\\/\\*/ %until /\\*\\//\n%token LONG /\\[(=*)\\[/ %until /\\]\\1\\]/",
        PATTERNS + "%token '\"' %push text\n%mode text { %token TEXT /[^\"]+/ %token '\"' %pop }",
        PATTERNS + "%token TWO /\\.\\./ { yyless(1); yyqueue(NAME); }\n%eof { yyqueue(';'); }",
        PATTERNS + "%token DIGIT /[0-9]/ { if (*yytext == '0') YYABORT; }",
        "%token NAME /[a-z]+/\n%skip / +/\n%indent IN OUT NEWLINE\n%brackets '(' ')'",
    ),
    "tree": (
        "",
        "%tree",
        "%tree %define tree.trivia true",
        "%tree %define tree.compact true %define tree.data {long}",
        "%ast",
    ),
    "driver": (
        "",
        "%define parse.backend direct",
        "%define api.push-pull push",
        "%define api.push-pull both",
        "%glr-parser",
    ),
    "errors": (
        "",
        "%define parse.error simple",
        "%define parse.error verbose",
        "%define parse.error precise",
        "%define parse.repair true",
        "%define parse.repair true %define parse.error verbose",
    ),
    "recovery": ("", "list : list[first] error ';' ~node~ ;"),
    "start": ("", "%start list item"),
    "values": ("", "%union { char *text; } %type <text> NAME %destructor { free($$); } <text>"),
    "places": ("", "%locations"),
    "calls": ("", "%define api.pure full", "%parse-param {int *count}", "--main"),
    "names": ("", "%define api.prefix {calc}", "--bison"),
    "trace": ("", "%debug"),
}

RULES = """
list : item[first] ~node~ | list[first] "and" item[last] ~node~ ;
item : NAME[name] ~leaf~ | '(' separated(item, ',')?[items] ')' ~leaf~ ;
"""


def draw_mix(random: Random, wanted: Mix) -> Mix:
    """A feature that is not `wanted` is left plain at least a third of the time."""
    return {
        name: wanted.get(name, random.choice(choices) if random.random() < 2 / 3 else choices[0])
        for name, choices in CHOICES.items()
    }


def options_of(mix: Mix) -> list[str]:
    return [choice for choice in mix.values() if choice.startswith("-")]


def grammar_of(mix: Mix) -> str:
    declarations = [
        choice for name, choice in mix.items() if name != "recovery" and not choice.startswith("-")
    ]
    rules = RULES + mix["recovery"]
    has_ast = mix["tree"] == "%ast"
    rules = rules.replace("~node~", "-> list" * has_ast).replace("~leaf~", "-> item" * has_ast)
    return "\n".join([*declarations, "%%", rules])
