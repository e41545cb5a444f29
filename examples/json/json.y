/* Reads JSON from standard input and prints it again without its white space.
   The parser is pure, and takes its tokens from the re2c scanner in scanner.re. */
%define api.pure full
%define api.value.type {Lexeme}
%define api.token.prefix {TOKEN_}
%define parse.error detailed
%param {Scanner *scanner}

%code requires {
typedef struct {
    const unsigned char *start, *end;
} Lexeme;

typedef struct {
    const unsigned char *cursor, *limit; /* a NUL stands at the limit */
    int line;
} Scanner;
}

%code provides {
int yylex(Lexeme *lexeme, Scanner *scanner);
}

%code {
#include <stdio.h>
#include <stdlib.h>

static void yyerror(Scanner *scanner, const char *message) {
    fprintf(stderr, "line %d: %s\n", scanner->line, message);
}

static void print(Lexeme lexeme) {
    fwrite(lexeme.start, 1, (size_t)(lexeme.end - lexeme.start), stdout);
}
}

%token STRING "string" NUMBER "number" TRUE "true" FALSE "false" NULL "null"

%%

document : value                                             { putchar('\n'); } ;

value    : ("string" | "number" | "true" | "false" | "null") { print($1); }
         | '{' { putchar('{'); } list(member) '}'            { putchar('}'); }
         | '[' { putchar('['); } list(value) ']'             { putchar(']'); }
         ;

member   : "string" ':' { print($1); putchar(':'); } value ;

/* Any number of X, with commas between them. */
%rule %inline list(X) : %empty | separated(X, ',' { putchar(','); }) ;

%%

/* Returns NULL if the input cannot be read or held. */
static unsigned char *read_all(size_t *length) {
    unsigned char *text = NULL;
    for (size_t room = 4096;; room *= 2) {
        unsigned char *larger = realloc(text, room);
        if (!larger) break;
        text = larger;
        *length += fread(text + *length, 1, room - *length, stdin);
        if (ferror(stdin)) break;
        if (*length < room) {
            text[*length] = '\0';
            return text;
        }
    }
    free(text);
    return NULL;
}

int main(void) {
    size_t length = 0;
    unsigned char *text = read_all(&length);
    if (!text) {
        perror("standard input");
        return 2;
    }
    Scanner scanner = {text, text + length, 1};
    int status = yyparse(&scanner);
    free(text);
    return status;
}
