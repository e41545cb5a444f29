/* A small language with integers, variables, `if`, `while` and `print`, run from its tree. */
%code {
#include <errno.h>
#include <stdlib.h>
#include <string.h>
}

%tree
%define api.value.type {long long}

%token NUMBER /[0-9]+/ {
    errno = 0;
    $$ = strtoll(yytext, NULL, 10);
    if (errno == ERANGE)
        YYREPORT_AT(@$, "%s is too large", yytext);
}
%token NAME   /[A-Za-z_]\w*/
%token STRING /"[^"\n]*"/
%skip /\s+/
%skip /\/\*([^*]|\*+[^*\/])*\*+\//

/* Naming a literal gives its kind a name: YYSYMBOL_IF. */
%token IF "if" WHILE "while" PRINT "print" AND "and" OR "or"

%left "or"
%left "and"
%nonassoc '<' '>' "<=" ">=" "==" "!="
%left '+' '-'
%left '*' '/' '%'
%precedence NEGATION

%%

program    : statement* ;
block      : '{' statement* '}' ;
statement  : NAME '=' expression ';'
           | "print" separated((expression | STRING), ',') ';'
           | "if" expression block ("else" block)?
           | "while" expression block
           | error ';'
           ;
expression : NUMBER
           | NAME
           | '(' expression ')'
           | '-' expression %prec NEGATION
           | expression "or" expression
           | expression "and" expression
           | expression ('<' | '>' | "<=" | ">=" | "==" | "!=") expression %prec '<'
           | expression ('+' | '-') expression %prec '+'
           | expression ('*' | '/' | '%') expression %prec '*'
           ;

%%

/* The interpreter recurses on the tree, so it bounds the depth. */
enum { DEPTH_LIMIT = 1000, VARIABLE_LIMIT = 256 };

typedef struct {
    const char *path;
    const char *names[VARIABLE_LIMIT];
    long long values[VARIABLE_LIMIT];
    int variable_count, depth, has_failed;
} Machine;

static int fail(Machine *machine, const yynode *node, const char *message)
{
    if (!machine->has_failed)
        fprintf(stderr, "%s:%d:%d: %s\n", machine->path, node->location.first_line,
                node->location.first_column, message);
    machine->has_failed = 1;
    return 0;
}

/* The variable's place, or the first free one. */
static int place_of(const Machine *machine, const yynode *name)
{
    int place = 0;
    while (place < machine->variable_count && strcmp(machine->names[place], name->text) != 0)
        place++;
    return place;
}

static void assign(Machine *machine, const yynode *name, long long value)
{
    int place = place_of(machine, name);
    if (place == VARIABLE_LIMIT) {
        fail(machine, name, "too many variables");
        return;
    }
    machine->variable_count += place == machine->variable_count;
    machine->names[place] = name->text;
    machine->values[place] = value;
}

/* Arithmetic wraps round, as it does on unsigned numbers. */
static long long calculate(Machine *machine, long long a, const yynode *sign, long long b)
{
    unsigned long long left = (unsigned long long)a, right = (unsigned long long)b;
    int or_equal = sign->length == 2 && a == b;
    switch (sign->text[0]) {
    case '<': return a < b || or_equal;
    case '>': return a > b || or_equal;
    case '=': return a == b;
    case '!': return a != b;
    case '+': return (long long)(left + right);
    case '-': return (long long)(left - right);
    case '*': return (long long)(left * right);
    default:
        if (b == 0)
            return fail(machine, sign, "division by zero");
        if (b == -1)
            return sign->text[0] == '/' ? (long long)(0 - left) : 0;
        return sign->text[0] == '/' ? a / b : a % b;
    }
}

static long long evaluate(Machine *machine, const yynode *expression)
{
    yynode *const *part = expression->children;
    if (part[0]->kind == YYSYMBOL_NUMBER)
        return part[0]->value;
    if (part[0]->kind == YYSYMBOL_NAME) {
        int place = place_of(machine, part[0]);
        return place < machine->variable_count ? machine->values[place]
                                               : fail(machine, part[0], "variable has no value");
    }
    if (expression->child_count == 2)
        return calculate(machine, 0, part[0], evaluate(machine, part[1]));
    if (part[0]->kind != YYSYMBOL_expression)
        return evaluate(machine, part[1]);
    long long left = evaluate(machine, part[0]);
    if (part[1]->kind == YYSYMBOL_AND)
        return left && evaluate(machine, part[2]);
    if (part[1]->kind == YYSYMBOL_OR)
        return left || evaluate(machine, part[2]);
    return calculate(machine, left, part[1], evaluate(machine, part[2]));
}

/* Each item is followed by a comma, and the last by the semicolon. */
static void print(Machine *machine, const yynode *item)
{
    for (; item; item = item->next->next) {
        long long value = item->kind == YYSYMBOL_STRING ? 0 : evaluate(machine, item);
        if (machine->has_failed)
            return;
        if (item->kind == YYSYMBOL_STRING)
            fwrite(item->text + 1, 1, item->length - 2, stdout);
        else
            printf("%lld", value);
        putchar(item->next->next ? ' ' : '\n');
    }
}

static void run(Machine *machine, const yynode *block)
{
    for (size_t i = 0; i < block->child_count && !machine->has_failed; i++) {
        const yynode *statement = block->children[i];
        if (statement->kind != YYSYMBOL_statement)
            continue;
        yynode *const *part = statement->children;
        if (part[0]->kind == YYSYMBOL_NAME)
            assign(machine, part[0], evaluate(machine, part[2]));
        else if (part[0]->kind == YYSYMBOL_PRINT)
            print(machine, part[1]);
        else if (part[0]->kind == YYSYMBOL_WHILE)
            while (evaluate(machine, part[1]) && !machine->has_failed)
                run(machine, part[2]);
        else if (evaluate(machine, part[1]))
            run(machine, part[2]);
        else if (statement->child_count > 3)
            run(machine, part[4]);
    }
}

static int enter(const yynode *node, void *data)
{
    Machine *machine = (Machine *)data;
    if (++machine->depth > DEPTH_LIMIT)
        fail(machine, node, "nested too deeply");
    return machine->has_failed;
}

static int leave(const yynode *node, void *data)
{
    (void)node;
    ((Machine *)data)->depth--;
    return 0;
}

int main(int count, char **arguments)
{
    static Machine machine;
    yynode *program;
    machine.path = count > 1 ? arguments[1] : "<stdin>";
    if (count > 1 ? yyparse_file_tree(machine.path, &program) : yyparse_tree(&program))
        return 1;
    if (yytree_walk(program, enter, leave, &machine) == 0)
        run(&machine, program);
    yytree_free(program);
    return machine.has_failed;
}
