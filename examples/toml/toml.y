/* TOML 1.0. Whether a key is defined twice, or a year is a leap year, is for the tree's reader. */
%ast
%define parse.repair true

/* 1979, true and 3.14 are keys where a key may stand, and "]]" is two brackets in an array. */
%contextual

%pattern DIGITS  /\d(_?\d)*/
%pattern WHOLE   /[-+]?(0|[1-9](_?\d)*)/
%pattern HEX     /[0-9a-fA-F]/
%pattern DATE    /\d{4}-((0[1-9]|1[0-2])-(0[1-9]|[12]\d)|(0[13-9]|1[0-2])-30|(0[13578]|1[02])-31)/
%pattern CLOCK   /([01]\d|2[0-3]):[0-5]\d/
%pattern TIME    /{CLOCK}:([0-5]\d|60)(\.\d+)?/
%pattern ESCAPE  /\\([btnfr"\\]|u{HEX}{4}|U{HEX}{8})/
%pattern BASIC   /[^"\\\0-\x08\n-\x1f\x7f]|{ESCAPE}/
%pattern LITERAL /[^'\0-\x08\n-\x1f\x7f]/

%token '\n'                          /\r\n/
%token BARE_KEY  "key"               /[\w-]+/
%token STRING    "string"            /"{BASIC}*"|'{LITERAL}*'/
%token MULTILINE "multi-line string" /"""("{0,2}({BASIC}|(\\[ \t]*)?\r?\n))*"{3,5}/
                                     /'''('{0,2}({LITERAL}|\r?\n))*'{3,5}/
%token INTEGER   "integer"           /{WHOLE}|0x{HEX}(_?{HEX})*|0o[0-7](_?[0-7])*|0b[01](_?[01])*/
%token FLOAT     "float"             /{WHOLE}(\.{DIGITS})?([eE][-+]?{DIGITS})?|[-+]?(inf|nan)/
%token DATETIME  "date or time"      /{DATE}([Tt ]{TIME}([Zz]|[-+]{CLOCK})?)?|{TIME}/

%skip /[ \t]+/
%skip /#[^\0-\x08\n-\x1f\x7f]*/

%nterm key "a key" value "a value"

%%

document : separated(entry?, '\n')[entries] ;

entry : pair
      | '[' key[key] ']'                                        -> table
      | "[[" key[key] "]]"                                      -> array_table
      ;

pair  : key[key] '=' value[value] ;
key   : separated(BARE_KEY | STRING, '.') ;

value : (STRING | MULTILINE)[text]                              -> string
      | INTEGER[text]                                           -> integer
      | FLOAT[text]                                             -> float
      | ("true" | "false")[text]                                -> boolean
      | DATETIME[text]                                          -> datetime
      | '[' '\n'* ']'                                           -> array
      | '[' separated('\n'* value '\n'*, ',')[items] (',' '\n'*)? ']' -> array
      | '{' separated(pair, ',')?[pairs] '}'                    -> inline_table
      ;
