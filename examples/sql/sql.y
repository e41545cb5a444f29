/* The SQL that most databases share: queries, changes of rows, tables, indexes and views. */
%ast
%define parse.repair true

%caseless
/* These words are not reserved: where they cannot be keywords, they are names. */
%contextual "action" "cascade" "current" "day" "escape" "first" "following" "hour" "if" "index"
            "key" "last" "left" "minute" "month" "no" "nulls" "over" "partition" "preceding" "range"
            "recursive" "restrict" "right" "row" "rows" "second" "temporary" "unbounded" "view"
            "year"

%token NAME      "name"      /[\p{L}_][\p{L}\d_$]*/ /"([^"]|"")+"/ /`[^`]+`/
%token STRING    "string"    /'([^']|'')*'/
%token NUMBER    "number"    /(\d+\.?\d*|\.\d+)(e[-+]?\d+)?(?![\w.])/i
%token PARAMETER "parameter" /\?|[:$]\w+/

%skip /\s+/
%skip /--.*/
%skip /\/\*/ %until /\*\//

%nterm statement "a statement" query "a query" expr "an expression" source "a table" type "a type"

%left "union" "except"
%left "intersect"

%left "or"
%left "and"
%precedence "not"
%left "||"
%left '+' '-'
%left '*' '/' '%'
%precedence UNARY

%rule list(X)   : separated(X, ',') ;
%rule parens(X) : '(' list(X) ')' ;

%%

script : separated(statement?, ';')[statements] ;

statement
    : query
    | "insert" "into" path[table] parens(NAME)?[columns]
      (query | "default" "values" -> defaults)[rows] returning?[returning]      -> insert
    | "update" path[table] alias?[alias] "set" list(assignment)[assignments]
      from?[from] where?[where] returning?[returning]                           -> update
    | "delete" "from" path[table] alias?[alias] where?[where]
      returning?[returning]                                                     -> delete
    | "create" "temporary"?[temporary] "table" if_absent?[if_absent] path[name]
      parens(column | constraint(table_rule))[elements]                         -> create_table
    | "create" "temporary"?[temporary] "table" if_absent?[if_absent] path[name]
      "as" query[query]                                                         -> create_table
    | "create" "unique"?[unique] "index" if_absent?[if_absent] NAME[name]
      "on" path[table] parens(ordering)[keys] where?[where]                     -> create_index
    | "create" "view" path[name] parens(NAME)?[columns] "as" query[query]       -> create_view
    | "drop" ("table" | "index" | "view")[what] if_present?[if_present]
      path[name]                                                                -> drop
    ;

path       : separated(NAME, '.') ;
alias      : "as"? NAME ;
assignment : NAME[column] '=' cell[value] ;
cell       : expr | "default" -> default ;
returning  : "returning" list(result) ;
if_absent  : "if" "not" "exists" -> if_not_exists ;
if_present : "if" "exists"       -> if_exists ;

/* Tables */

column : NAME[name] type?[type] constraint(column_rule)*[constraints] ;
type   : NAME[words] (NAME | "with")*[words] parens(NUMBER)?[sizes] ;

%rule constraint(RULE) : RULE | "constraint" NAME[name] RULE[rule]              -> constraint ;

column_rule
    : "not" "null"                                                              -> not_null
    | "null"                                                                    -> nullable
    | "default" operand[value]                                                  -> default
    | "primary" "key"                                                           -> primary_key
    | "unique"                                                                  -> unique
    | references
    | check
    ;

table_rule
    : "primary" "key" parens(NAME)[columns]                                     -> primary_key
    | "unique" parens(NAME)[columns]                                            -> unique
    | "foreign" "key" parens(NAME)[columns] references[target]                  -> foreign_key
    | check
    ;

check      : "check" '(' expr[condition] ')' ;
references : "references" path[table] parens(NAME)?[columns] reaction*[reactions] ;
reaction   : "on" ("delete" | "update")[event] ("cascade" | "restrict")[action]
           | "on" ("delete" | "update")[event] "set"[action] ("null" | "default")[value]
           | "on" ("delete" | "update")[event] "no" "action"                    -> no_action ;

/* Queries */

