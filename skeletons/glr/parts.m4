m4_dnl All that a GLR parser has beside its driver, whose own lines are in glr/split.
m4_dnl
m4_dnl YYMALLOC may name the parser's parameters, unless yycan_shift, which has none, allocates.
m4_define([[[HEAP_PARAMETERS]]], m4_ifelse(HAS_LAC, 0, @memory_parameters@))m4_dnl
m4_define([[[HEAP_ARGUMENTS]]], m4_ifelse(HAS_LAC, 0, @memory_arguments@))m4_dnl
m4_define([[[USE_HEAP_PARAMETERS]]], [[[WHEN(!HAS_LAC, @use_memory_parameters@)]]])m4_dnl
m4_dnl
m4_dnl The driver's way out of a split that ends early: with the parse, or as LEAVE_SPLIT(to recover).
m4_define([[[LEAVE_SPLIT]]], [[[if (YYRARELY(yyglr->yyis_split)) {
        if (yyglr->yyis_replaying) {
            m4_ifelse(HAS_SCANNER[[[$1]]], 1, [[[yyglr_unshift(yyglr);
            ]]])LOAD_TOKEN([[[            ]]], yyglr->yyunread)
        }
        yystack->yytop = yytop;
        yyglr_leave(yyglr, yystack@arguments@);
        LOAD_STACK
    }]]])m4_dnl
m4_dnl LOAD_TOKEN(indentation, content) makes that the token ahead.
m4_define([[[LOAD_TOKEN]]], [[[yychar = $2.yycode;
$1yylval = $2.yyvalue;
WHEN(KEEPS_LOCATIONS, [[[$1yylloc = $2.yylocation;]]])]]])m4_dnl
m4_dnl
m4_dnl AND_IF(switch, argument) adds an argument or a parameter.
m4_define([[[AND_IF]]], [[[m4_ifelse($1, 1, [[[, $2]]])]]])m4_dnl
@include glr/types@

@include glr/memory@

@include glr/graph@

@include glr/locations if KEEPS_LOCATIONS@

@include glr/predicates if HAS_PREDICATES@

@include glr/tokens@

@include glr/trial if HAS_LAC@

@include glr/choice@

@include glr/replay@

@include glr/leave@

@include glr/ambiguity@
