
typedef struct {
    const char *yylabel; /* NULL in a root that only stands for this field */
    size_t yyat;
    int yyshape;
} yyfield_facts;

static const yyfield_facts yyfields[] = {
@ast_field_facts@
};

static size_t yysize_of_shape(int yyshape)
{
    if (yyshape >= YYSHAPE_LIST)
        return sizeof(yynode_list);
    return yyshape == YYSHAPE_NODE ? sizeof(yynode *) : sizeof(yytoken_t);
}

static int yynext_part(const yystep_down *yywhole, yystep_down *yypart)
{
    const yypayload *yygiven = &yywhole->yygiven;
    const char *yyfrom;
    if (yywhole->yyshape >= YYSHAPE_LIST && yywhole->yydone < yygiven->yyas_array.yycount) {
        yypart->yylabel = YY_NULLPTR;
        yypart->yyshape = yywhole->yyshape - YYSHAPE_LIST;
        yyfrom = YY_CAST(const char *, yygiven->yyas_array.yyitems) +
                 yywhole->yydone * yysize_of_shape(yypart->yyshape);
    } else if (yywhole->yyshape == YYSHAPE_NODE && yygiven->yyas_node) {
        const yykind_facts *yykind = &yykinds[yygiven->yyas_node->kind];
        const yyfield_facts *yyfield = &yyfields[yykind->yyfirst_field] + yywhole->yydone;
        if (yywhole->yydone == YY_CAST(size_t, yykind->yyfield_count))
            return 0;
        yypart->yylabel = yyfield->yylabel;
        yypart->yyshape = yyfield->yyshape;
        yyfrom = YY_REINTERPRET_CAST(const char *, yygiven->yyas_node) + yyfield->yyat;
    } else {
        return 0;
    }
    memcpy(YY_CAST(void *, &yypart->yygiven), yyfrom, yysize_of_shape(yypart->yyshape));
    return 1;
}

const char *yytree_name(const yynode *yyat)
{
    return yykinds[yyat->kind].yyname;
}

yytree_span_t yytree_span(const yynode *yyat)
{
    yytree_span_t yyspan;
    memcpy(&yyspan.start, YY_REINTERPRET_CAST(const char *, yyat) + yykinds[yyat->kind].yystart_at,
           sizeof yyspan.start);
    yyspan.end = yyat->yyend;
    return yyspan;
}

@ast_token_codes@

int yytoken_code(yytoken_t yyof)
{
    return yyof.text ? YY_CAST(int, yytoken_codes[yysymbol_of_text(yyof.text)]) : 0;
}
