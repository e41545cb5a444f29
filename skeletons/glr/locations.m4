/* Finds where a phrase lies without running its actions. */
static void yyglr_locate(const yyphrase_t *yyphrase, const YYLTYPE *yybefore, YYLTYPE *yywhere@parameters@)
{
    YYLTYPE yyends[3];
    @use_parameters@
    if (!yyphrase->yyreadings) {
        *yywhere = yyphrase->yycontent.yylocation;
        return;
    }
    yyends[0] = yyends[1] = yyends[2] = *yybefore;
    if (m4_ifelse(HAS_SCANNER, 1, !yyphrase->yyfrom, yyphrase->yybegins_empty)) {
        YYLLOC_DEFAULT(yyends[1], yyends, 0);
    } else {
        yyends[1] = *yyphrase->yyfrom;
    }
    yyends[2] = yyphrase->yyto ? *yyphrase->yyto : yyends[1];
    *yywhere = yyends[2];
    YYLLOC_DEFAULT((*yywhere), yyends, 2);
}
