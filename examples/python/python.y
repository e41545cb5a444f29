/* Python 3.8, after its language reference. The tree follows its `ast` module. As in Python, later
   stages check what is assigned to, the order of arguments and defaults, and what is in quotes. */
%ast
%define parse.repair true

%indent INDENT DEDENT NEWLINE
%brackets '(' ')' '[' ']' '{' '}'

%pattern DIGITS   /\d(_?\d)*/
%pattern EXPONENT /e[-+]?{DIGITS}/
%pattern FLOAT    /({DIGITS}\.{DIGITS}?|\.{DIGITS}){EXPONENT}?|{DIGITS}{EXPONENT}/
%pattern PREFIX   /(u|r?[bf]?|[bf]r)/i
%pattern BYTE     /[\x80-\xff]/              /* a file may declare another encoding */
%pattern OTHER    /{BYTE}|\\(.|\n|{BYTE})/

%token NAME   "name"   /[\p{XID_Start}_]\p{XID_Continue}*/
%token NUMBER "number" /([1-9](_?\d)*|0(_?0)*)(?!\.)/
                       /0x(_?[\da-f])+|0o(_?[0-7])+|0b(_?[01])+|{FLOAT}j?|{DIGITS}j/i
%token STRING "string" /{PREFIX}("([^"\\\n]|{OTHER})+"|""(?!"))/
                       /{PREFIX}('([^'\\\n]|{OTHER})+'|''(?!'))/
                       /{PREFIX}"""("{0,2}([^"\\]|{OTHER}))*"""/
                       /{PREFIX}'''('{0,2}([^'\\]|{OTHER}))*'''/

%skip /[ \t\f]+/ /\\\n/ /#(.|{BYTE})*/

%nterm statement "a statement" expr "an expression" primary "an expression" block "a block"

%left '|'
%left '^'
%left '&'
%left "<<" ">>"
%left '+' '-'
%left '*' '@' '/' "//" '%'
%precedence UNARY
%right "**"

%rule list(X)     : separated(X, ',') ','? ;
%rule tuple_of(X) : X | X[elts] ',' list(X)?[elts] -> Tuple ;

%%

module : statement*[body] -> Module ;

block  : ':' separated(simple, ';') ';'? NEWLINE | ':' NEWLINE INDENT statement+ DEDENT ;
else   : "else" block ;

statement
    : simple ';'? NEWLINE
    | simple[body] (';' simple)+[body] ';'? NEWLINE                             -> Statements
    | "if" named[test] block[body] elif*[elifs] else?[orelse]                   -> If
    | "while" named[test] block[body] else?[orelse]                             -> While
    | "async"?[is_async] "for" targets[target] "in" tuple_of(expr)[iter]
      block[body] else?[orelse]                                                 -> For
    | "async"?[is_async] "with" separated(with_item, ',')[items] block[body]    -> With
    | "try" block[body] handler+[handlers] else?[orelse]
      ("finally" block)?[finalbody]                                             -> Try
    | "try" block[body] "finally" block[finalbody]                              -> Try
    | decorator*[decorators] "async"?[is_async] "def" NAME[name]
      '(' parameters(typed)?[args] ')' ("->" expr)?[returns] block[body]        -> FunctionDef
    | decorator*[decorators] "class" NAME[name] arguments?[bases] block[body]   -> ClassDef
    ;

elif      : "elif" named[test] block[body]                                      -> Elif ;
with_item : expr[context_expr] ("as" primary)?[optional_vars]                   -> withitem ;
handler   : "except" expr?[type] block[body]                                    -> ExceptHandler
          | "except" expr[type] "as" NAME[name] block[body]                     -> ExceptHandler ;
decorator : '@' dotted[name] arguments?[args] NEWLINE ;

simple
    : value[value]                                                              -> Expr
    | (tuple_of(element) '=')+[targets] value[value]                            -> Assign
    | primary[target] ':' expr[annotation] ('=' value)?[value]                  -> AnnAssign
    | primary[target] ( "+=" | "-=" | "*=" | "@=" | "/=" | "//=" | "%=" | "**=" | "<<=" | ">>="
                      | "&=" | "^=" | "|=" )[op] (tuple_of(expr) | yield)[value] -> AugAssign
    | "pass"                                                                    -> Pass
    | "break"                                                                   -> Break
    | "continue"                                                                -> Continue
    | "del" list(primary)[targets]                                              -> Delete
    | "return" tuple_of(element)?[value]                                        -> Return
    | "raise" expr?[exc]                                                        -> Raise
    | "raise" expr[exc] "from" expr[cause]                                      -> Raise
    | "assert" expr[test] (',' expr)?[msg]                                      -> Assert
    | "global" separated(NAME, ',')[names]                                      -> Global
    | "nonlocal" separated(NAME, ',')[names]                                    -> Nonlocal
    | "import" separated(alias, ',')[names]                                     -> Import
    | "from" ('.' | "...")*[dots] dotted[module] "import" imported[names]       -> ImportFrom
    | "from" ('.' | "...")*[dots] dotted[module] "import" '*'[star]             -> ImportFrom
    | "from" ('.' | "...")+[dots] "import" imported[names]                      -> ImportFrom
    | "from" ('.' | "...")+[dots] "import" '*'[star]                            -> ImportFrom
    ;

