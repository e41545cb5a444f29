IF(TREE_READS_SOURCE)

/* The scanner shows each byte of the input here, once and as it was. */
static int yytree_read(yybuilder *yytree, const char *yybytes, size_t yycount)
{
    yytree_offset_t yyread = m4_ifelse(TREE_HAS_LINES, 1, yytree->yylines.yysize, yytree->yyorigin + yytree->yyinput_bytes.yycount);
    if (~yyread < yycount) /* beyond what a tree can count */
        return 0;
IF(HAS_TRIVIA)
    if (yycount > 0 && !yyadd_items(&yytree->yymemory, &yytree->yyinput_bytes, yybytes, 1, yycount))
        return 0;
END
    return m4_ifelse(TREE_HAS_LINES, 1, [[[yynote_lines(&yytree->yymemory, &yytree->yylines, yybytes, yycount)]]], 1);
}
END
IF(TREE_HAS_LINES)

/* The tree has counted the lines that were read, so the scanner's tracker need not count them too.
   It leaps to a line that begins shortly before the place, and before the last token. */
static void yytree_lend_lines(yyinput *yyin, const char *yyat)
{
    const char *yyknown = yyin->yytrack.yyknown.yyat, *yylater;
    long yyline = YY_CAST(long, yyin->yytree->yylines.yyhere.yyline) + 1;
    if (yyin->yytoken_end != yyin->yybuffer && yyin->yytoken_start < yyat)
        yyat = yyin->yytoken_start;
    if (yyat - yyknown <= yyin->yylimit - yyat)
        return;
    if (yyat - yyknown > 512)
        yyknown = yyat - 512;
    for (; yyat[-1] != '\n'; --yyat)
        if (yyat - 1 == yyknown)
            return;
    for (yylater = yyat; yylater < yyin->yylimit; ++yylater)
        yyline -= *yylater == '\n';
    yytrack_from(&yyin->yytrack, yyat, yyline);
}
END

/* A parse of standard input may go on where another accepted. The scanner has then read ahead. */
static int yytree_begin(yybuilder *yytree, yyinput *yyin)
{
    char *yyat = yyin->yynow.yycursor;
IF(TREE_HAS_LINES)
    yymilestone *yyhere = &yytree->yylines.yyhere;
    yytracker yytrack = yyin->yytrack;
    YYLTYPE yywhere;
END
    WHEN(TREE_READS_SOURCE, yyin->yytree = yytree;)
    if (!yyin->yybuffer)
        return 1;
    if (yyin->yyheld_code && yyin->yytoken_start != yyin->yybuffer)
        yyat = yyin->yytoken_start;
    yytree->yyorigin = YY_CAST(yytree_offset_t, yyoffset_of(yyin, yyat));
IF(TREE_HAS_LINES)
    yylocate(&yytrack, yyat, yyat, &yywhere);
    yyhere->yyoffset = yytree->yylines.yysize = yytree->yyorigin;
    yyhere->yyline = YY_CAST(yytree_offset_t, yywhere.first_line - 1);
    yyhere->yycolumn = YY_CAST(yytree_offset_t, yywhere.first_column - 1);
    yytree->yylines.yyopen.yyfrom = *yyhere;
END
IF(TREE_READS_SOURCE)
    for (; yyat < yyin->yylimit; ++yyat) {
        char yyfolded = *yyflag_of(yyat, yyin->yycapacity);
        if (!yytree_read(yytree, yyfolded ? "\r\n" : yyat, yyfolded == 1 ? 2 : 1))
            return 0;
    }
END
    return 1;
}
