
const char *yytree_name(const yynode *yyat)
{
    static const char *const yynames[] = {
@node_names@
    };
    return yynames[yyat->kind];
}

const char *yytree_alternative(const yynode *yyat)
{
IF(HAS_NODE_NAMES)
    static const char *const yynames[] = {
        YY_NULLPTR,
@alternative_names@
    };
    return yyat->text ? YY_NULLPTR : yynames[yyat->yydetail[[[]]]m4_ifelse(IS_COMPACT, 1, [[[ & ~YYIS_ROOT]]])];
ELSE
    (void)yyat;
    return YY_NULLPTR;
END
}

yytree_span_t yytree_span(const yynode *yyat)
{
    yytree_span_t yyspan;
    yyspan.start = yyat->yystart;
IF(IS_COMPACT)
    yyspan.end = yyat->yystart + yyat->length;
    if (yyat->kind < YYNTOKENS && yyat->yydetail)
        memcpy(&yyspan.end, yyat->text - sizeof yyspan.end, sizeof yyspan.end);
ELSE
    yyspan.end = yyat->yyend;
END
    return yyspan;
}

IF(IS_COMPACT)
static int yynext_part(const yystep_down *yywhole, yystep_down *yypart)
{
    if (!yywhole->yyat || yywhole->yydone == yywhole->yyat->child_count)
        return 0;
    yypart->yyat = yywhole->yyat->children[yywhole->yydone];
    return 1;
}
ELSE
int yytree_walk(const yynode *yyroot, yytree_visitor *yyenter, yytree_visitor *yyleave,
                void *yydata)
{
    const yynode *yyat = yyroot;
    while (yyat) {
        int yystop = yyenter ? yyenter(yyat, yydata) : 0;
        if (yystop)
            return yystop;
        if (yyat->child_count > 0) {
            yyat = yyat->children[0];
            continue;
        }
        for (;; yyat = yyat->parent) {
            yystop = yyleave ? yyleave(yyat, yydata) : 0;
            if (yystop || yyat == yyroot)
                return yystop;
            if (yyat->next)
                break;
        }
        yyat = yyat->next;
    }
    return 0;
}
END
