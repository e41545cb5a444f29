/* A JSON recogniser whose scanner slrc builds. */
%token STRING /"([^"\\\x00-\x1f]|\\["\\\/bfnrt]|\\u[0-9a-fA-F]{4})*"/
%token NUMBER /-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/
%skip /[ \t\r\n]+/
%%
value  : STRING | NUMBER | "true" | "false" | "null"
       | '{' separated(member, ',')? '}'
       | '[' separated(value, ',')? ']'
       ;
member : STRING ':' value ;
%%
int main(int count, char **arguments) { return count == 2 ? yyparse_file(arguments[1]) : 2; }
