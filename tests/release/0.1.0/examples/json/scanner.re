/* The tokens of JSON, for json.y. */
#include "parser.h"

static int scan(Lexeme *lexeme, Scanner *scanner) {
    const unsigned char *marker;
    for (;;) {
        lexeme->start = scanner->cursor;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:define:YYCURSOR = scanner->cursor;
        re2c:define:YYLIMIT = scanner->limit;
        re2c:define:YYMARKER = marker;
        re2c:yyfill:enable = 0;
        re2c:eof = 0;

        escape = [\\] (["\\/bfnrt] | "u" [0-9a-fA-F]{4});
        string = ["] ([^"\\\x00-\x1f] | escape)* ["];
        number = "-"? ("0" | [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?;

        string     { return TOKEN_STRING; }
        number     { return TOKEN_NUMBER; }
        "true"     { return TOKEN_TRUE; }
        "false"    { return TOKEN_FALSE; }
        "null"     { return TOKEN_NULL; }
        [{}[\]:,]  { return *lexeme->start; }
        [ \t\r]+   { continue; }
        "\n"       { scanner->line++; continue; }
        $          { return TOKEN_YYEOF; }
        *          { return TOKEN_YYUNDEF; }
        */
    }
}

int yylex(Lexeme *lexeme, Scanner *scanner) {
    int token = scan(lexeme, scanner);
    lexeme->end = scanner->cursor;
    return token;
}
