
#include <stdarg.h>

#ifndef YYPRINT_ERROR
@include scanner_excerpt@
#endif

/* Tells the user of an error. One that is about the whole input has no location. */
static void yyreport(yysession *yythis, const YYLTYPE *yywhere, const char *yymessage@parameters@)
{
    yysource *yyfrom = &yythis->yyin.yyfrom;
    @use_parameters@
    yythis->yyerrors = 1;
#ifdef YYPRINT_ERROR
    YYPRINT_ERROR(yyfrom->yyname, yywhere, yymessage);
#else
    if (!yywhere) {
        fprintf(stderr, "%s: %s\n", yyfrom->yyname, yymessage);
        return;
    }
    fprintf(stderr, "%s:%d:%d: %s\n", yyfrom->yyname, yywhere->first_line, yywhere->first_column,
            yymessage);
    if (yythis->yyshown_lines < YYEXCERPT_LIMIT) {
        ++yythis->yyshown_lines;
        if (yyhave_whole_text(yyfrom))
            yyprint_excerpt(yyfrom, yywhere);
    }
#endif
}

static void yyreport_at(yysession *yythis, const YYLTYPE *yywhere@parameters@,
                        const char *yyformat, ...)
#ifdef __GNUC__
    __attribute__((format(printf, @report_format_places@)))
#endif
    ;

/* If there is no memory for a long message, its beginning is reported. */
static void yyreport_at(yysession *yythis, const YYLTYPE *yywhere@parameters@,
                        const char *yyformat, ...)
{
    char yyshort[256];
    char *yylong = NULL;
    int yylength;
    va_list yyarguments;
    va_start(yyarguments, yyformat);
    yylength = vsnprintf(yyshort, sizeof yyshort, yyformat, yyarguments);
    va_end(yyarguments);
    if (yylength >= (int)sizeof yyshort)
        yylong = (char *)YYMALLOC((size_t)yylength + 1);
    if (yylong) {
        va_start(yyarguments, yyformat);
        vsnprintf(yylong, (size_t)yylength + 1, yyformat, yyarguments);
        va_end(yyarguments);
    }
    yyreport(yythis, yywhere, yylong ? yylong : yyshort@arguments@);
    if (yylong)
        YYFREE(yylong);
}

#define YYREPORT(yymessage) yyreport(yythis, &yylloc, yymessage@arguments@)

/* For actions: reports an error at a location, with the arguments of printf. */
#define YYREPORT_AT(yylocation, ...) yyreport_at(yythis, &(yylocation)@arguments@, __VA_ARGS__)
