/* Names that would end a script, a comment, a string or a label if they were not quoted. */
%token SCRIPT "</script><img src=x onerror=alert(1)>" COMMENT "<!--<script>" ENTITY "&lt;"
%token SLOT "{{title}}" WIDE "漢字" __proto__
%%
list : item | list ' ' item ;
item : SCRIPT | COMMENT ENTITY | '<' list '>' | '"' '\'' | '\\' 'N' | '&' | SLOT WIDE | __proto__
     | item '&' item ;
