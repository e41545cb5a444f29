
/* Whether it is a root that stands for a token or a list, which is shown in its place. */
static int yyis_wrapper(const yystep_down *yyhere)
{
    const yynode *yyat = yyhere->yyshape == YYSHAPE_NODE ? yyhere->yygiven.yyas_node : YY_NULLPTR;
    return yyat && yykinds[yyat->kind].yyfield_count == 1 &&
           !yyfields[yykinds[yyat->kind].yyfirst_field].yylabel[[[]]]m4_ifelse(HAS_REPAIR, 1, [[[ && !yyat->repairs]]]);
}

static int yyis_absent(const yystep_down *yyhere)
{
    return yyhere->yyshape == YYSHAPE_NODE ? !yyhere->yygiven.yyas_node
                                           : yyhere->yyshape == YYSHAPE_TOKEN &&
                                                 !yyhere->yygiven.yyas_token.text;
}

/* NULL where none is shown. */
static const char *yylabel_of(const yystep_down *yyhere, size_t yydepth)
{
    if (yydepth == 0 || yyhere[-1].yyshape != YYSHAPE_NODE || yyis_wrapper(yyhere - 1))
        return YY_NULLPTR;
    return yyhere->yylabel ? yyhere->yylabel : "value";
}
IF(HAS_REPAIR)

static const char *yyname_of_token(const yytoken_t *yyword)
{
    static const char *const yynames[] = {
@node_names@
    };
    return yynames[yysymbol_of_text(yyword->text)];
}

static void yyprint_repairs(const yytree_printer *yyprinter, const yytoken_list *yyrepairs)
{
    const yytoken_t *yyword = yyrepairs->items;
    for (; yyword < yyrepairs->items + yyrepairs->count; ++yyword) {
        yyprint_indent(yyprinter);
        if (yyword->repair == @macro_prefix@REPAIR_INSERTED) {
            fprintf(yyprinter->yystream, "inserted %s", yyname_of_token(yyword));
        } else {
            fputs("skipped ", yyprinter->yystream);
            yyprint_quoted(yyprinter->yystream, yyword->text, yyword->length, 0);
        }
        putc('\n', yyprinter->yystream);
    }
}

/* An inserted token goes by its name, as it has no text. */
static void yyprint_json_repairs(FILE *yystream, const yytoken_list *yyrepairs, int yyinserted)
{
    const yytoken_t *yyword = yyrepairs->items;
    int yyis_open = 0;
    for (; yyword < yyrepairs->items + yyrepairs->count; ++yyword) {
        const char *yyshown = yyinserted ? yyname_of_token(yyword) : yyword->text;
        if ((yyword->repair == @macro_prefix@REPAIR_INSERTED) != yyinserted)
            continue;
        fputs(yyis_open ? ", " : yyinserted ? ", \"_inserted\": [" : ", \"_skipped\": [", yystream);
        yyprint_quoted(yystream, yyshown, yyinserted ? strlen(yyshown) : yyword->length, 1);
        yyis_open = 1;
    }
    fputs(yyis_open ? "]" : "", yystream);
}
END

/* A field that is absent or empty gets no line, and a list within a list gets a dash. */
static int yyprint_outline(const yystep_down *yyhere, size_t yydepth, int yyis_leaving,
                           void *yydata)
{
    yytree_printer *yyprinter = YY_CAST(yytree_printer *, yydata);
    FILE *yystream = yyprinter->yystream;
    const yypayload *yygiven = &yyhere->yygiven;
    const char *yylabel = yylabel_of(yyhere, yydepth);
    int yyis_list = yyhere->yyshape >= YYSHAPE_LIST;
    if (yyis_absent(yyhere) || yyis_wrapper(yyhere) ||
        (yyis_list && (yylabel ? yygiven->yyas_array.yycount == 0 : yydepth == 1)))
        return 0;
    if (yyis_leaving) {
        --yyprinter->yylevel;
        return 0;
    }
    yyprint_indent(yyprinter);
    ++yyprinter->yylevel;
    if (yylabel)
        fprintf(yystream, "%s:%s", yylabel, yyis_list ? "" : " ");
    if (yyhere->yyshape == YYSHAPE_TOKEN)
        yyprint_quoted(yystream, yygiven->yyas_token.text, yygiven->yyas_token.length, 0);
    else
        fputs(!yyis_list ? yytree_name(yygiven->yyas_node) : yylabel ? "" : "-", yystream);
    putc('\n', yystream);
IF(HAS_REPAIR)
    if (yyhere->yyshape == YYSHAPE_NODE && yygiven->yyas_node->repairs)
        yyprint_repairs(yyprinter, yygiven->yyas_node->repairs);
END
    return ferror(yystream);
}

int yytree_print(const yynode *yyroot, FILE *yystream)
{
    yytree_printer yyprinter = yyprinter_to(yystream);
    return yytraverse(yyroot, yyprint_outline, &yyprinter);
}

static int yyprint_json(const yystep_down *yyhere, size_t yydepth, int yyis_leaving, void *yydata)
{
    FILE *yystream = YY_CAST(FILE *, yydata);
    const yypayload *yygiven = &yyhere->yygiven;
    if (yyis_wrapper(yyhere))
        return 0;
    if (yyis_leaving) {
        if (yyhere->yyshape != YYSHAPE_TOKEN && !yyis_absent(yyhere))
            putc(yyhere->yyshape == YYSHAPE_NODE ? '}' : ']', yystream);
        return ferror(yystream);
    }
    if (yylabel_of(yyhere, yydepth))
        fprintf(yystream, ", \"%s\": ", yylabel_of(yyhere, yydepth));
    else if (yydepth > 0 && yyhere[-1].yydone > 1)
        fputs(", ", yystream);
    if (yyis_absent(yyhere)) {
        fputs("null", yystream);
    } else if (yyhere->yyshape == YYSHAPE_TOKEN) {
        yyprint_quoted(yystream, yygiven->yyas_token.text, yygiven->yyas_token.length, 1);
    } else if (yyhere->yyshape == YYSHAPE_NODE) {
        yyopen_json_node(yystream, yygiven->yyas_node);
IF(HAS_REPAIR)
        if (yygiven->yyas_node->repairs) {
            yyprint_json_repairs(yystream, yygiven->yyas_node->repairs, 1);
            yyprint_json_repairs(yystream, yygiven->yyas_node->repairs, 0);
        }
END
    } else {
        putc('[', yystream);
    }
    return 0;
}

int yytree_print_json(const yynode *yyroot, FILE *yystream)
{
    int yystop = yytraverse(yyroot, yyprint_json, yystream);
    return yystop ? yystop : putc('\n', yystream) < 0;
}
