
static int yycut_trivia(yybuilder *yytree, yynode *yyowner, yytree_offset_t yystart,
                        yytree_offset_t yyend)
{
    const char *yyinput_bytes = YY_CAST(const char *, yytree->yyinput_bytes.yyitems);
    yyowner->trivia = "";
    yyowner->trivia_length = yystart < yyend ? YY_CAST(size_t, yyend - yystart) : 0;
    if (yystart < yyend)
        yyowner->trivia = yycopy_text(&yytree->yymemory, 0,
                                      yyinput_bytes + (yystart - yytree->yyorigin),
                                      yyowner->trivia_length);
    return yyowner->trivia != YY_NULLPTR;
}

/* Trivia is whatever lies between the tree's tokens, so that nothing can be lost. */
static int yyadd_trivia(yybuilder *yytree, const yysubtree *yyleaves)
{
    yytree_offset_t yyend = yytree->yytop->yyend;
    yynode *yyat = yyleaves->yyfirst;
    size_t yyleft;
    for (yyleft = yyleaves->yycount; yyleft > 0; --yyleft, yyat = yynext_of(yyat)) {
        if (yyat->length == 0)
            continue;
        if (!yycut_trivia(yytree, yyat, yyend, yyat->yystart))
            return 0;
        yyend = yytree_span(yyat).end;
    }
    return 1;
}
