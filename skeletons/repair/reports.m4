IF(MESSAGES_CUSTOM)

static void yyfill_context(yyrepairer_t *yyr, yypcontext_t *yycontext)
{
    const yychange_t *yychange = &yyr->yysearch.yybest;
    int yysymbol = yysymbol_read(yyqueued_at(yyr, 0)->yynote.yycode);
    WHEN(HAS_LOCATIONS, ptrdiff_t yyopened = yyr->yywording.yyopener;)
    yycontext->yytop = yyr->yystack->yybottom + (yyr->yydepth - 1);
    yycontext->yytoken = YY_CAST(yysymbol_kind_t, yysymbol < 0 ? YYUNDEFINED_SYMBOL : yysymbol);
    yycontext->yymessage = yyr->yywording.yymessage.yytext;
    yycontext->yyadded = yychange->yysymbols;
    yycontext->yyadded_count = yychange->yyadded;
    yycontext->yydropped_count = yychange->yydropped;
    WHEN(HAS_LOCATIONS, yycontext->yylocation = &yyr->yyplace;)
    WHEN(HAS_LOCATIONS, yycontext->yyopener = yyopened ? &yyr->m4_ifelse(HAS_SCANNER, 1, yyplaces, yystack->yylocations)[yyopened] : YY_NULLPTR;)
}
ELSE
IF(NOTES_PLACES && !HIDES_EDITS)

YYMAYBE_UNUSED static void yysay_number(yysentence_t *yyout, long yynumber)
{
    if (yynumber >= 10)
        yysay_number(yyout, yynumber / 10);
    yysay_bytes(yyout, &"0123456789"[yynumber < 0 ? 0 : yynumber % 10], 1);
}
END

static char *yyreport_text(yyrepairer_t *yyr)
{
    yysentence_t *yymessage = &yyr->yywording.yymessage;
IF(NOTES_PLACES && !HIDES_EDITS)
#if defined @macro_prefix@LTYPE_IS_TRIVIAL && @macro_prefix@LTYPE_IS_TRIVIAL
    ptrdiff_t yyopened = yyr->yywording.yyopener;
    if (yyopened) { /* yyerror is called once, so there can be no note. */
        yysentence_t yyline;
        yyline.yysize = 0;
        yysay_number(&yyline, yyr->yystack->yylocations[yyopened].first_line);
        yysay_form(yymessage, YY_(" (the %s on line %s is still open)"),
                   yytoken_name(yystep_opener[yyr->yystack->yybottom[yyopened].yystate]),
                   yyline.yytext);
    }
#endif
END
IF(HIDES_EDITS)
    yymessage->yysize = 0;
    yysay(yymessage, YY_("syntax error"));
END
    return yymessage->yytext;
}
IF(HAS_SCANNER)

static void yyreport_with_note(yyrepairer_t *yyr@parameters@)
{
    ptrdiff_t yyopened = HIDES_EDITS ? 0 : yyr->yywording.yyopener;
    yysentence_t yynote;
    yyreport(yyr->yythis, &yyr->yyplace, yyreport_text(yyr)@arguments@);
    if (!yyopened || yyr->yyplaces[yyopened].first_line == 0)
        return;
    yynote.yysize = 0;
    yysay_form(&yynote, YY_("note: to match this %s"),
               yytoken_name(yystep_opener[yyr->yystack->yybottom[yyopened].yystate]), "");
    yyreport(yyr->yythis, &yyr->yyplaces[yyopened], yynote.yytext@arguments@);
}
END
END
