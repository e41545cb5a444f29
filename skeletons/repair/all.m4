m4_dnl With the built-in scanner a place is worked out from the text, and only when it is needed.
m4_define([[[NOTES_PLACES]]], m4_eval(KEEPS_LOCATIONS && !HAS_SCANNER))m4_dnl
m4_define([[[HAS_PLACES]]], m4_eval(KEEPS_LOCATIONS || HAS_SCANNER))m4_dnl
@include repair/tables@

@include repair/pages@
@include repair/page_places if HAS_SCANNER@
@include repair/log@

typedef struct yyrepairer_t yyhost_t;
IF(RESCANS)
typedef struct {
    yyscan_mark yymark;
    unsigned yytextless; /* tokens in a row */
} yyreading_t;
#define yyreading_mark(yyreading) \
    (m4_ifelse(HAS_NESTING, 1, [[[YY_CAST(unsigned long, (yyreading)->yymark.yynow.yydepth)]]], 0)m4_ifelse(HAS_INDENT, 1, [[[ + \
     1024 * YY_CAST(unsigned long, (yyreading)->yymark.yynow.yylevels)]]]))
ELSE
typedef int yyreading_t; /* A probe's count of tokens says all about where it is. */
#define yyreading_mark(yyreading) 0
END

@include repair/probe@
@include repair/prices@
@include repair/search@
@include repair/rounds@
@include repair/fallback@
@include repair/plan@
@include repair/wording@

@include repair/repairer@
@include repair/held_reports if HAS_SCANNER@
@include repair/queue@
@include repair/rescanning if RESCANS@
@include repair/moves@
@include repair/stages@
@include repair/start@
@include repair/reports@
