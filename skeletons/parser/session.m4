@include scanner/headers if HAS_SCANNER@
IF(!HAS_SCANNER)
#include <stdio.h>
#include <string.h>
END

@language_renames@
IF(HAS_SCANNER || HAS_TREE)
@include scanner/utf8@
END
@include scanner/parts if HAS_SCANNER@
@include tree/state if HAS_TREE@
IF(MAY_REPORT_AT)

/* A message that YYREPORT_AT has made. */
typedef struct {
    YYLTYPE yywhere;
    char yyshort[256], *yylong;
} yyformatted;
END

/* What one parse keeps beside its stack. */
typedef struct {
    int yyerrors;
    WHEN(IS_PUSH, yyparser_t yyparser;)
    WHEN(HAS_ENTRIES && !IS_PUSH, yystart_t yystart;)
    WHEN(HAS_TREE, yybuilder yytree;)
    WHEN(HAS_REPAIR && HAS_TREE, int yyis_repaired; /* so the tree is whole */)
    WHEN(HAS_REPAIR && HAS_SCANNER, struct yyrepairer_t *yyrepairer; /* or NULL */)
IF(HAS_SCANNER)
    int yyshown_lines; /* of the source, in reports */
    int yycan_resume;  /* another parse may go on with the text */
    YYSTYPE yyheld_value;
    WHEN(MAY_REPORT_AT, int yyis_reporting;)
    WHEN(MAY_REPORT_AT, yyformatted yypending;)
    yyinput yyin;
END
} yysession;
IF(HAS_ENTRIES)

static yysession *yychoose_start(yysession *yythis, int yychoice, int yywants_value)
{
    yystart_choose(&yythis->m4_ifelse(IS_PUSH, 1, yyparser.)yystart, yychoice, yywants_value);
    return yythis;
}
END

static yysession *yyopen_session(yysession *yythis)
{
    yythis->yyerrors = 0;
    WHEN(IS_PUSH, yythis->yyparser.yyis_parsing = 0;)
    WHEN(HAS_ENTRIES, yychoose_start(yythis, 0, 0);)
    WHEN(HAS_TREE, memset(&yythis->yytree, 0, sizeof yythis->yytree);)
    WHEN(HAS_REPAIR && HAS_TREE, yythis->yyis_repaired = 0;)
    WHEN(HAS_REPAIR && HAS_SCANNER, yythis->yyrepairer = YY_NULLPTR;)
IF(HAS_SCANNER)
    yythis->yyshown_lines = yythis->yycan_resume = 0;
    yyclear_input(&yythis->yyin);
END
    return yythis;
}
@include scanner/report if HAS_SCANNER@
@include scanner/tokens if HAS_SCANNER@
@include tree/build if HAS_TREE@
