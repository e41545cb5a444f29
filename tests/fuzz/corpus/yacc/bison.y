%require "3.2"
%define api.pure full
%define api.prefix {c}
%define api.value.type union
%define parse.error detailed
%define parse.lac full
%define lr.type ielr
%param {int (*f)(int), char *p[2]}
%code requires { int r; }
%initial-action { @$.first_line = 1; }
%token END 0 _("end") <int> A "a\x41" <char *> B.c "b"
%nterm <int> s
%precedence "p"
%destructor { free($$); } <char *> <*> <> A
%printer { p($$, @$); } <*>
%%
s[r] : %empty { $r = 0; }
  | s[l] "a\x41" <int>{ $$ = $l; }[m] B.c { $r = $m + $2 + *$[B.c]; @r = @0; } %expect 0
  | s "p" END ;
%token C;
