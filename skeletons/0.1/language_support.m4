#include <stdio.h>
#include <string.h>

@language_renames@
IF(HAS_SCANNER || HAS_TREE)
@include scanner_utf8@
END
IF(HAS_SCANNER)
@include scanner_match@
@include scanner_source@
@include scanner_places@
@include scanner_input@
END
IF(HAS_TREE)
@include tree_memory@
END

/* What one parse keeps beside its stack. */
typedef struct {
IF(HAS_SCANNER)
    yyinput yyin;
    int yyshown_lines; /* of the source, in reports */
END
IF(HAS_TREE)
    yyarena yymemory;
    yynode *yynewest; /* nonterminal, which in the end is the root */
END
    int yyerrors;
} yysession;
IF(HAS_SCANNER)
@include scanner_report@
@include scanner_tokens@
END
IF(HAS_TREE)
@include tree_build@
END
