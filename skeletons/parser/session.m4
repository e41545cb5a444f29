#include <stdio.h>
#include <string.h>

@language_renames@
IF(HAS_SCANNER || HAS_TREE)
@include scanner/utf8@
END
IF(HAS_SCANNER)
@include scanner/match@
@include scanner/source@
@include scanner/places@
@include scanner/input@
END
IF(HAS_TREE)
@include tree/state@
END

/* What one parse keeps beside its stack. */
typedef struct {
IF(HAS_SCANNER)
    yyinput yyin;
    int yyshown_lines; /* of the source, in reports */
END
IF(HAS_TREE)
    yybuilder yytree;
END
    int yyerrors;
} yysession;
IF(HAS_SCANNER)
@include scanner/report@
@include scanner/tokens@
END
IF(HAS_TREE)
@include tree/build@
END
