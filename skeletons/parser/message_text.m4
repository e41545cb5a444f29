/* The functions below write at `yybuffer` unless it is NULL, and return a length either way. */
YYMAYBE_UNUSED static size_t yywrite_text(char *yybuffer, const char *yywords)
{
    size_t yysize = 0;
    for (; yywords[yysize]; yysize++)
        if (yybuffer)
            yybuffer[yysize] = yywords[yysize];
    return yysize;
}

IF(MESSAGES_VERBOSE)
#ifndef yytnamerr
/* Drops the quotes around a name from yytname, unless that would make it hard to read. */
static ptrdiff_t yytnamerr(char *yybuffer, const char *yyspelling)
{
    ptrdiff_t yysize = 0;
    const char *yynext = yyspelling + 1;
    for (; *yyspelling == '"' && *yynext != '"'; yynext++, yysize++) {
        if (*yynext == '\'' || *yynext == ',' || (*yynext == '\\' && *++yynext != '\\'))
            break;
        if (yybuffer)
            yybuffer[yysize] = *yynext;
    }
    if (*yyspelling != '"' || *yynext != '"' || yynext[1] != '\0')
        yysize = YY_CAST(ptrdiff_t, yywrite_text(yybuffer, yyspelling));
    if (yybuffer)
        yybuffer[yysize] = '\0';
    return yysize;
}
#endif
END
m4_define([[[WRITE_NAME]]], m4_ifelse(MESSAGES_VERBOSE, 1,
    YY_CAST(size_t, yytnamerr($1, yytname[$2])), yywrite_text($1, yysymbol_name($2))))m4_dnl
m4_define([[[ITEM]]], m4_ifelse(HAS_PHRASES, 1, int, yysymbol_kind_t))m4_dnl
m4_define([[[WRITE_ITEM]]], m4_ifelse(HAS_PHRASES, 1, [[[yywrite_item($1, $2)]]], [[[[[[WRITE_NAME($1, $2)]]]]]]))m4_dnl
m4_define([[[LIST_ITEMS]]], m4_ifelse(HAS_PHRASES, 1, yylist_phrases, yylist_expected))m4_dnl
IF(HAS_PHRASES)

@include parser/expected_phrases if HAS_PHRASES@

static size_t yywrite_item(char *yybuffer, int yyitem)
{
    yysymbol_kind_t yytoken = YY_CAST(yysymbol_kind_t, yyitem < YYNTOKENS ? yyitem : 0);
    if (yyitem >= YYNTOKENS)
        return yywrite_text(yybuffer, yyphrase_names[yyitem - YYNTOKENS]);
    return WRITE_NAME(yybuffer, yytoken);
}
END

/* Names the token at fault, and then those expected. */
static size_t yywrite_message(char *yybuffer, const ITEM *yytokens, int yycount)
{
IF(MESSAGES_PRECISE)
    size_t yysize = yywrite_text(yybuffer, YY_("syntax error"));
    int yyi;
    for (yyi = 0; yyi < yycount; yyi++) {
        const char *yylead = yyi == 0             ? YY_(", unexpected ")
                             : yyi == 1           ? YY_(", expecting ")
                             : yyi == yycount - 1 ? YY_(" or ")
                                                  : ", ";
        yysize += yywrite_text(yybuffer ? yybuffer + yysize : YY_NULLPTR, yylead);
        yysize += WRITE_ITEM(yybuffer ? yybuffer + yysize : YY_NULLPTR, yytokens[yyi]);
    }
ELSE
    const char *yyform = /* whole sentences, so that they can be translated */
        yycount == 0   ? YY_("syntax error")
        : yycount == 1 ? YY_("syntax error, unexpected %s")
        : yycount == 2 ? YY_("syntax error, unexpected %s, expecting %s")
        : yycount == 3 ? YY_("syntax error, unexpected %s, expecting %s or %s")
        : yycount == 4 ? YY_("syntax error, unexpected %s, expecting %s or %s or %s")
                       : YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");
    size_t yysize = 0;
    for (; *yyform; yyform++) {
        if (yyform[0] == '%' && yyform[1] == 's' && yycount-- > 0) {
            yysize += WRITE_ITEM(yybuffer ? yybuffer + yysize : YY_NULLPTR, *yytokens);
            yytokens++;
            yyform++;
            continue;
        }
        if (yybuffer)
            yybuffer[yysize] = *yyform;
        yysize++;
    }
END
    return yysize;
}

/* The last message, which stays valid until the next one or the parser's return. */
typedef struct {
    char *yyheap; /* holds one that translation or a phrase makes too long for the array; or NULL */
    char yyarray[@longest_message@ + 1];
} yymessage_t;

static void yymessage_release(yymessage_t *yymessage@memory_parameters@)
{
    @use_memory_parameters@
    if (YYHAS_HEAP && yymessage->yyheap)
        YYFREE(yymessage->yyheap);
    yymessage->yyheap = YY_NULLPTR;
}

/* Returns NULL if memory runs out. */
static char *yymessage_for(yymessage_t *yymessage, const yyentry *yytop, int yycode@memory_parameters@)
{
IF(MESSAGES_PRECISE)
    ITEM yytokens[1 + YYNTOKENS];
    int yycount = 1 + LIST_ITEMS[[[]]](yytop, yytokens + 1, YYNTOKENS);
ELSE
    ITEM yytokens[1 + 4]; /* if more are expected, none is named */
    int yycount = 1 + LIST_ITEMS[[[]]](yytop, yytokens + 1, 4);
END
    char *yywords = yymessage->yyarray;
    size_t yysize;
    yymessage_release(yymessage@memory_arguments@);
IF(HAS_LAC)
    if (yycount == 1 + YYENOMEM)
        return YY_NULLPTR;
END
    yytokens[0] = YYTRANSLATE(yycode);
    yycount = yycode == YYNO_CODE ? 0 : yycount;
    yysize = yywrite_message(YY_NULLPTR, yytokens, yycount);
    if (yysize >= sizeof yymessage->yyarray)
        yywords = yymessage->yyheap =
            YYHAS_HEAP ? YY_CAST(char *, YYMALLOC(yysize + 1)) : YY_NULLPTR;
    if (yywords)
        yywords[yywrite_message(yywords, yytokens, yycount)] = '\0';
    return yywords;
}
