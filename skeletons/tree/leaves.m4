IF(HAS_SCANNER)
/* Makes the leaf of the token that was scanned last. It can be pushed at any later time. */
static YYTREE_INLINE int yytree_make_leaf(yysession *yythis, yysubtree *yyleaf, int yysymbol,
                                          YYSTYPE const *yyvaluep[[[]]]AND_LOCATION(const YYLTYPE *yywhere))
{
    const yyinput *yyin = &yythis->yyin;
    yybuilder *yytree = &yythis->yytree;
    const char *yyfrom = yyin->yytoken_start;
    size_t yylength = YY_CAST(size_t, yyin->yytoken_end - yyfrom);
    yyleaf->yystart = YY_CAST(yytree_offset_t, yyin->yytoken_offset);
    yyleaf->yyend = YY_CAST(yytree_offset_t, yyin->yyend_offset);
IF(!TREE_READS_SOURCE)
    if (YYRARELY(yyleaf->yyend != yyin->yyend_offset)) /* beyond what a tree can count */
        return 0;
END
    if (YYRARELY(yylength == 0[[[]]]m4_ifelse(HAS_RECOVERY, 1, [[[ || yysymbol == YYERROR_SYMBOL]]]))) {
        yyleaf->yyend = yyleaf->yystart;
        yyfrom = "";
        yylength = 0;
IF(HAS_TRIVIA)
    } else { /* with its line ends as they were */
        yyfrom = YY_CAST(const char *, yytree->yyinput_bytes.yyitems) +
                 (yyleaf->yystart - yytree->yyorigin);
        yylength = YY_CAST(size_t, yyleaf->yyend - yyleaf->yystart);
END
    }
    return yyfill_leaf(yytree, yyleaf, yysymbol, yyfrom, yylength, yyvaluep[[[]]]AND_LOCATION(yywhere));
}
ELSE
/* These tell of the token that yylex returned last: its text as a C string, and its first byte in
   the input. They may name a %parse-param. Without YYTOKEN_OFFSET, spans count tokens. */
#ifndef YYTOKEN_TEXT
#define YYTOKEN_TEXT ""
#endif
#ifdef YYTOKEN_OFFSET
#define YYTOKEN_PLACE 1, YY_CAST(yytree_offset_t, YYTOKEN_OFFSET)
#else
#define YYTOKEN_PLACE 0, 0
#endif
[[[#]]]define yytree_make_leaf(yythis, yyleaf, yysymbol, yyvaluep[[[]]]AND_LOCATION(yywhere)) \
    yymake_lexers_leaf(&(yythis)->yytree, yyleaf, yysymbol, YYTOKEN_TEXT, YYTOKEN_PLACE, \
                       yyvaluep[[[]]]AND_LOCATION(yywhere))

static int yymake_lexers_leaf(yybuilder *yytree, yysubtree *yyleaf, int yysymbol,
                              const char *yyfrom, int yyhas_offset, yytree_offset_t yyoffset,
                              YYSTYPE const *yyvaluep[[[]]]AND_LOCATION(const YYLTYPE *yywhere))
{
    size_t yylength;
IF(HAS_ENTRIES)
    if (!yytree->yyhas_entry_token) { /* which comes first, and not from the lexer */
        yytree->yyhas_entry_token = 1;
        yyleaf->yystart = yyleaf->yyend = 0;
        return yyfill_leaf(yytree, yyleaf, yysymbol, "", 0, yyvaluep[[[]]]AND_LOCATION(yywhere));
    }
END
    if (yysymbol == YYERROR_SYMBOL)
        yyvaluep = &yyno_value;
    if (!yyfrom || yysymbol == YYERROR_SYMBOL)
        yyfrom = "";
IF(HAS_AST)
    if (!*yyfrom && yyfixed_text[yysymbol])
        yyfrom = yyfixed_text[yysymbol] + YYSYMBOL_BYTES;
END
    yylength = strlen(yyfrom);
    yyleaf->yystart = yyhas_offset ? yyoffset : yytree->yytoken_count++;
    yyleaf->yyend = yyleaf->yystart + YY_CAST(yytree_offset_t, yyhas_offset ? yylength : 1);
    return yyfill_leaf(yytree, yyleaf, yysymbol, yyfrom, yylength, yyvaluep[[[]]]AND_LOCATION(yywhere));
}
END
