IF(IS_PUSH && IS_PURE)
#define @prefix@nerrs yyps->@prefix@nerrs
END

IF(IS_PUSH)
int yypush_parse(@push_parameters@)
END
IF(HAS_SESSION)
static int yyrun(yysession *yythis@parameters@)
END
IF(!IS_PUSH && !HAS_SESSION)
int yyparse(@parse_parameters@)
END
{
@include variables@

    @use_parameters@
    if (0) { /* uses what only some grammars' actions do */
        YY_USE(yyval);
        YY_USE(yynerrs);
        switch (yylength) {
        case 0: YYACCEPT;
        case 1: YYABORT;
        case 2: YYERROR;
        default: YYNOMEM;
        }
    }

IF(IS_PUSH)
    if (yyps->yyis_parsing) {
        YYLOAD_STACK();
        yychar = YYNO_CODE;
        yyerrstatus = yyps->yyerrstatus;
        goto yyenter;
    }
    yyps->yyis_parsing = 1;
    YYWITH_LOCATIONS(yylloc = *(yypushed_location ? yypushed_location : &yylloc));
ELSE
    yystack_start(yystack);
END
    YYLOAD_STACK();
    YYTRACE_LINE("start");
    yychar = YYNO_CODE;
IF(IS_PUSH || HAS_SESSION)
m4_dnl A plain yyparse lets the global count on from call to call, as Bison's does.
    yynerrs = 0;
END
@initial_action@
    yytop->yyvalue = yylval;
IF(IS_PUSH && HAS_LOCATIONS)
    if (yypushed_location)
        *yypushed_location = yylloc;
END
IF(HAS_LOCATIONS)
    *yytop_location = yylloc;
END
IF(IS_PUSH && IS_PURE && HAS_LOCATIONS)
    yylloc = yyfirst_location; /* until the token is read */
END

    YYKEEP_ROOM();
    goto yyenter;

yyshift_would_fill: /* With more room the step can decide again, and will decide the same. */
    if (YYGROW_STACK()) {
        YYLOAD_STACK();
        goto yyenter;
    }
    YYPUSH_TOKEN(yysymbol_of(yychar), yylloc, yystate);
    yychar = YYNO_CODE;
    goto yyexhausted;

@include direct_steps if IS_DIRECT@
@include table_steps if !IS_DIRECT@

@include recovery@

yyacceptlab: /* An action that ends the parse has the values of its rule to itself. */
    YYPOP(yylength);
yyaccepted:
    YYTRACE_LINE("accept");
    yyresult = 0;
    goto yyreturn;

yyabortlab:
    YYPOP(yylength);
yyaborted:
    YYTRACE_LINE("abort");
    yyresult = 1;
    goto yyreturn;

yyexhaustedlab:
    YYPOP(yylength);
yyexhausted:
    YYREPORT(YY_("memory exhausted"));
    yyresult = 2;

yyreturn:
    if (yychar != YYNO_CODE)
        YYDISCARD_TOKEN();
    while (yytop != yystack->yybottom)
        YYDISCARD_TOP();
    yystack_release(yystack@memory_arguments@);
IF(IS_PUSH)
    yystack_start(yystack);
    yyps->yyis_parsing = 0;
    goto yyleave;

yysuspend:
    yystack->yytop = yytop;
    yyps->yyerrstatus = yyerrstatus;
    yyresult = YYPUSH_MORE;

yyleave:
END
IF(!MESSAGES_SIMPLE && !MESSAGES_CUSTOM)
    yymessage_release(&yymessage@memory_arguments@);
END
IF(HAS_SESSION)
    yythis->yyerrors += yynerrs;
END
    return yyresult;
}

IF(IS_PUSH && IS_PURE)
#undef @prefix@nerrs
END
