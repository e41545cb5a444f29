/* What an action may say to the parser. */
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYRECOVERING() (yyerrstatus != 0)
#define yyerrok (yyerrstatus = 0)
IF(HAS_REPAIR)
#define yyclearin (YYLOG_TAKE_BACK(), yychar = YYNO_CODE)
ELSE
#define yyclearin (yychar = YYNO_CODE)
END
IF(MAY_USE_HELPERS)
IF(!HAS_SCANNER)
#undef YYLEX
#define YYLEX yylex(@lex_arguments@)
END
#ifndef YYERRCODE
#define YYERRCODE YYUNDEFINED_CODE /* a lexer that returns it wants the error reported */
#endif
END
@include parser/moves@

@include parser/reduction if !IS_DIRECT@
@if HAS_MANY_RULES@

@include parser/fence@
@end_if@
IF(MAY_USE_HELPERS)

/* Takes back the rule's symbols, and has the parser go on with this token. */
#define YYBACKUP(yycode, yynew_value) \
    do { \
        if (yychar != YYNO_CODE) { \
            REPORT(YY_("syntax error: cannot back up")); \
            YYERROR; \
        } \
        yychar = (yycode); \
        yylval = (yynew_value); \
        goto yybackuplab; \
    } while (0)
END