query : ("with" "recursive"?[recursive] list(named_query)[queries] -> with)?[with] rows[body]
        order_by?[order_by] ("limit" expr)?[limit] ("offset" expr)?[offset] ;

rows
    : "select" ("distinct" | "all")?[quantifier] list(result)[columns] from?[from] where?[where]
      ("group" "by" list(expr))?[group_by] ("having" expr)?[having]             -> select
    | "values" list(parens(cell))[rows]                                         -> values
    | (rows | subquery)[left] ("union" | "except" | "intersect")[op] "all"?[all]
      (rows | subquery)[right]                                                  -> compound
    ;

subquery    : '(' query ')' ;
named_query : NAME[name] parens(NAME)?[columns] "as" subquery[query] ;
result      : expr[value] alias?[alias]
            | (separated(NAME, '.') '.')?[table] '*'                            -> all_columns ;
from        : "from" list(source | join) ;
where       : "where" expr ;
order_by    : "order" "by" list(ordering) ;
ordering    : expr[value] ("asc" | "desc")?[direction] ("nulls" ("first" | "last"))?[nulls] ;

source
    : path[name] alias?[alias]                                                  -> table
    | subquery[query] alias?[alias]                                             -> derived_table
    | '(' join ')'
    ;

join : (source | join)[left] "natural"?[natural] side?[side] "join" source[right]
       ("on" expr[condition] -> on | "using" parens(NAME)[columns] -> using)?[match] ;
side : "inner" -> inner | "cross" -> cross | ("left" | "right" | "full")[keeps] "outer"? -> outer ;

/* Expressions */

expr
    : operand
    | "not"[op] expr[operand]                                                   -> unary
    | expr[left] ("or" | "and")[op] expr[right]                                 -> binary
    | operand[left] ('=' | "<>" | "!=" | '<' | "<=" | '>' | ">=")[op]
      (operand | ("any" | "all")[quantifier] subquery[query] -> quantified)[right] -> binary
    | operand[value] "is" "not"?[negated] ("null" | "true" | "false")[what]     -> is
    | operand[left] "is" "not"?[negated] "distinct" "from" operand[right]       -> is_distinct
    | operand[value] "not"?[negated] "between" operand[low] "and" operand[high] -> between
    | operand[value] "not"?[negated] "in" parens(expr)[choices]                 -> in
    | operand[value] "not"?[negated] "in" subquery[query]                       -> in
    | operand[value] "not"?[negated] "like" operand[pattern]
      ("escape" operand)?[escape]                                               -> like
    ;

operand
    : path[path]                                                                -> name
    | (NUMBER | STRING | "null" | "true" | "false")[value]                      -> literal
    | NAME[type] STRING[value] unit?[unit]                                      -> literal
    | PARAMETER[name]                                                           -> parameter
    | NAME[function] '(' "distinct"?[distinct] list(expr)?[arguments] ')' over?[over] -> call
    | NAME[function] '(' '*'[star] ')' over?[over]                              -> call
    | NAME[function] '(' expr[value] "from" expr[from] ("for" expr)?[length] ')' -> call_from
    | "cast" '(' expr[value] "as" type[type] ')'                                -> cast
    | "case" expr?[subject] when+[cases] ("else" expr)?[otherwise] "end"        -> case
    | "exists" subquery[query]                                                  -> exists
    | subquery
    | '(' expr ')'
    | '(' expr[items] (',' expr)+[items] ')'                                    -> row
    | ('+' | '-')[op] operand[operand] %prec UNARY                              -> unary
    | operand[left] ("||" | '+' | '-' | '*' | '/' | '%')[op] operand[right]     -> binary
    ;

unit : "year" | "month" | "day" | "hour" | "minute" | "second" ;
when : "when" expr[condition] "then" expr[result] ;

over  : "over" '(' ("partition" "by" list(expr))?[partition_by] order_by?[order_by]
        frame?[frame] ')' ;
frame : ("rows" | "range")[unit] bound[start]
      | ("rows" | "range")[unit] "between" bound[start] "and" bound[end] ;
bound : ("unbounded" | NUMBER)[distance] ("preceding" | "following")[direction]
      | "current" "row"                                                         -> current_row ;
