IF(HAS_DESTRUCTORS)
static void yyglr_destroy(int yysymbol, yycontent_t *yycontent@parameters@)
{
    yydestruct(yysymbol, &yycontent->yyvalue[[[]]]AND_LOCATION(&yycontent->yylocation)@arguments@);
}

END
IF(HAS_MERGES && HAS_DESTRUCTORS)
/* Destroys the values of the visit that no action has had. */
static void yyglr_destroy_visit(const yyvisit_t *yyvisit, yystack_t *yystack@parameters@)
{
    const yyedge_t *yyedge = yyvisit->yyedge;
    long yycount = (yystack->yytop - yystack->yybottom) - yyvisit->yydepth;
    for (; yycount > 0; yycount--, yystack->yytop--)
        if (yyvisit->yyis_reduced || yyvisit->yybody[yycount - 1]->yyphrase->yyprogress != YYLENT)
            yydestruct(yystep_symbol[yystack->yytop->yystate],
                       &yystack->yytop->yyvalue[[[]]]AND_LOCATION(yyglr_top_location(yystack))@arguments@);
    if (yyvisit->yyis_merging && !yyvisit->yyis_lent)
        yyglr_destroy(yystep_symbol[yyedge->yyabove->yystep], &yyedge->yyphrase->yycontent@arguments@);
}

END
IF(HAS_SCANNER)
/* If the replay has come to all tokens but the last, makes that one the token ahead again, so that
   the next parse can begin with it. */
static void yyglr_unshift(yyglr_t *yyglr)
{
    yyphrase_t *yylast = yyglr->yylast_phrase;
    if (yyglr->yyunread.yycode == YYNO_CODE && yylast->yyprogress == YYWAITING &&
        yylast->yybehind->yyprogress != YYWAITING) {
        yyglr->yyunread = yylast->yycontent;
        yyglr->yylast_phrase = yylast->yybehind;
    }
}

END
/* Ends the split, however far it has come. The ordinary stack is then the only one, and holds
   nothing of merges that are unfinished. */
static void yyglr_leave(yyglr_t *yyglr, yystack_t *yystack@parameters@)
{
IF(HAS_DESTRUCTORS)
    yyphrase_t *yytoken = yyglr->yylast_phrase;
    for (; yytoken && yytoken->yyprogress == YYWAITING; yytoken = yytoken->yybehind)
        yyglr_destroy(yysymbol_of(yytoken->yycontent.yycode), &yytoken->yycontent@arguments@);
END
IF(HAS_MERGES)
    for (; yyglr->yymerging > 0; yyglr->yyvisit = yyglr->yyvisit->yyouter) {
        WHEN(HAS_DESTRUCTORS, [[[yyglr_destroy_visit(yyglr->yyvisit, yystack@arguments@);]]])
        yystack->yytop = yystack->yybottom + yyglr->yyvisit->yydepth;
        yyglr->yymerging -= yyglr->yyvisit->yyis_merging;
    }
ELSE
    (void)yystack;
END
    @use_parameters@
    yyglr_free_chunks(&yyglr->yypool, YY_NULLPTR[[[]]]HEAP_ARGUMENTS);
    yyglr->yyis_split = yyglr->yyis_replaying = 0;
}
