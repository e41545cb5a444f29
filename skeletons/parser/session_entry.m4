@include scanner/actions if HAS_PATTERN_ACTIONS@
@include scanner/entry if HAS_SCANNER@
@include parser/own_lexer_entry if !HAS_SCANNER@
@include tree/functions if HAS_TREE@
@include tree/entry if HAS_TREE@
@include parser/session_functions if IS_PULL@
@include scanner/push if IS_PUSH@
@include parser/main if HAS_MAIN@
