/* Formulas, made unambiguous by precedence alone, with recovery at ';' and ')'. */
%token NAME NUMBER
%token AND "&&" OR "||" EQUAL "==" UNEQUAL "!=" AT_MOST "<=" AT_LEAST ">="
%right '='
%right '?' ':'
%left "||"
%left "&&"
%nonassoc "==" "!=" '<' '>' "<=" ">="
%left '+' '-'
%left '*' '/' '%'
%precedence UNARY
%right '^'
%%
formulas  : %empty {} | formulas formula ';' {} | formulas error ';' {} ;
formula   : NUMBER {}
          | NAME {}
          | NAME '=' formula {}
          | NAME '(' arguments ')' {}
          | formula '?' formula ':' formula {}
          | formula "||" formula {}
          | formula "&&" formula {}
          | formula "==" formula {}
          | formula "!=" formula {}
          | formula '<' formula {}
          | formula '>' formula {}
          | formula "<=" formula {}
          | formula ">=" formula {}
          | formula '+' formula {}
          | formula '-' formula {}
          | formula '*' formula {}
          | formula '/' formula {}
          | formula '%' formula {}
          | formula '^' formula {}
          | '-' formula %prec UNARY {}
          | '!' formula %prec UNARY {}
          | '(' formula ')' {}
          | '(' error ')' {}
          ;
arguments : %empty {} | list ;
list      : formula | list ',' formula {} ;
