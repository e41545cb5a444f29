#ifndef yystrlen
YYMAYBE_UNUSED static YYPTRDIFF_T yystrlen(const char *yywords)
{
    YYPTRDIFF_T yylength = 0;
    while (yywords[yylength])
        yylength++;
    return yylength;
}
#endif

#ifndef yystpcpy
YYMAYBE_UNUSED static char *yystpcpy(char *yyto, const char *yyfrom)
{
    for (; (*yyto = *yyfrom) != '\0'; yyfrom++)
        yyto++;
    return yyto;
}
#endif

/* The functions below write at `yybuffer` unless it is NULL, and return a length either way. */

static size_t yywrite_text(char *yybuffer, const char *yywords)
{
    return (size_t)(yybuffer ? yystpcpy(yybuffer, yywords) - yybuffer : yystrlen(yywords));
}

IF(MESSAGES_VERBOSE)
#ifndef yytnamerr
/* Drops the quotes around a name from yytname, unless that would make it hard to read. */
static YYPTRDIFF_T yytnamerr(char *yybuffer, const char *yyname)
{
    YYPTRDIFF_T yylength = 0;
    const char *yynext = yyname + 1;
    if (*yyname != '"')
        return (YYPTRDIFF_T)yywrite_text(yybuffer, yyname);
    for (; *yynext != '"'; yynext++, yylength++) {
        if (*yynext == '\'' || *yynext == ',' || (*yynext == '\\' && *++yynext != '\\'))
            return (YYPTRDIFF_T)yywrite_text(yybuffer, yyname);
        if (yybuffer)
            yybuffer[yylength] = *yynext;
    }
    return yylength;
}
#endif
#define YYWRITE_NAME(yybuffer, yysymbol) ((size_t)yytnamerr(yybuffer, yytname[yysymbol]))
ELSE
#define YYWRITE_NAME(yybuffer, yysymbol) yywrite_text(yybuffer, yysymbol_name(yysymbol))
END

/* A message names the token at fault, and then those expected. */
typedef struct {
IF(MESSAGES_PRECISE)
    yysymbol_kind_t yytokens[1 + YYNTOKENS];
ELSE
    yysymbol_kind_t yytokens[1 + 4]; /* if more are expected, none is named */
END
    int yycount;
} yycomplaint_t;

/* Returns 0 if memory runs out. */
static int yycomplain(yycomplaint_t *yycomplaint, const yypcontext_t *yycontext)
{
    int yyroom = (int)(sizeof yycomplaint->yytokens / sizeof *yycomplaint->yytokens) - 1;
    int yyexpected = yylist_expected(yycontext->yytop, yycomplaint->yytokens + 1, yyroom);
    yycomplaint->yytokens[0] = yycontext->yytoken;
    yycomplaint->yycount = (int)yycontext->yytoken == YYNO_CODE ? 0 : 1 + yyexpected;
    return yyexpected != YYENOMEM;
}

IF(MESSAGES_PRECISE)
static size_t yywrite_message(char *yybuffer, const yycomplaint_t *yycomplaint)
{
    size_t yylength = yywrite_text(yybuffer, YY_("syntax error"));
    int yyi;
    for (yyi = 0; yyi < yycomplaint->yycount; yyi++) {
        const char *yylead = yyi == 0                          ? YY_(", unexpected ")
                             : yyi == 1                        ? YY_(", expecting ")
                             : yyi == yycomplaint->yycount - 1 ? YY_(" or ")
                                                               : ", ";
        yylength += yywrite_text(yybuffer ? yybuffer + yylength : NULL, yylead);
        yylength += YYWRITE_NAME(yybuffer ? yybuffer + yylength : NULL, yycomplaint->yytokens[yyi]);
    }
    return yylength;
}
ELSE
/* Whole sentences, so that they can be translated. */
static const char *yymessage_form(int yycount)
{
    switch (yycount) {
    case 1: return YY_("syntax error, unexpected %s");
    case 2: return YY_("syntax error, unexpected %s, expecting %s");
    case 3: return YY_("syntax error, unexpected %s, expecting %s or %s");
    case 4: return YY_("syntax error, unexpected %s, expecting %s or %s or %s");
    case 5: return YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");
    default: return YY_("syntax error");
    }
}

static size_t yywrite_message(char *yybuffer, const yycomplaint_t *yycomplaint)
{
    const char *yyform = yymessage_form(yycomplaint->yycount);
    size_t yylength = 0;
    int yynamed = 0;
    for (; *yyform; yyform++) {
        char *yyend = yybuffer ? yybuffer + yylength : NULL;
        if (yyform[0] == '%' && yyform[1] == 's' && yynamed < yycomplaint->yycount) {
            yylength += YYWRITE_NAME(yyend, yycomplaint->yytokens[yynamed]);
            yynamed++;
            yyform++;
        } else {
            if (yyend)
                *yyend = *yyform;
            yylength++;
        }
    }
    return yylength;
}
END

/* The last message, which stays valid until the next one or the parser's return. */
typedef struct {
    char *yyheap; /* holds a long one; or NULL */
    char yyshort[128];
} yymessage_t;

static void yymessage_release(yymessage_t *yymessage@memory_parameters@)
{
    @use_memory_parameters@
    if (yymessage->yyheap)
        YYFREE(yymessage->yyheap);
    yymessage->yyheap = NULL;
}

/* Returns NULL if memory runs out. */
static char *yymessage_for(yymessage_t *yymessage, const yypcontext_t *yycontext@memory_parameters@)
{
    yycomplaint_t yycomplaint;
    char *yywords = yymessage->yyshort;
    size_t yylength;
    yymessage_release(yymessage@memory_arguments@);
    if (!yycomplain(&yycomplaint, yycontext))
        return NULL;
    yylength = yywrite_message(NULL, &yycomplaint);
    if (yylength >= sizeof yymessage->yyshort)
        yywords = yymessage->yyheap = (char *)YYMALLOC(yylength + 1);
    if (yywords)
        yywords[yywrite_message(yywords, &yycomplaint)] = '\0';
    return yywords;
}
