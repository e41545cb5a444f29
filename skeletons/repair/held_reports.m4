
/* One change may skip much text that is no token, so the scanner's reports have a count too. */
static int yyis_one_too_many(yyrepairer_t *yyr)
{
    if (!yyr->yysearch.yyhas_given_up && yyr->yyscanner_reports++ >= YYMAXERRORS)
        yyr->yysearch.yyallowance = -1; /* so that the next plan is to give up */
    return yyr->yysearch.yyhas_given_up || yyr->yyscanner_reports > YYMAXERRORS;
}
IF(RESCANS)

/* A few tokens before an error are scanned twice, but the user is told of each thing once. */
static int yyholds_report(yyrepairer_t *yyr, const YYLTYPE *yywhere, const char *yymessage)
{
    const yyinput *yyin = &yyr->yythis->yyin;
    (void)yymessage;
    return yyr->yyis_scanning && yywhere &&
           (yyposition_of(yyin, yyin->yynow.yycursor) < yyr->yyreported_to ||
            yyis_one_too_many(yyr));
}
ELSE

/* The scanner is far ahead, so its reports wait until the parser has come to their tokens. */
typedef struct yyheld_t {
    struct yyheld_t *yynext;
    unsigned long yytoken;
    YYLTYPE yyplace;
    int yyhas_place;
    char yymessage[1];
} yyheld_t;

static int yyholds_report(yyrepairer_t *yyr, const YYLTYPE *yywhere, const char *yymessage)
{
    size_t yysize = strlen(yymessage);
    yyheld_t *yyheld;
    if (!yyr->yyis_scanning || (yyr->yysearch.yyhas_given_up && yywhere))
        return yyr->yyis_scanning;
    yyheld = YY_CAST(yyheld_t *, YYMALLOC(sizeof(yyheld_t) + yysize));
    yyr->yyis_exhausted |= !yyheld;
    if (!yyheld)
        return 0;
    yyheld->yynext = YY_NULLPTR;
    yyheld->yytoken = yyr->yyhead + YY_CAST(unsigned, yyr->yyqueued);
    yyheld->yyplace = yywhere ? *yywhere : yyfirst_location;
    yyheld->yyhas_place = yywhere != YY_NULLPTR;
    memcpy(YY_REINTERPRET_CAST(char *, yyheld) + offsetof(yyheld_t, yymessage), yymessage,
           yysize + 1);
    *yyr->yyheld_end = yyheld;
    yyr->yyheld_end = &yyheld->yynext;
    return 1;
}

static void yydrop_held_report(yyrepairer_t *yyr)
{
    yyheld_t *yyheld = yyr->yyheld;
    yyr->yyheld = yyheld->yynext;
    if (!yyr->yyheld)
        yyr->yyheld_end = &yyr->yyheld;
    YYFREE(yyheld);
}

/* Those made before this token of the input was. */
static void yymake_held_reports(yyrepairer_t *yyr, unsigned long yytoken@parameters@)
{
    for (; yyr->yyheld && yyr->yyheld->yytoken < yytoken; yydrop_held_report(yyr)) {
        const yyheld_t *yyheld = yyr->yyheld;
        const char *yybytes = YY_REINTERPRET_CAST(const char *, yyheld);
        if (!yyheld->yyhas_place || !yyis_one_too_many(yyr))
            yyreport(yyr->yythis, yyheld->yyhas_place ? &yyheld->yyplace : YY_NULLPTR,
                     yybytes + offsetof(yyheld_t, yymessage)@arguments@);
    }
}
END
