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

IF(HAS_LAC)
@include lac@
END

IF(!MESSAGES_SIMPLE)
@include messages@
END

IF(HAS_SESSION)
@include language_support@
END

@include moves@

@include actions@

IF(IS_PUSH)
@include push@
END

@include driver@

IF(HAS_SESSION)
@include language_entry@
END

@epilogue@
IF(HAS_HEADER)
@header@
@banner@

@include interface@
END