dotted   : separated(NAME, '.') ;
alias    : dotted[name] ("as" NAME)?[asname] ;
member   : NAME[name] ("as" NAME)?[asname] ;
imported : separated(member, ',') | '(' list(member) ')' ;

/* X is a name, with or without a type. */
%rule default(X) : X | X[arg] '=' expr[value]                                   -> default ;
%rule leading(X) : (separated(default(X), ',') ',')? ;
%rule slashed(X) : (separated(default(X), ',') ',' '/' ',')? ;
%rule parameters(X)
    : separated(default(X), ',')[posonlyargs] ',' '/' ','?                      -> arguments
    | slashed(X)[posonlyargs] list(default(X))[args]                            -> arguments
    | slashed(X)[posonlyargs] leading(X)[args] "**" X[kwarg] ','?               -> arguments
    | slashed(X)[posonlyargs] leading(X)[args] '*' X[vararg]
      (',' default(X))*[kwonlyargs] (',' "**" X)?[kwarg] ','?                   -> arguments
    | slashed(X)[posonlyargs] leading(X)[args] '*'
      (',' default(X))+[kwonlyargs] (',' "**" X)?[kwarg] ','?                   -> arguments
    ;
typed   : NAME[arg] (':' expr)?[annotation]                                     -> arg ;
untyped : NAME[arg]                                                             -> arg ;

value   : tuple_of(element) | yield ;
yield   : "yield" tuple_of(element)?[value]                                     -> Yield
        | "yield" "from" expr[value]                                            -> YieldFrom ;
element : expr | starred ;
item    : named | starred ;
starred : '*' operation[value]                                                  -> Starred ;
named   : expr | (NAME[id] -> Name)[target] ":=" expr[value]                    -> NamedExpr ;
targets : tuple_of(primary | '*' primary[value] -> Starred) ;

expr
    : disjunction
    | disjunction[body] "if" disjunction[test] "else" expr[orelse]              -> IfExp
    | lambda(expr)
    ;

%rule lambda(BODY) : "lambda" parameters(untyped)?[args] ':' BODY[body]         -> Lambda ;

disjunction : conjunction | conjunction[values] ("or" conjunction)+[values]     -> Or ;
conjunction : inversion   | inversion[values] ("and" inversion)+[values]        -> And ;
inversion   : comparison  | "not"[op] inversion[operand]                        -> UnaryOp ;
comparison  : operation   | operation[left] comparator+[comparators]            -> Compare ;
comparator  : ('<' | '>' | "==" | ">=" | "<=" | "!=")[op] operation[right]
            | "not"?[negated] "in"[op] operation[right]
            | "is"[op] "not"?[negated] operation[right] ;

operation
    : primary
    | "await" primary[value]                                                    -> Await
    | ('+' | '-' | '~')[op] operation[operand] %prec UNARY                      -> UnaryOp
    | operation[left] ( '|' | '^' | '&' | "<<" | ">>" | '+' | '-' | '*' | '@' | '/' | "//" | '%'
                      | "**" )[op] operation[right]                             -> BinOp
    ;

primary
    : NAME[id]                                                                  -> Name
    | (NUMBER | "None" | "True" | "False" | "...")[value]                       -> Constant
    | STRING+[parts]                                                            -> Str
    | primary[value] '.' NAME[attr]                                             -> Attribute
    | primary[value] '[' tuple_of(slice)[slice] ']'                             -> Subscript
    | primary[func] arguments[args]                                             -> Call
    | primary[func] '(' generator[generator] ')'                                -> Call
    | '(' (tuple_of(item) | yield | generator) ')'
    | '(' ')'                                                                   -> Tuple
    | '[' list(item)?[elts] ']'                                                 -> List
    | '[' named[elt] comprehension+[generators] ']'                             -> ListComp
    | '{' list(element)[elts] '}'                                               -> Set
    | '{' expr[elt] comprehension+[generators] '}'                              -> SetComp
    | '{' list(entry)?[entries] '}'                                             -> Dict
    | '{' expr[key] ':' expr[value] comprehension+[generators] '}'              -> DictComp
    ;

entry     : expr[key] ':' expr[value] | "**" operation[value] ;
slice     : expr | expr?[lower] ':' expr?[upper] (':' expr?)?[step]             -> Slice ;
arguments : '(' list(argument)? ')' ;
argument  : named
          | '*' expr[value]                                                     -> Starred
          | NAME[arg] '=' expr[value]                                           -> keyword
          | "**" expr[value]                                                    -> keyword ;

generator     : named[elt] comprehension+[generators]                           -> GeneratorExp ;
comprehension : "async"?[is_async] "for" targets[target] "in" disjunction[iter]
                ("if" condition)*[ifs] ;
condition     : disjunction | lambda(condition) ;
