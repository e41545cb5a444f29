// After a change here, build the target `regenerate-scanner` to renew bootstrap/scanner.c.
#include "front/scanner.h"

typedef const unsigned char *Cursor;

/*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:define:YYCURSOR = cursor;
    re2c:define:YYMARKER = marker;
    re2c:yyfill:enable = 0;
    re2c:sentinel = 0;

    end = "\x00";
    any = [^] \ end;
    in_line = any \ "\n";
    blank = [ \t\f\v\n];
    digit = [0-9];
    letter = [A-Za-z_];
    name = (letter | ".") (letter | digit | [.-])*;
*/

static LexemeKind scan_kind(Cursor text, Cursor *begin, Cursor *end) {
    Cursor cursor = *begin, marker = cursor;
    LexemeKind kind;
again:
    *begin = cursor;
    /*!re2c
        escape = "\\" in_line;
        character = ['] (in_line \ ['\\] | escape)*;
        string = ["] (in_line \ ["\\] | escape)*;
        comment = "/*" (any \ "*" | "*"+ (any \ [*/]))*;

        class = "[" "^"? "]"? (in_line \ [\]\\] | escape | "[:" letter+ ":]")* "]";
        pattern_unit = in_line \ [/[\\] | escape | class;
        pattern = "/" (in_line \ [*/[\\] | escape | class) pattern_unit* "/";

        blank+ | comment "*"+ "/" | "//" in_line* { goto again; }
        "#line" [ \t]+ digit+ ([ \t]+ string ["])? [ \t]* "\n" {
            if (*begin == text || (*begin)[-1] == '\n')
                goto again;
            cursor = *begin + 1;
            kind = LEX_STRAY;
            goto done;
        }

        end                                  { kind = LEX_END; cursor--; goto done; }
        "%%"                                 { kind = LEX_SECTION; goto done; }
        "%" letter (letter | digit | "-")*   { kind = LEX_DIRECTIVE; goto done; }
        name                                 { kind = LEX_NAME; goto done; }
        "[" blank* name blank* "]"           { kind = LEX_LABEL; goto done; }
        digit+ | '0x' [0-9A-Fa-f]+           { kind = LEX_NUMBER; goto done; }
        character [']                        { kind = LEX_CHARACTER; goto done; }
        string ["]                           { kind = LEX_STRING; goto done; }
        "_(" string ["] ")"                  { kind = LEX_TRANSLATABLE; goto done; }
        pattern                              { kind = LEX_PATTERN; goto done; }
        "<"                                  { kind = LEX_TAG; goto done; }
        "{"                                  { kind = LEX_CODE; goto done; }
        "%?" blank* "{"                      { kind = LEX_PREDICATE; goto done; }
        "->"                                 { kind = LEX_ARROW; goto done; }
        "%{"                                 { kind = LEX_PROLOGUE; goto done; }
        ":"                                  { kind = LEX_COLON; goto done; }
        "|"                                  { kind = LEX_BAR; goto done; }
        ";"                                  { kind = LEX_SEMICOLON; goto done; }
        ","                                  { kind = LEX_COMMA; goto done; }
        "="                                  { kind = LEX_EQUALS; goto done; }
        "("                                  { kind = LEX_OPEN; goto done; }
        "separated("                         { kind = LEX_SEPARATED; goto done; }
        ")"                                  { kind = LEX_CLOSE; goto done; }
        "?"                                  { kind = LEX_QUESTION; goto done; }
        "*"                                  { kind = LEX_STAR; goto done; }
        "+"                                  { kind = LEX_PLUS; goto done; }

        comment "*"*                         { kind = LEX_OPEN_COMMENT; goto done; }
        character | string                   { kind = LEX_OPEN_QUOTE; goto done; }
        "/"                                  { kind = LEX_OPEN_PATTERN; goto done; }
        digit+ name                          { kind = LEX_BAD_NAME; goto done; }
        "::=" | "\xE2\x86\x92"               { kind = LEX_TEXTBOOK_ARROW; goto done; }
        "\xE2\x80" [\x98-\x9F]               { kind = LEX_CURLY_QUOTE; goto done; }
        *                                    { kind = LEX_STRAY; goto done; }
    */
done:
    *end = cursor;
    return kind;
}

Lexeme scan_lexeme(const char *text, int offset) {
    Cursor first = (Cursor)text, begin = first + offset, end;
    LexemeKind kind = scan_kind(first, &begin, &end);
    // Names may end in a dash, but `x->y` holds an arrow.
    if ((kind == LEX_NAME || kind == LEX_DIRECTIVE) && end[-1] == '-' && end[0] == '>')
        end--;
    return (Lexeme){kind, {(int)(begin - first), (int)(end - first)}};
}

CPiece scan_c(const char *text, int offset) {
    Cursor cursor = (Cursor)text + offset, marker = cursor;
    CPieceKind kind;
    /*!re2c
        splice = "\\" [ \t]* "\n";
        c_escape = "\\" splice* any | splice;
        c_character = ['] (in_line \ ['\\] | c_escape)*;
        c_string = ["] (in_line \ ["\\] | c_escape)*;

        tag = "<" (in_line \ [>$@] | "->")+ ">";
        target = "$" | "-"? digit+ | letter (letter | digit)* | "[" name "]";

        end                                  { kind = C_END; cursor--; goto done; }
        "/" splice* "*"                      { goto in_comment; }
        "/" splice* "/" (in_line | splice)*  { kind = C_COMMENT; goto done; }
        c_character ['] | c_string ["]       { kind = C_QUOTED; goto done; }
        "{" | "<" splice* "%"                { kind = C_OPEN_BRACE; goto done; }
        "}"                                  { kind = C_CLOSE_BRACE; goto done; }
        "%" splice* ">"                      { kind = C_CLOSE_DIGRAPH; goto done; }
        "%}"                                 { kind = C_CLOSE_PROLOGUE; goto done; }
        ("$" tag? | "@") target              { kind = C_REFERENCE; goto done; }
        [$@]                                 { kind = C_STRAY_SIGIL; goto done; }
        c_character | c_string               { kind = C_OPEN_QUOTE; goto done; }
        (blank | splice)+                    { kind = C_BLANK; goto done; }
        letter (letter | digit)*             { kind = C_WORD; goto done; }
        digit (letter | digit)*              { kind = C_OTHER; goto done; }
        "<" splice* "<"                      { kind = C_OTHER; goto done; }
        *                                    { kind = C_OTHER; goto done; }
    */
in_comment:
    /*!re2c
        end                                  { kind = C_OPEN_COMMENT; cursor--; goto done; }
        "*" splice* "/"                      { kind = C_COMMENT; goto done; }
        *                                    { goto in_comment; }
    */
done:
    return (CPiece){kind, {offset, (int)(cursor - (Cursor)text)}};
}
