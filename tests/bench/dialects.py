"""An outline as a grammar for yacc and for Lemon, with actions that compute the same checksum."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

from outline import ERROR, MIDRULE, Level, Outline, Rule, Token

PROLOGUE = """
int yylex(void);
void yyerror(const char *message);
int act(int rule, int operand);
extern unsigned checksum;
"""

LEMON_HEAD = """
%include {
#define NDEBUG
#include <assert.h>
#include <stddef.h>
""" + PROLOGUE + """}
%token_type {int}
%stack_size 10000
%syntax_error { yyerror("syntax error"); }
%stack_overflow { yyerror("stack overflow"); }
%code {
int yylval;
int yyparse(void) {
    yyParser parser;
    int token;
    ParseInit(&parser);
    do {
        token = yylex();
        Parse(&parser, token, yylval);
    } while (token);
    ParseFinalize(&parser);
    return 0;
}
}
"""

FIRST_TOKEN_NUMBER = 300

# The C of a rule's action, from the names of its result and of an operand, if it has one.
Action = Callable[[Rule, str, "str | None"], str]


def portable(outline: Outline) -> Outline:
    """The same grammar in what every tool reads: no aliases, %precedence or mid-rule actions."""
    tokens = tuple(
        Token(token.name, None if token.is_character else FIRST_TOKEN_NUMBER + index)
        for index, token in enumerate(outline.tokens)
    )
    levels = tuple(
        Level(level.kind.replace("%precedence", "%nonassoc"), level.tokens)
        for level in outline.levels
    )
    spelled = (part for rule in outline.rules for part in spell_out_midrules(rule))
    rules = tuple(replace(rule, label=label) for label, rule in enumerate(spelled, 1))
    return replace(outline, tokens=tokens, levels=levels, rules=rules)


def spell_out_midrules(rule: Rule) -> Iterator[Rule]:
    body = list(rule.body)
    for place, symbol in enumerate(rule.body):
        if symbol == MIDRULE:
            body[place] = f"midrule_{rule.label}_{place}"
            yield Rule(0, body[place], (), has_action=True)
    yield replace(rule, body=tuple(body))


def operand_places(outline: Outline) -> dict[Rule, int | None]:
    """For each rule, the place from 1 of the last symbol whose value its action can rely on."""
    unset = outline.symbols_without_value(lambda rule: rule.has_action, ERROR)
    return {
        rule: max((i for i, symbol in enumerate(rule.body, 1) if symbol not in unset), default=None)
        for rule in outline.rules
    }


def add_to_checksum(rule: Rule, result: str, operand: str | None) -> str:
    value = f"{operand} ^ {rule.label}" if operand else rule.label
    return f"{{ {result} = {value}; checksum = checksum * 33 + (unsigned){result}; }}"


def one_call(rule: Rule, result: str, operand: str | None) -> str:
    return f"{{ {result} = act({rule.label}, {operand or 0}); }}"


def yacc_text(outline: Outline, action: Action = add_to_checksum) -> str:
    places = operand_places(outline)
    rules = outline.rules_text(
        lambda rule, _: action(rule, "$$", f"${places[rule]}" if places[rule] else None)
    )
    return f"%{{{PROLOGUE}%}}\n{outline.declarations()}%%\n{rules}"


def yacc_codes(outline: Outline) -> dict[str, int]:
    return {
        token.name: token.number or ord(token.name[1:-1].encode().decode("unicode_escape"))
        for token in outline.tokens
    }


def lemon_codes(outline: Outline) -> dict[str, int]:
    """Lemon numbers tokens as it meets them, and `lemon_text` declares them all first."""
    return {token.name: code for code, token in enumerate(outline.tokens, 1)}


def lemon_text(outline: Outline, action: Action = add_to_checksum) -> str:
    tokens = {name: f"T{code}" for name, code in lemon_codes(outline).items()}
    names = {ERROR: ERROR, **tokens}
    names.update((head, f"n{index}") for index, head in enumerate(outline.rules_of))
    lines = [LEMON_HEAD, f"%token {' '.join(tokens.values())} UNRANKED."]
    for level in outline.levels:
        lines.append(f"{level.kind} {' '.join(names[token] for token in level.tokens)}.")
    lines.append(f"start ::= {names[outline.start]}.")
    for rule, place in operand_places(outline).items():
        head, body = names[rule.head], [names[symbol] for symbol in rule.body]
        # Lemon would rank a rule by its first token; yacc does by its last.
        ranked_by = rule.precedence or next((s for s in reversed(rule.body) if s in tokens), None)
        rank = tokens[ranked_by] if ranked_by else "UNRANKED"
        code = ""
        if rule.has_action:
            head += "(A)"
            code = action(rule, "A", "B" if place else None)
            if place:
                body[place - 1] += "(B)"
        lines.append(f"{head} ::= {' '.join(body)}. [{rank}] {code}")
    return "\n".join(lines) + "\n"
