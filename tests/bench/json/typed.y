/* JSON to a typed tree. */
%ast
%token STRING /"([^"\\\x00-\x1f]|\\["\\\/bfnrt]|\\u[0-9a-fA-F]{4})*"/
%token NUMBER /-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/
%skip /[ \t\r\n]+/
%%
value  : STRING[text] -> string
       | NUMBER[digits] -> number
       | "true" -> true | "false" -> false | "null" -> null
       | '{' separated(member, ',')?[members] '}' -> object
       | '[' separated(value, ',')?[items] ']' -> array
       ;
member : STRING[key] ':' value[value] ;
