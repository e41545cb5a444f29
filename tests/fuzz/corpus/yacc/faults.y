%glr-parser
%tokn A 1B ‘x’ é
%define api.pur {
}
%token <a A
%%
s : '==' '' "\q" $ %dprec 1 %merge <m> %?{ x } ( 'a
t -> "b
