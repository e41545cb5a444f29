"""However an operator is wrapped in groups and templates, it binds as it was declared to.

SEED and COUNT in the environment give other and longer runs.
"""

import os
import random

from harness import STRICT_FLAGS, ScratchTest

SEED = int(os.environ.get("SEED", 1))
COUNT = int(os.environ.get("COUNT", 25))
OPERATORS = "+-*/^&"

FRAME = r"""
%code {
#include <stdio.h>
static int yylex(void);
static void yyerror(const char *message) { printf("%s", message); }
}
%expect 0
%rule %inline same(X) : X ;
%rule %inline either(X, Y) : X | Y { $$ = $Y; } ;
%rule infix(E, OP) : E OP E { putchar($OP); } ;
%rule %inline inline_infix(E, OP) : E OP E { putchar($OP); } ;
DECLARATIONS
%%
RULES
%%
static int yylex(void) {
    yylval = getchar();
    return yylval == EOF ? 0 : yylval;
}
int main(void) { return yyparse(); }
"""


def wrap(chance, operators):
    """One symbol that matches any of the operators, and has it as its value."""
    if len(operators) == 1:
        token = f"'{operators}'"
        return chance.choice([token, f"({token})", f"same({token})", f"({token} {{ $$ = $1; }})"])
    cut = chance.randrange(1, len(operators))
    left, right = wrap(chance, operators[:cut]), wrap(chance, operators[cut:])
    return chance.choice([f"({left} | {right})", f"either({left}, {right})"])


def random_rules(chance, name):
    """Operators of different levels may share a rule. Its actions print the text in postfix."""
    order = "".join(chance.sample(OPERATORS, len(OPERATORS)))
    cut = chance.randrange(1, len(order))
    bodies = ["'n' { putchar('n'); }"]
    for operators in (order[:cut], order[cut:]):
        operator = wrap(chance, operators)
        forms = [
            f"{name} {operator} {name} {{ putchar($2); }}",
            f"{name} {operator} '!'? {name} {{ putchar($2); }}",
            f"{name} ({operator} {name} {{ putchar($1); }})",
            f"infix({name}, {operator})",
            f"inline_infix({name}, {operator})",
        ]
        bodies.append(chance.choice(forms))
    return f"{name} : {' | '.join(bodies)} ;\n"


def postfix(operators, levels, is_right):
    """Of `n` with these operators between, by the shunting yard."""
    output, waiting = "n", []
    for operator in operators:
        level = levels[operator]
        while waiting and levels[waiting[-1]] >= level + is_right[level]:
            output += waiting.pop()
        waiting.append(operator)
        output += "n"
    return output + "".join(reversed(waiting))


class RandomOperators(ScratchTest):
    def test_operators_bind_as_declared(self):
        chance = random.Random(SEED)
        levels = {operator: index // 2 for index, operator in enumerate(OPERATORS)}
        is_right = [False, True, False]
        declarations = "%left '+' '-'\n%right '*' '/'\n%left '^' '&'\n"
        rules = [random_rules(chance, f"e{i}") for i in range(COUNT)]
        starts = " | ".join(f"'#' {' '.join(map(repr, str(i)))} ':' e{i}" for i in range(COUNT))
        top = f"all : (line ';' {{ putchar(';'); }})* ;\nline : {starts} ;\n"
        grammar = FRAME.replace("DECLARATIONS", declarations).replace("RULES", top + "".join(rules))
        parser = self.build(grammar, flags=STRICT_FLAGS)
        for number, rule in enumerate(rules):
            texts = ["".join(chance.choices(OPERATORS, k=chance.randint(2, 5))) for _ in range(30)]
            lines = "".join(f"#{number}:n{'n'.join(text)}n;" for text in texts)
            expected = "".join(postfix(text, levels, is_right) + ";" for text in texts)
            self.assertEqual(expected, self.execute(parser, input=lines).stdout, rule)
