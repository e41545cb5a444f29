@banner@

/* Code written for Bison asks for these. */
#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#define YYSLRC 1
@calling_convention@

@code_top@

@renames@

@prologue@

IF(INCLUDES_HEADER)
#include @header_include@
ELSE
@include interface@
END

IF(!HAS_TREE)
@symbol_kinds@
END

@prologue_after_union@

@code@

@include tuning@

@include tables@

@include names@

@include stack@

@include values@

@include trace@

@include lac if HAS_LAC@

@include messages if !MESSAGES_SIMPLE@

@include language_support if HAS_SESSION@

@include moves@

@include actions@

@include push if IS_PUSH@

@include driver@

@include language_entry if HAS_SESSION@

@epilogue@
IF(HAS_HEADER)
@header@
@banner@
END

@include interface if HAS_HEADER@
