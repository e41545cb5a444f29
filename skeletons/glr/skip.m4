    if (yyerrstatus == 3) { /* Right after the error token, misfits are skipped in place. */
        if (yychar == 0)
            goto yyaborted;
        if (yychar != YYNO_CODE) {
IF(KEEPS_LOCATIONS)
            yyerror_range[1] = *yytop_location;
            yyerror_range[2] = yylloc;
            YYLLOC_DEFAULT((*yytop_location), yyerror_range, 2);
END
            DISCARD_TOKEN
        }
        yychar = NEXT_TOKEN;
        yychar = yychar < 0 ? 0 : yychar;
        YYTRACE_TOKEN("read");
        goto yyenter;
    }
