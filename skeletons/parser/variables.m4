IF(IS_PURE)
    int yychar = YYNO_CODE; /* the token ahead */
    YYSTYPE yylval = yyno_value;
END
IF(IS_PURE && HAS_LOCATIONS)
    YYLTYPE yylloc = yyfirst_location;
END
IF(IS_PURE && !IS_PUSH)
    int yynerrs = 0;
END
IF(IS_PUSH && !IS_PURE)
    /* The token comes in the variables that the parser itself is about to use. */
    int yypushed_char = yychar;
    YYSTYPE yysaved_value = yylval, *yypushed_value = &yysaved_value;
END
IF(IS_PUSH && !IS_PURE && HAS_LOCATIONS)
    YYLTYPE yysaved_location = yylloc, *yypushed_location = &yysaved_location;
END
IF(IS_PUSH)
    int yyhas_token = 1;
    yystack_t *const yystack = &yyps->yystack;
ELSE
    yystack_t yystack[1];
END
    yyentry *yytop = NULL, *yylimit = NULL;
    int yystate = 0;     /* the step being taken */
    int yylength = 0;    /* of the rule whose action runs */
    int yyerrstatus = 0; /* tokens to shift before errors are reported again */
    int yyresult = 0;
    YYSTYPE yyval = yyno_value; /* $$ */
IF(HAS_LOCATIONS)
    YYLTYPE yyloc = yylloc; /* @$ */
    YYLTYPE *yytop_location = NULL;
    YYLTYPE yyerror_range[3]; /* from 1 to 2, what the error token will stand for */
END
IF(HAS_LAC)
    int yyconfirmed = YYNO_CODE; /* a code that a rehearsal has seen shifted */
END
IF(HAS_TREE)
    struct @prefix@node *yynew_node = NULL;
END
IF(!MESSAGES_SIMPLE && !MESSAGES_CUSTOM)
    yymessage_t yymessage;
    yymessage.yyheap = NULL;
END
IF(HAS_LOCATIONS)
    yyerror_range[0] = yyerror_range[1] = yylloc;
END
