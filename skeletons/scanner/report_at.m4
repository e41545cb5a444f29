
#ifndef YYNO_STDIO
/* For actions: YYREPORT_AT(location, format, ...) reports an error, with the arguments of printf.
   If there is no memory for a long message, its beginning is reported. */
#if defined __cplusplus ? __cplusplus >= 201103L \
                        : defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901L
#define YYREPORT_AT(...) yyreport_formatted(yythis, yyformat_report(__VA_ARGS__)@arguments@)
#else /* C89 has no variadic macros, so the loop does what must follow the call. */
#if !defined __cplusplus && defined __STRICT_ANSI__
int(vsnprintf)(char *, size_t, const char *, va_list);
#endif
#define YYREPORT_AT \
    for (yythis->yyis_reporting = 1; yythis->yyis_reporting; yythis->yyis_reporting = 0, \
         yyreport_formatted(yythis, yythis->yypending@arguments@)) \
        yythis->yypending = yyformat_report
#endif

#ifdef __GNUC__
__attribute__((__unused__, __format__(__printf__, 2, 3)))
#endif
static yyformatted yyformat_report(YYLTYPE yywhere, const char *yyformat, ...)
{
    yyformatted yymade;
    int yylength;
    va_list yyarguments;
    va_start(yyarguments, yyformat);
    yylength = vsnprintf(yymade.yyshort, sizeof yymade.yyshort, yyformat, yyarguments);
    va_end(yyarguments);
    yymade.yywhere = yywhere;
    yymade.yylong = YY_NULLPTR;
    if (yylength >= YY_CAST(int, sizeof yymade.yyshort))
        yymade.yylong = YY_CAST(char *, YYMALLOC(YY_CAST(size_t, yylength) + 1));
    if (yymade.yylong) {
        va_start(yyarguments, yyformat);
        vsnprintf(yymade.yylong, YY_CAST(size_t, yylength) + 1, yyformat, yyarguments);
        va_end(yyarguments);
    }
    return yymade;
}

YYMAYBE_UNUSED static void yyreport_formatted(yysession *yythis, yyformatted yymade@parameters@)
{
    yyreport(yythis, &yymade.yywhere, yymade.yylong ? yymade.yylong : yymade.yyshort@arguments@);
    if (yymade.yylong)
        YYFREE(yymade.yylong);
}
#endif
