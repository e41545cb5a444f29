IF(HAS_PATTERN_ACTIONS)
@include scanner_actions@
END
IF(HAS_TREE)
@include tree_functions@

/* Gives the tree of a good parse to a caller who wants it, and frees any other. */
static int yyhand_over_tree(yysession *yythis, int yyresult, yynode **yyroot)
{
    if (yyroot) {
        *yyroot = NULL;
        if (yyresult == 0 && yythis->yynewest && !(*yyroot = yymake_root(yythis)))
            yyresult = 2;
    }
    yyfree_blocks(yythis->yymemory.yyblocks);
    return yyresult;
}
END
IF(HAS_SCANNER)
@include scanner_entry@
ELSE
@include own_lexer_entry@
END
IF(HAS_MAIN)
@include main@
END
