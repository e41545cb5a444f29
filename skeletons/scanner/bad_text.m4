
/* Takes as one mistake all that the patterns read before they failed, so that none of it is
   scanned twice. Mistakes with nothing between them get one report. */
YYOUT_OF_LINE static int yyreject_text(yysession *yythis, char *yystuck,
                                       YYLTYPE *yywhere@parameters@)
{
    yyinput *yyin = &yythis->yyin;
    char *yystart = yyin->yynow.yycursor, *yyfault = yystart, *yylimit = yyin->yylimit;
    char yywords[80] = "syntax error, ";
    int yylength;
    if (!yyin->yyfrom.yyis_ended && yylimit - yystuck < 4 && (yylimit[-1] & 0x80))
        return yyafter_reading(yythis, yyawait_text(yyin)@arguments@); /* for a whole character */
    yylength = yyutf8_length(yyfault, yylimit);
    if (yystuck - yyfault > (yylength ? yylength : 3))
        while (yylength ? yyfault + yylength <= yystuck : yyfault + 3 < yystuck) {
            yyfault += yylength ? yylength : 1;
            yylength = yyutf8_length(yyfault, yylimit);
        }
    if (yyfault == yystart)
        yytake_text(yyin, yyfault + (yylength ? yylength : 1), yywhere);
    else
        yytake_text(yyin, yylength || yyfault == yylimit ? yyfault : yyfault + 1, yywhere);
IF(HAS_INDENT && !HAS_REPAIR)
    yyin->yynow.yyline_state = YYLINE_BEGUN; /* so that recovery finds this line's end */
END
IF(HAS_REPAIR)
    if (yyfault > yystart && (*yystart == '"' || *yystart == '\'') && (yyfault == yylimit || *yyfault == '\n')) {
        yylocate_token(yyin, yywhere);
        yyreport(yythis, yywhere, YY_("syntax error, missing the closing quote")@arguments@);
        return YYERROR_CODE;
    }
END
    yyappend(yywords, yyfault == yystart ? "unexpected " : "token cut short by ");
    if (yystart != yyin->yybad_end) {
        yylocate_token(yyin, yywhere);
        yyreport(yythis, yywhere, yyappend_character(yywords, yyfault, yylimit)@arguments@);
    }
    yyin->yybad_end = yyin->yytoken_end;
    return YYERROR_CODE;
}
