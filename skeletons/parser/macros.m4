m4_dnl WHEN(condition, C) keeps or drops one line. The slot `nothing` takes its line with it.
m4_define([[[WHEN]]], [[[m4_ifelse(m4_eval($1), 0, @nothing@, [[[$2]]])]]])m4_dnl
m4_dnl
m4_dnl AND_LOCATION(argument) adds a last argument or parameter to a parser with locations.
m4_define([[[AND_LOCATION]]], [[[m4_ifelse(KEEPS_LOCATIONS, 1, [[[, $1]]])]]])m4_dnl
m4_dnl
m4_dnl CALLS_OVERFLOW says that the user's C may define Bison's macro yyoverflow.
m4_define([[[CALLS_OVERFLOW]]], m4_eval(MAY_USE_HELPERS && !IS_PUSH && !IS_GLR && !HAS_REPAIR))m4_dnl
m4_dnl
m4_dnl STACKS is the top entry, or what stands in for all stacks of a GLR parser that has failed.
m4_define([[[STACKS]]], m4_ifelse(IS_GLR[[[]]]HAS_LAC, 11,
    [[[yyglr->yyhas_expected ? &yyglr->yystand_in.yyplace : yytop]]], yytop))m4_dnl
