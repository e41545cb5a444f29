@include repair/log@

@include repair/tables@

typedef struct yyrepairer_t yyhost_t;
@include repair/reading@

@include repair/probe@
@include repair/prices@
@include repair/search@
@include repair/fallback@
@include repair/plan@
@include repair/wording@

@include repair/repairer@
@include repair/moves@
@include repair/stages@
@include repair/reports@
