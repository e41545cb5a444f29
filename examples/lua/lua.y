/* Lua 5.4, after sections 3 and 9 of its reference manual. */
%ast
%define parse.repair true

%pattern ANY      /.|[\x80-\xff]/      /* strings and comments need not be UTF-8 */
%pattern HEX      /[0-9a-fA-F]/
%pattern DECIMAL  /(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/
%pattern HEXFLOAT /0x({HEX}+\.?{HEX}*|\.{HEX}+)(p[-+]?\d+)?/
%pattern ESCAPE   /\\([abfnrtv\\"'\n\d]|z\s*|x{HEX}{2}|u\{{HEX}+\})/

%token NAME   "name"   /[a-zA-Z_]\w*/
%token NUMBER "number" /({DECIMAL}|{HEXFLOAT})(?![\w.])/i
%token STRING "string" /"([^"\\\n]|[\x80-\xff]|{ESCAPE})*"/
                       /'([^'\\\n]|[\x80-\xff]|{ESCAPE})*'/
                       /\[(=*)\[/ %until /\]\1\]/
%token SHEBANG "#! line" /^#{ANY}*/

/* Further down, '#' is a length even where it begins a line; and `local a <const>= 1` has a '>'. */
%contextual SHEBANG ">="

%skip /\s+/
%skip /--\[(=*)\[/ %until /\]\1\]/
%skip /--{ANY}*/

%nterm statement "a statement" expr "an expression"

/* A '(' that could go on with a call does so, rather than begin a statement. */
%precedence COMPLETE
%precedence '('

%left  "or"
%left  "and"
%left  '<' '>' "<=" ">=" "~=" "=="
%left  '|'
%left  '~'
%left  '&'
%left  "<<" ">>"
%right ".."
%left  '+' '-'
%left  '*' '/' "//" '%'
%precedence UNARY
%right '^'

%rule list(X) : separated(X, ',') ;

%%

chunk : SHEBANG? block[body] ;

block : (statement | ';' -> empty)*[statements] return?[statements] ;

statement
    : list(variable)[targets] '=' list(expr)[values]                            -> assign
    | call %prec COMPLETE
    | "::" NAME[name] "::"                                                      -> label
    | "break"                                                                   -> break
    | "goto" NAME[label]                                                        -> goto
    | "do" block[body] "end"                                                    -> do
    | "while" expr[test] "do" block[body] "end"                                 -> while
    | "repeat" block[body] "until" expr[test]                                   -> repeat
    | "if" expr[test] "then" block[body] elseif*[elseifs]
      ("else" block)?[otherwise] "end"                                          -> if
    | "for" NAME[name] '=' expr[start] ',' expr[stop] (',' expr)?[step]
      "do" block[body] "end"                                                    -> numeric_for
    | "for" list(NAME)[names] "in" list(expr)[values] "do" block[body] "end"    -> generic_for
    | "function" separated(NAME, '.')[path] (':' NAME)?[method] function[value] -> define
    | "local" "function" NAME[name] function[value]                             -> local_function
    | "local" list(binding)[names] ('=' list(expr))?[values]                    -> local
    ;

return   : "return" list(expr)?[values] ';'? ;
elseif   : "elseif" expr[test] "then" block[body] ;
binding  : NAME[name] ('<' NAME '>')?[attribute] ;
function : '(' list(NAME)?[parameters] ')' block[body] "end"
         | '(' (list(NAME) ',')?[parameters] "..."[vararg] ')' block[body] "end"
         ;

expr
    : "nil"                                                                     -> nil
    | ("true" | "false")[value]                                                 -> boolean
    | NUMBER[value]                                                             -> number
    | "..."                                                                     -> vararg
    | string
    | table
    | "function" function
    | prefix %prec COMPLETE
    | ("not" | '#' | '-' | '~')[op] expr[operand] %prec UNARY                   -> unary
    | expr[left] ( "or" | "and" | '<' | '>' | "<=" | ">=" | "~=" | "==" | '|' | '~' | '&' | "<<"
                 | ">>" | ".." | '+' | '-' | '*' | '/' | "//" | '%' | '^' )[op] expr[right]
                                                                                -> binary
    ;

/* Inline, so that a call before '(' is a choice of shifting, which precedence can settle. */
%rule %inline prefix : variable | call | parentheses ;

variable
    : NAME[name]                                                                -> name
    | prefix[object] '[' expr[key] ']'                                          -> index
    | prefix[object] '.' NAME[name]                                             -> member
    ;

call        : prefix[callee] (':' NAME)?[method] '(' list(expr)?[arguments] ')'
            | prefix[callee] (':' NAME)?[method] (table | string)[argument] ;
parentheses : '(' expr[value] ')' ;
string      : STRING[value] ;
table       : '{' (separated(field, ',' | ';') (',' | ';')?)?[fields] '}' ;
field       : '[' expr[key] ']' '=' expr[value] | NAME[name] '=' expr[value] | expr[value] ;
