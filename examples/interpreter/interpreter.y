/* A small language with integers, variables, `if`, `while` and `print`, run from its typed tree. */
%code {
#include <errno.h>
#include <stdlib.h>
#include <string.h>
}

%ast
%define parse.repair true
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
%skip /\/\*/ %until /\*\//

%left "or"
%left "and"
%nonassoc '<' '>' "<=" ">=" "==" "!="
%left '+' '-'
%left '*' '/' '%'
%precedence NEGATION

%%

program    : statement*[body]                                                    -> block ;
block      : '{' statement*[body] '}' ;
statement  : NAME[name] '=' expression[value] ';'                                -> assign
           | "print" separated(expression | string, ',')[values] ';'             -> print
           | "if" expression[test] block[then] ("else" block)?[otherwise]        -> if
           | "while" expression[test] block[body]                                -> while
           ;
string     : STRING[quoted] ;
expression : NUMBER[digits]                                                      -> number
           | NAME[name]                                                          -> variable
           | '(' expression ')'
           | '-'[sign] expression[right] %prec NEGATION                          -> operation
           | expression[left] ("or" | "and")[word] expression[right]             -> logic
           | expression[left] ('<' | '>' | "<=" | ">=" | "==" | "!=" | '+' | '-' | '*' | '/' | '%')[sign]
             expression[right]                                                   -> operation
           ;

%%

/* The interpreter recurses on the tree, so it bounds the depth. */
enum { DEPTH_LIMIT = 1000, VARIABLE_LIMIT = 256 };

typedef struct {
    const char *path;
    yynode *program;
    const char *names[VARIABLE_LIMIT];
    long long values[VARIABLE_LIMIT];
    int variable_count;
} Machine;

static _Noreturn void fail(Machine *machine, size_t offset, const char *message)
{
    int line, column;
    yytree_locate(machine->program, offset, &line, &column);
    fprintf(stderr, "%s:%d:%d: %s\n", machine->path, line, column, message);
    yytree_free(machine->program);
    exit(1);
}

static long long *variable(Machine *machine, yytoken_t name, int may_be_new)
{
    for (int i = 0; i < machine->variable_count; i++)
        if (strcmp(machine->names[i], name.text) == 0)
            return &machine->values[i];
    if (!may_be_new || machine->variable_count == VARIABLE_LIMIT)
        fail(machine, name.start, may_be_new ? "too many variables" : "variable has no value");
    machine->names[machine->variable_count] = name.text;
    return &machine->values[machine->variable_count++];
}

/* Arithmetic wraps round, as it does on unsigned numbers. */
static long long calculate(Machine *machine, long long a, yytoken_t sign, long long b)
{
    unsigned long long left = (unsigned long long)a, right = (unsigned long long)b;
    int or_equal = sign.length == 2 && a == b;
    switch (sign.text[0]) {
    case '<': return a < b || or_equal;
    case '>': return a > b || or_equal;
    case '=': return a == b;
    case '!': return a != b;
    case '+': return (long long)(left + right);
    case '-': return (long long)(left - right);
    case '*': return (long long)(left * right);
    default:
        if (b == 0)
            fail(machine, sign.start, "division by zero");
        if (b == -1)
            return sign.text[0] == '/' ? (long long)(0 - left) : 0;
        return sign.text[0] == '/' ? a / b : a % b;
    }
}

/* Returns the value of an expression. Anything else, or an absent node, gives 0. */
static long long run(Machine *machine, const yynode *node, int depth)
{
    long long value;
    if (!node)
        return 0;
    if (++depth > DEPTH_LIMIT)
        fail(machine, yytree_span(node).start, "nested too deeply");
    switch (node->kind) {
    case YYNODE_block:
        for (size_t i = 0; i < node->as.block.body.count; i++)
            run(machine, node->as.block.body.items[i], depth);
        break;
    case YYNODE_assign:
        value = run(machine, node->as.assign.value, depth);
        *variable(machine, node->as.assign.name, 1) = value;
        break;
    case YYNODE_print:
        for (size_t i = 0; i < node->as.print.values.count; i++) {
            const yynode *item = node->as.print.values.items[i];
            value = run(machine, item, depth);
            if (item->kind != YYNODE_string)
                printf("%lld", value);
            putchar(i + 1 < node->as.print.values.count ? ' ' : '\n');
        }
        break;
    case YYNODE_string:
        fwrite(node->as.string.quoted.text + 1, 1, node->as.string.quoted.length - 2, stdout);
        break;
    case YYNODE_if:
        value = run(machine, node->as.if_.test, depth);
        run(machine, value ? node->as.if_.then : node->as.if_.otherwise, depth);
        break;
    case YYNODE_while:
        while (run(machine, node->as.while_.test, depth))
            run(machine, node->as.while_.body, depth);
        break;
    case YYNODE_number:
        return node->as.number.digits.value;
    case YYNODE_variable:
        return *variable(machine, node->as.variable.name, 0);
    case YYNODE_operation:
        value = run(machine, node->as.operation.left, depth);
        return calculate(machine, value, node->as.operation.sign,
                         run(machine, node->as.operation.right, depth));
    case YYNODE_logic:
        value = run(machine, node->as.logic.left, depth);
        if (strcmp(node->as.logic.word.text, "and") == 0)
            return value && run(machine, node->as.logic.right, depth);
        return value || run(machine, node->as.logic.right, depth);
    }
    return 0;
}

int main(int count, char **arguments)
{
    static Machine machine;
    machine.path = count > 1 ? arguments[1] : "<stdin>";
    int status = count > 1 ? yyparse_file_tree(machine.path, &machine.program)
                           : yyparse_tree(&machine.program);
    if (status == 0)
        run(&machine, machine.program, 0);
    yytree_free(machine.program);
    return status != 0;
}
