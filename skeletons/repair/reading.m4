typedef int yyreading_t; /* A probe's count of tokens says all about where it is. */
#define yyreading_mark(yyreading) 0
