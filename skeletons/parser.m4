@include parser/macros@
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
@include parser/interface@
END

WHEN(!HAS_TREE, @symbol_kinds@)

@prologue_after_union@

@code@

@include parser/portability@

@include parser/tuning@

@include parser/bison_helpers if MAY_USE_HELPERS@

@prototypes@

@include parser/tables@

@include parser/names@

@include parser/stack@

@include parser/values@

@include parser/trace@

@include glr/forks if IS_GLR@

@include parser/lac if HAS_LAC@

@include repair/phrases if HAS_PHRASES@

@include parser/messages if !MESSAGES_SIMPLE@

@include parser/entries if HAS_ENTRIES@

@include parser/suspension if IS_PUSH@

@include parser/session if HAS_SESSION@

@include repair/all if HAS_REPAIR@

@include parser/actions@

@include glr/parts if IS_GLR@

@include parser/push if TAKES_PUSHED_TOKENS@

@include parser/driver@

@include parser/entry_functions if HAS_ENTRIES@

@include parser/session_entry if HAS_SESSION@

@epilogue@
IF(HAS_HEADER)
@header@
@banner@
END

@include parser/interface if HAS_HEADER@
