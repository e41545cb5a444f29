
/* Returns 0, after a report, if the queue is full. */
static int yyenqueue(yysession *yythis, int yycode@parameters@)
{
    yyscan_state *yynow = &yythis->yyin.yynow;
    int yylast = (yynow->yyqueue_head + yynow->yyqueue_size + YYMAXQUEUE - 1) % YYMAXQUEUE;
    if (yynow->yyqueue_size > 0 && yynow->yyqueued[yylast].yycode == yycode) {
        ++yynow->yyqueued[yylast].yycount;
        return 1;
    }
    if (yynow->yyqueue_size == YYMAXQUEUE) {
        YYLTYPE yywhere;
        yylocate_token(&yythis->yyin, &yywhere);
        yyreport(yythis, &yywhere, "too many tokens are queued"@arguments@);
        return 0;
    }
    ++yynow->yyqueue_size;
    yynow->yyqueued[(yylast + 1) % YYMAXQUEUE].yycode = yycode;
    yynow->yyqueued[(yylast + 1) % YYMAXQUEUE].yycount = 1;
    return 1;
}

/* A queued token is empty, and lies after the text of the action that queued it. */
static int yydequeue(yyinput *yyin, YYLTYPE *yywhere)
{
    yyscan_state *yynow = &yyin->yynow;
    int yycode = yynow->yyqueued[yynow->yyqueue_head].yycode;
    if (--yynow->yyqueued[yynow->yyqueue_head].yycount == 0) {
        yynow->yyqueue_head = (yynow->yyqueue_head + 1) % YYMAXQUEUE;
        --yynow->yyqueue_size;
    }
IF(HAS_EOF_ACTION)
    if (yynow->yyeof_depth) {
        yytake_nothing(yyin, yywhere);
        return yycode;
    }
END
    yytake_text(yyin, yynow->yycursor, yywhere);
    return yycode;
}
