m4_dnl The scanner as far as it needs no session: it finds matches, and neither acts nor reports.
m4_define([[[CURRENT_MODE]]], m4_ifelse(HAS_MODES, 1, yyin->yynow.yymode, 0))m4_dnl
@include scanner/match@
@include scanner/source@
@include scanner/places@
@include scanner/state@
@include scanner/input@
@include scanner/window@
@include scanner/rewind if CAN_REWIND@
@include scanner/automaton@
@include scanner/pieces if HAS_TABLE_MATCHES@
@include scanner/guards if HAS_GUARDS@
@include scanner/find@
@include scanner/characters@
