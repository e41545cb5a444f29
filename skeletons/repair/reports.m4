IF(MESSAGES_CUSTOM)

static void yyfill_context(yyrepairer_t *yyr, yypcontext_t *yycontext)
{
    const yychange_t *yychange = &yyr->yysearch.yybest;
    int yysymbol = yynoted_symbol(yyqueued_note(yyr, 0));
    WHEN(HAS_LOCATIONS, ptrdiff_t yyopener = yyr->yywording.yyopener;)
    yycontext->yytop = yyr->yystack->yybottom + (yyr->yydepth - 1);
    yycontext->yytoken = YY_CAST(yysymbol_kind_t, yysymbol < 0 ? YYUNDEFINED_SYMBOL : yysymbol);
    yycontext->yymessage = yyr->yywording.yymessage.yytext;
    yycontext->yyadded = yychange->yysymbols;
    yycontext->yyadded_count = yychange->yyadded;
    yycontext->yydropped_count = yychange->yydropped;
    WHEN(HAS_LOCATIONS, yycontext->yylocation = &yyr->yyplace;)
    WHEN(HAS_LOCATIONS, yycontext->yyopener = yyopener ? &yyr->yystack->yylocations[yyopener] : YY_NULLPTR;)
}
ELSE
IF(KEEPS_LOCATIONS && !HAS_SCANNER && !HIDES_EDITS)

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
IF(KEEPS_LOCATIONS && !HAS_SCANNER && !HIDES_EDITS)
#if defined @macro_prefix@LTYPE_IS_TRIVIAL && @macro_prefix@LTYPE_IS_TRIVIAL
    ptrdiff_t yyopener = yyr->yywording.yyopener;
    if (yyopener) { /* yyerror is called once, so there can be no note. */
        yysentence_t yyline;
        yyline.yysize = 0;
        yysay_number(&yyline, yyr->yystack->yylocations[yyopener].first_line);
        yysay_form(yymessage, YY_(" (the %s on line %s is still open)"),
                   yytoken_name(yystep_opener[yyr->yystack->yybottom[yyopener].yystate]), yyline.yytext);
    }
#endif
END
IF(HIDES_EDITS)
    yymessage->yysize = 0;
    yysay(yymessage, YY_("syntax error"));
END
    return yymessage->yytext;
}
END
