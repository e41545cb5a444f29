/* The moves that the driver is made of. They work on its variables. */

IF(!HAS_SCANNER)
#undef YYLEX
#define YYLEX yylex(@lex_arguments@)
#define YYREPORT(yywords) yyerror(@error_arguments@yywords)
END

IF(!IS_PUSH)
#define YYREAD() \
    do { \
        yychar = YYLEX; \
        YYTRACE_TOKEN("read"); \
    } while (0)
END

IF(HAS_LOCATIONS)
#define YYWITH_LOCATIONS(yyexpression) (yyexpression)

/* Gives a rule its location, before the action can. */
#define YYLOCATE_RULE(yycount) \
    do { \
        YYLLOC_DEFAULT(yyloc, (yytop_location - (yycount)), (yycount)); \
        yyerror_range[1] = yyloc; \
    } while (0)
ELSE
#define YYWITH_LOCATIONS(yyexpression) ((void)0)
#define YYLOCATE_RULE(yycount) ((void)0)
END

IF(HAS_TREE)
/* Makes the node for the next entry. It comes first, so that failing leaves the stack whole. */
#define YYGROW_TREE(yymaking) \
    do { \
        if (YYRARELY(!(yynew_node = (yymaking)))) \
            goto yyexhausted; \
    } while (0)
#define YYBRANCH(yyhead, yycount) YYGROW_TREE(YYTREE_BRANCH(yyhead, yytop + 1 - (yycount), yycount))
#define YYKEEP_NODE() (yytop->yysubtree = yynew_node)
ELSE
#define YYGROW_TREE(yymaking) ((void)0)
#define YYKEEP_NODE() ((void)0)
END

IF(HAS_LAC)
/* Goes to report an error unless the token ahead will be shifted. */
#define YYCONFIRM() \
    do { \
        if (yyconfirmed != yychar) { \
            int yyverdict = yyrehearse(yytop, yysymbol_of(yychar)); \
            if (YYRARELY(yyverdict == YYENOMEM)) \
                goto yyexhausted; \
            if (YYRARELY(!yyverdict)) \
                goto yyerrlab; \
            yyconfirmed = yychar; \
        } \
    } while (0)
#define YYUNCONFIRM() (yyconfirmed = YYNO_CODE)
ELSE
#define YYCONFIRM() ((void)0)
#define YYUNCONFIRM() ((void)0)
END

IF(HAS_RECOVERY)
#define YYCOUNT_SHIFT() (yyerrstatus -= yyerrstatus > 0)
ELSE
#define YYCOUNT_SHIFT() ((void)0)
END

#define YYLOAD_STACK() \
    do { \
        yytop = yystack->yytop; \
        yylimit = yystack->yybottom + yystack->yycapacity - 1; \
        YYWITH_LOCATIONS(yytop_location = yystack->yylocations + (yytop - yystack->yybottom)); \
    } while (0)

#define YYGROW_STACK() (yystack->yytop = yytop, yystack_grow(yystack@memory_arguments@))

#define YYKEEP_ROOM() \
    do { \
        if (YYRARELY(yytop >= yylimit)) { \
            if (!YYGROW_STACK()) \
                goto yyexhausted; \
            YYLOAD_STACK(); \
        } \
    } while (0)

#define YYPOP(yycount) \
    do { \
        yytop -= (yycount); \
        YYWITH_LOCATIONS(yytop_location -= (yycount)); \
    } while (0)

#define YYPUSH_TOKEN(yysymbol, yylocation, yystep) \
    do { \
        YYGROW_TREE(YYTREE_LEAF(yysymbol)); \
        ++yytop; \
        yytop->yyvalue = yylval; \
        yytop->yystate = (yystep); \
        YYWITH_LOCATIONS(*++yytop_location = (yylocation)); \
        YYKEEP_NODE(); \
        YYUNCONFIRM(); \
        YYTRACE_TOP("shift"); \
    } while (0)

#define YYSHIFT(yystep) \
    do { \
        if (YYRARELY(yytop + 1 >= yylimit)) { \
            yystate = (yystep); \
            goto yyshift_would_fill; \
        } \
        YYPUSH_TOKEN(yysymbol_of(yychar), yylloc, yystep); \
        yychar = YYNO_CODE; \
        YYCOUNT_SHIFT(); \
    } while (0)

/* A rule's value starts as that of its first symbol. */
#define YYBEGIN_RULE(yycount) \
    do { \
        yylength = (yycount); \
        yyval = (yycount) > 0 ? yytop[1 - (yycount)].yyvalue : yyno_value; \
    } while (0)

/* Leaves one entry, for the head, in the place of the body. Its value and step follow. */
#define YYEND_RULE(yycount) \
    do { \
        YYPOP((yycount) - 1); \
        YYWITH_LOCATIONS(*yytop_location = yyloc); \
        YYKEEP_NODE(); \
    } while (0)

/* After `{ free($1); }` that value is a dangling pointer, which is copied and never followed. */
#if defined __GNUC__ && __GNUC__ >= 12 && !defined __clang__
#define YYALLOW_DANGLING \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wuse-after-free\"")
#define YYEND_ALLOW_DANGLING _Pragma("GCC diagnostic pop")
#else
#define YYALLOW_DANGLING
#define YYEND_ALLOW_DANGLING
#endif

#define YYDISCARD_TOKEN() \
    do { \
        YYTRACE_TOKEN("discard"); \
        YYDESTRUCT(yysymbol_of(yychar), &yylval, &yylloc); \
    } while (0)

#define YYDISCARD_TOP() \
    do { \
        YYTRACE_TOP("discard"); \
        YYDESTRUCT(yystep_symbol[yytop->yystate], &yytop->yyvalue, yytop_location); \
        YYPOP(1); \
    } while (0)
