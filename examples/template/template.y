/* Text with {{ values }}, {% statements %} and {# comments #} in it. Code can hold strings, and a
   string can hold code again: {{ "Dear ${user.name | upper}" }}. Each of the three is a mode. */
%ast
%define parse.repair true

%token TEXT "text" /([^{]|\{[^{%#])+/ /\{(?![{%#])/
%token "{{" %push code
%token "{%" %push code
%skip /\{#/ %until /#\}/

%mode code {
    %token NAME   "name"   /[\p{XID_Start}_]\p{XID_Continue}*/
    %token NUMBER "number" /\d+(\.\d+)?/
    %token "if" "elif" "else" "endif" "for" "in" "endfor" "set" "or" "and" "not"
    %token "==" "!=" "<=" ">=" '<' '>' '+' '-' '*' '/' '|' '.' ',' '=' '(' ')' '[' ']'
    %token '"' %push string
    %token "}}" %pop
    %token "%}" %pop
    %token '}'  %pop
    %skip /\s+/
}

%mode string {
    %token TEXT /([^"$\\]|\\.)+/ /\$/
    %token "${" %push code
    %token '"' %pop
}

%contextual "}}" '}'    /* in "${a}}" the second brace is text */

%nterm expr "an expression"

%left "or"
%left "and"
%precedence "not"
%nonassoc "==" "!=" '<' "<=" '>' ">="
%left '+' '-'
%left '*' '/'
%precedence UNARY

%rule tag(X) : "{%" X "%}" ;

%%

template : part*[body] ;

part
    : text
    | "{{" expr[value] "}}"                                                     -> output
    | "{%" "set" NAME[name] '=' expr[value] "%}"                                -> set
    | "{%" "for" NAME[name] "in" expr[items] "%}" part*[body] tag("endfor")     -> for
    | "{%" "if" choice
    ;

choice
    : expr[test] "%}" part*[body] (tag("else") part*)?[otherwise] tag("endif")  -> if
    | expr[test] "%}" part*[body] "{%" "elif" choice[elif]                      -> if
    ;

text : TEXT[text] ;

expr
    : operand
    | "not"[op] expr[operand]                                                   -> unary
    | '-'[op] expr[operand] %prec UNARY                                         -> unary
    | expr[left] ( "or" | "and" | "==" | "!=" | '<' | "<=" | '>' | ">="
                 | '+' | '-' | '*' | '/' )[op] expr[right]                      -> binary
    ;

operand
    : NAME[name]                                                                -> variable
    | NUMBER[digits]                                                            -> number
    | '"' (text | "${" expr '}')*[parts] '"'                                    -> string
    | '[' separated(expr, ',')?[items] ']'                                      -> list
    | operand[object] '.' NAME[name]                                            -> member
    | operand[object] '[' expr[key] ']'                                         -> index
    | operand[input] '|' NAME[name] ('(' separated(expr, ',') ')')?[arguments]  -> filter
    | '(' expr ')'
    ;
