/* A language like SQL: many optional clauses, and keywords that may also be names. */
%token NAME NUMBER STRING
%token ALL "all" AND "and" AS "as" ASC "asc" BEGIN_WORD "begin" BETWEEN "between" BY "by"
%token CASE "case" CHECK "check" COMMIT "commit" CREATE "create" DEFAULT "default"
%token DELETE "delete" DESC "desc" DISTINCT "distinct" DROP "drop" ELSE "else" END "end"
%token EXCEPT "except" EXISTS "exists" FROM "from" GROUP "group" HAVING "having" IN "in"
%token INDEX "index" INNER "inner" INSERT "insert" INTO "into" IS "is" JOIN "join" KEY "key"
%token LEFT "left" LIKE "like" LIMIT "limit" NOT "not" NULL_WORD "null" OFFSET "offset" ON "on"
%token OR "or" ORDER "order" OUTER "outer" PRIMARY "primary" REFERENCES "references"
%token ROLLBACK "rollback" SELECT "select" SET "set" TABLE "table" THEN "then" UNION "union"
%token UNIQUE "unique" UPDATE "update" VALUES "values" VIEW "view" WHEN "when" WHERE "where"
%token UNEQUAL "<>" AT_MOST "<=" AT_LEAST ">=" CONCATENATE "||"
%left "union" "except"
%left "or"
%left "and"
%precedence "not"
%left "||"
%left '+' '-'
%left '*' '/' '%'
%precedence UNARY
%%
script      : command | script ';' command {} ;
command     : %empty {}
            | query {}
            | "insert" "into" name columns rows {}
            | "update" name "set" changes where {}
            | "delete" "from" name where {}
            | "create" "table" name '(' fields ')' {}
            | "create" "view" name columns "as" query {}
            | "create" uniqueness "index" name "on" name '(' orderings ')' {}
            | "drop" kind names {}
            | "begin" {} | "commit" {} | "rollback" {}
            | error {}
            ;
kind        : "table" | "view" | "index" ;
uniqueness  : %empty {} | "unique" {} ;
rows        : "values" tuples {} | query ;
tuples      : '(' expressions ')' {} | tuples ',' '(' expressions ')' {} ;
changes     : change | changes ',' change {} ;
change      : name '=' expression {} ;
fields      : field | fields ',' field {} ;
field       : name type constraints {} | "primary" "key" '(' names ')' {} ;
type        : NAME | NAME '(' NUMBER ')' {} | NAME '(' NUMBER ',' NUMBER ')' {} ;
constraints : %empty {} | constraints constraint {} ;
constraint  : "not" "null" {} | "primary" "key" {} | "unique" {} | "default" literal {}
            | "check" '(' expression ')' {} | "references" name columns {}
            ;

query       : selection order limit {} ;
selection   : "select" quantifier outputs from where group having {}
            | selection "union" quantifier selection {}
            | selection "except" selection {}
            ;
quantifier  : %empty {} | "all" | "distinct" ;
outputs     : output | outputs ',' output {} ;
output      : '*' {} | name '.' '*' {} | expression alias {} ;
alias       : %empty {} | "as" name {} | NAME ;
from        : %empty {} | "from" sources {} ;
sources     : joined | sources ',' joined {} ;
joined      : source | joined join source "on" expression {} ;
join        : "join" | "inner" "join" {} | "left" "join" {} | "left" "outer" "join" {} ;
source      : name alias {} | '(' query ')' alias {} ;
where       : %empty {} | "where" expression {} ;
group       : %empty {} | "group" "by" expressions {} ;
having      : %empty {} | "having" expression {} ;
order       : %empty {} | "order" "by" orderings {} ;
orderings   : ordering | orderings ',' ordering {} ;
ordering    : expression | expression "asc" {} | expression "desc" {} ;
limit       : %empty {} | "limit" NUMBER {} | "limit" NUMBER "offset" NUMBER {} ;

expressions : expression | expressions ',' expression {} ;
expression  : predicate
            | expression "or" expression {}
            | expression "and" expression {}
            | "not" expression {}
            ;
predicate   : operand
            | operand comparer operand {}
            | operand "is" negation "null" {}
            | operand negation "like" operand {}
            | operand negation "between" operand "and" operand {}
            | operand negation "in" '(' expressions ')' {}
            | operand negation "in" '(' query ')' {}
            | "exists" '(' query ')' {}
            ;
comparer    : '=' | "<>" | '<' | '>' | "<=" | ">=" ;
negation    : %empty {} | "not" ;
operand     : literal
            | name {}
            | name '.' name {}
            | name '(' '*' ')' {}
            | name '(' ')' {}
            | name '(' quantifier expressions ')' {}
            | '(' expression ')' {}
            | '(' query ')' {}
            | "case" branches otherwise "end" {}
            | operand "||" operand {}
            | operand '+' operand {}
            | operand '-' operand {}
            | operand '*' operand {}
            | operand '/' operand {}
            | operand '%' operand {}
            | '-' operand %prec UNARY {}
            ;
branches    : branch | branches branch {} ;
branch      : "when" expression "then" expression {} ;
otherwise   : %empty {} | "else" expression {} ;
literal     : NUMBER {} | STRING {} | "null" {} ;
columns     : %empty {} | '(' names ')' {} ;
names       : name | names ',' name {} ;
name        : NAME | unreserved {} ;
unreserved  : "begin" | "commit" | "index" | "key" | "offset" | "rollback" | "view" ;
