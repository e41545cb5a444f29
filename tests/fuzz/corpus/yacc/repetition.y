%union { int n; }
%define parse.backend direct
%token <n> N M
%destructor { d($$); } N
%%
s : <n>(N { $$ += $1; } | ';')* 'a' M? ('b' N | 'c' N)+[x] { f($1, $3, $x); }
  | 'd' <n>separated(M {} M { $$ = $3; }, N | ',') separated(t, N)? ;
t : '(' (t*)? ')' ;
