
/* A step on the way from the root to the place at hand. */
typedef struct {
IF(HAS_AST)
    yypayload yygiven;
    int yyshape;
    const char *yylabel; /* NULL for the root, and in a list */
ELSE
    const yynode *yyat;
END
    size_t yydone; /* how many of its parts have been entered */
} yystep_down;

/* The steps before `yyhere` lead to it. Returns 0 to go on. */
typedef int yystep_visitor(const yystep_down *yyhere, size_t yydepth, int yyis_leaving,
                           void *yydata);

/* Returns 0 if the step has no part left. */
static int yynext_part(const yystep_down *yywhole, yystep_down *yypart);

static int yytraverse(const yynode *yyroot, yystep_visitor *yyvisit, void *yydata)
{
    yystep_down yyfirst_steps[sizeof(size_t) > 2 ? 64 : 8], *yysteps = yyfirst_steps, *yymore;
    size_t yyroom = sizeof yyfirst_steps / sizeof *yysteps, yydepth = 0;
    int yystop;
    memset(YY_CAST(void *, yysteps), 0, sizeof *yysteps);
IF(HAS_AST)
    memcpy(&yysteps->yygiven.yyas_node, &yyroot, sizeof yyroot); /* which only a walk may change */
ELSE
    yysteps->yyat = yyroot;
END
    for (yystop = yyvisit(yysteps, 0, 0, yydata); !yystop;) {
        if (yydepth + 1 == yyroom) {
            yymore = YY_NULLPTR;
            if (yyroom <= YYSIZE_LIMIT / sizeof *yysteps)
                yymore = YY_CAST(yystep_down *, YYMALLOC(2 * yyroom * sizeof *yysteps));
            if (!yymore) {
                yystop = -1;
                break;
            }
            memcpy(yymore, yysteps, yyroom * sizeof *yysteps);
            if (yysteps != yyfirst_steps)
                YYFREE(yysteps);
            yysteps = yymore;
            yyroom *= 2;
        }
        if (yynext_part(&yysteps[yydepth], &yysteps[yydepth + 1])) {
            ++yysteps[yydepth++].yydone;
            yysteps[yydepth].yydone = 0;
            yystop = yyvisit(&yysteps[yydepth], yydepth, 0, yydata);
        } else {
            yystop = yyvisit(&yysteps[yydepth], yydepth, 1, yydata);
            if (yydepth-- == 0)
                break;
        }
    }
    if (yysteps != yyfirst_steps)
        YYFREE(yysteps);
    return yystop;
}

typedef struct {
    yytree_visitor *yyenter, *yyleave;
    void *yydata;
} yywalker;

static int yyvisit_node(const yystep_down *yyhere, size_t yydepth, int yyis_leaving, void *yydata)
{
    const yywalker *yywalk = YY_CAST(const yywalker *, yydata);
    yytree_visitor *yyvisit = yyis_leaving ? yywalk->yyleave : yywalk->yyenter;
IF(HAS_AST)
    yynode *yyat = yyhere->yyshape == YYSHAPE_NODE ? yyhere->yygiven.yyas_node : YY_NULLPTR;
ELSE
    const yynode *yyat = yyhere->yyat;
END
    (void)yydepth;
    return yyat && yyvisit ? yyvisit(yyat, yywalk->yydata) : 0;
}

int yytree_walk(m4_ifelse(HAS_AST, 0, [[[const ]]])yynode *yyroot, yytree_visitor *yyenter, yytree_visitor *yyleave,
                void *yydata)
{
    yywalker yywalk;
    yywalk.yyenter = yyenter;
    yywalk.yyleave = yyleave;
    yywalk.yydata = yydata;
    return yytraverse(yyroot, yyvisit_node, &yywalk);
}
