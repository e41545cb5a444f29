
/* A token's symbol stands before its text, lowest byte first. */
enum { YYSYMBOL_BYTES = YYNTOKENS > 256 ? 2 : 1 };

static int yysymbol_of_text(const char *yyfrom)
{
    int yylow = yyfrom[-YYSYMBOL_BYTES] & 0xFF;
    return YYSYMBOL_BYTES == 1 ? yylow : yylow | (yyfrom[-1] & 0xFF) << 8;
}
IF(!HAS_PATTERN_ACTIONS)

/* For tokens that are always spelt alike. */
static const char *const yyfixed_text[] = {
@ast_fixed_texts@
};
END

static YYTREE_INLINE const char *yynew_text(yybuilder *yytree, int yysymbol, const char *yyfrom,
                                            size_t yylength)
{
    char *yycopy = yycopy_text(&yytree->yymemory, YYSYMBOL_BYTES, yyfrom, yylength);
    if (!yycopy)
        return YY_NULLPTR;
    yycopy[-1] = YY_CAST(char, yysymbol >> 8);
    yycopy[-YYSYMBOL_BYTES] = YY_CAST(char, yysymbol & 0xFF);
    return yycopy;
}

/* Names and keys come again and again. Once a tree is large enough for that to matter, a token
   shares the text of a recent one that is spelt alike. */
enum { YYRECENT_TEXT_BITS = 10, YYLONGEST_SHARED_TEXT = 255 };
#define YYSPREAD YY_CAST(yytree_offset_t, 0x9E3779B1UL) /* Knuth's multiplier for hashing */

static const char *yykeep_early_text(yybuilder *yytree, int yysymbol, const char *yyfrom,
                                     size_t yylength)
{
    const size_t yysize = sizeof(yyrecent_text) << YYRECENT_TEXT_BITS;
    if (!yytree->yyrecent_texts && yytree->yymemory.yyblock_size > 4 * yysize) {
        void *yytable = yyallocate(&yytree->yymemory, yysize);
        if (!yytable)
            return YY_NULLPTR;
        yytree->yyrecent_texts = YY_CAST(yyrecent_text *, memset(yytable, 0, yysize));
    }
    return yynew_text(yytree, yysymbol, yyfrom, yylength);
}

static YYTREE_INLINE const char *yykeep_text(yybuilder *yytree, int yysymbol, const char *yyfrom,
                                             size_t yylength)
{
    yytree_offset_t yyfront = 0, yymiddle = 0, yyback = 0, yykey;
    yyrecent_text *yyrecent;
    if (YYRARELY(!yytree->yyrecent_texts))
        return yykeep_early_text(yytree, yysymbol, yyfrom, yylength);
    if (yylength < 4 || yylength > YYLONGEST_SHARED_TEXT)
        return yynew_text(yytree, yysymbol, yyfrom, yylength);
    memcpy(&yyfront, yyfrom, 4);
    memcpy(&yymiddle, yyfrom + yylength / 2 - 2, 4);
    memcpy(&yyback, yyfrom + yylength - 4, 4);
    yykey = (yyfront * 33 + yymiddle * 5 + yyback + YY_CAST(yytree_offset_t, yylength)) * YYSPREAD;
    yyrecent = &yytree->yyrecent_texts[yykey >> (8 * sizeof yykey - YYRECENT_TEXT_BITS)];
    yykey = yykey << 8 | YY_CAST(yytree_offset_t, yylength);
    if (yyrecent->yykey != yykey || yyrecent->yysymbol != yysymbol ||
        memcmp(yyrecent->yytext, yyfrom, yylength) != 0) {
        yyrecent->yytext = yynew_text(yytree, yysymbol, yyfrom, yylength);
        yyrecent->yykey = yyrecent->yytext ? yykey : 0;
        yyrecent->yysymbol = yysymbol;
    }
    return yyrecent->yytext;
}
