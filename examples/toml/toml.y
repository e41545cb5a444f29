/* TOML 1.0. Whether a key or a table is defined twice is for the tree's reader. */
%ast
%define parse.repair true

/* 1979, true and 3.14 are keys where a key may stand, and in an array "]]" is two brackets. */
%contextual

%pattern DIGITS  /\d(_?\d)*/
%pattern WHOLE   /[-+]?(0|[1-9](_?\d)*)/
%pattern HEX     /[\da-f]/i

%pattern BY_FOUR /0[48]|[2468][048]|[13579][26]/
%pattern DAY     /(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31/
%pattern DATE    /\d{4}-{DAY}|(\d\d{BY_FOUR}|({BY_FOUR}|00)00)-02-29/
%pattern CLOCK   /([01]\d|2[0-3]):[0-5]\d/
%pattern TIME    /{CLOCK}:([0-5]\d|60)(\.\d+)?/

%pattern SCALAR  /[\dabcef]{HEX}{3}|d[0-7]{HEX}{2}/i    /* any four digits but a surrogate's */
%pattern ESCAPE  /\\([btnfr"\\]|(u|U0000){SCALAR}|U00(0[1-9a-fA-F]|10){HEX}{4})/
%pattern BASIC   /[^"\\\0-\x08\n-\x1f\x7f]|{ESCAPE}/
%pattern LITERAL /[^'\0-\x08\n-\x1f\x7f]/

/* A bare key is declared first, for a repair to insert, and matched last, after the numbers. */
%token BARE_KEY  "key"
%token '\n'                          /\r\n/
%token STRING    "string"            /"{BASIC}+"|""(?!")|'{LITERAL}+'|''(?!')/
%token MULTILINE "multi-line string" /"""("{0,2}({BASIC}|(\\[ \t]*)?\r?\n))*"{3,5}/
                                     /'''('{0,2}({LITERAL}|\r?\n))*'{3,5}/
%token INTEGER   "integer"           /{WHOLE}|0x{HEX}(_?{HEX})*|0o[0-7](_?[0-7])*|0b[01](_?[01])*/
%token FLOAT     "float"             /{WHOLE}(\.{DIGITS})?([eE][-+]?{DIGITS})?|[-+]?(inf|nan)/
%token DATETIME  "date or time"      /{DATE}([T ]{TIME}(Z|[-+]{CLOCK})?)?|{TIME}/i
%token BARE_KEY                      /[\w-]+/

%skip /[ \t]+/
%skip /#[^\0-\x08\n-\x1f\x7f]*/

%nterm value "a value"

%rule %inline key : separated(BARE_KEY | STRING, '.') ;

%%

document : separated(entry?, '\n')[entries] ;

entry : pair
      | '[' key[key] ']'                                                -> table
      | "[[" key[key] "]]"                                              -> array_table
      ;

pair  : key[key] '=' value[value] ;

value : (STRING | MULTILINE)[text]                                      -> string
      | INTEGER[text]                                                   -> integer
      | FLOAT[text]                                                     -> float
      | ("true" | "false")[text]                                        -> boolean
      | DATETIME[text]                                                  -> datetime
      | '[' '\n'* ']'                                                   -> array
      | '[' separated('\n'* value '\n'*, ',')[items] (',' '\n'*)? ']'   -> array
      | '{' separated(pair, ',')?[pairs] '}'                            -> inline_table
      ;
