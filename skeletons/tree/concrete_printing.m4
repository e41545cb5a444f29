
static int yyprint_node(const yynode *yyat, void *yydata)
{
    yytree_printer *yyprinter = YY_CAST(yytree_printer *, yydata);
    FILE *yystream = yyprinter->yystream;
    const char *yyname = yytree_name(yyat);
    yyprint_indent(yyprinter);
    ++yyprinter->yylevel;
IF(HAS_REPAIR)
    if (yyat->repair != @macro_prefix@REPAIR_NONE)
        fputs(yyat->repair == @macro_prefix@REPAIR_INSERTED ? "inserted " : "skipped ", yystream);
END
    fputs(yyname, yystream);
IF(HAS_NODE_NAMES)
    if (yytree_alternative(yyat))
        fprintf(yystream, " -> %s", yytree_alternative(yyat));
END
    if (yyat->text && yyat->length > 0 && *yyname != '\'' && *yyname != '"') {
        putc(' ', yystream);
        yyprint_quoted(yystream, yyat->text, yyat->length, 0);
    }
IF(TREE_HAS_LOCATIONS)
    fprintf(yystream, " %d:%d-%d:%d", YY_CAST(int, yyat->location.first_line),
            YY_CAST(int, yyat->location.first_column), YY_CAST(int, yyat->location.last_line),
            YY_CAST(int, yyat->location.last_column));
END
IF(TREE_HAS_LINES)
    if (!yyat->text && (yyat->yydetail & YYIS_ROOT))
        yyprinter->yyroot = yyat;
    if (yyprinter->yyroot) {
        int yyfirst_line, yyfirst_column, yylast_line, yylast_column;
        yytree_locate(yyprinter->yyroot, yytree_span(yyat).start, &yyfirst_line, &yyfirst_column);
        yytree_locate(yyprinter->yyroot, yytree_span(yyat).end, &yylast_line, &yylast_column);
        fprintf(yystream, " %d:%d-%d:%d", yyfirst_line, yyfirst_column, yylast_line, yylast_column);
    }
END
    putc('\n', yystream);
    return ferror(yystream);
}

static int yyprint_node_end(const yynode *yyat, void *yydata)
{
    (void)yyat;
    --YY_CAST(yytree_printer *, yydata)->yylevel;
    return 0;
}

int yytree_print(const yynode *yyroot, FILE *yystream)
{
    yytree_printer yyprinter = yyprinter_to(yystream);
    return yytree_walk(yyroot, yyprint_node, yyprint_node_end, &yyprinter);
}

static int yyprint_json_node(const yynode *yyat, void *yydata)
{
    yytree_printer *yyprinter = YY_CAST(yytree_printer *, yydata);
    FILE *yystream = yyprinter->yystream;
    if (yyprinter->yyneeds_comma)
        fputs(", ", yystream);
    yyprinter->yyneeds_comma = 0;
    yyopen_json_node(yystream, yyat);
IF(HAS_NODE_NAMES)
    if (yytree_alternative(yyat))
        fprintf(yystream, ", \"_alternative\": \"%s\"", yytree_alternative(yyat));
END
IF(HAS_REPAIR)
    if (yyat->repair != @macro_prefix@REPAIR_NONE)
        fprintf(yystream, ", \"_%s\": true",
                yyat->repair == @macro_prefix@REPAIR_INSERTED ? "inserted" : "skipped");
END
IF(HAS_TRIVIA)
    if (yyat->trivia) {
        fputs(", \"trivia\": ", yystream);
        yyprint_quoted(yystream, yyat->trivia, yyat->trivia_length, 1);
    }
END
    fputs(yyat->text ? ", \"text\": " : ", \"children\": [", yystream);
    if (yyat->text)
        yyprint_quoted(yystream, yyat->text, yyat->length, 1);
    return ferror(yystream);
}

static int yyprint_json_node_end(const yynode *yyat, void *yydata)
{
    yytree_printer *yyprinter = YY_CAST(yytree_printer *, yydata);
    yyprinter->yyneeds_comma = 1;
    return fputs(yyat->text ? "}" : "]}", yyprinter->yystream) < 0;
}

int yytree_print_json(const yynode *yyroot, FILE *yystream)
{
    yytree_printer yyprinter = yyprinter_to(yystream);
    int yystop = yytree_walk(yyroot, yyprint_json_node, yyprint_json_node_end, &yyprinter);
    return yystop ? yystop : fputs(yyroot ? "\n" : "null\n", yystream) < 0;
}
IF(HAS_TRIVIA)

static int yyecho_node(const yynode *yyat, void *yydata)
{
    FILE *yystream = YY_CAST(FILE *, yydata);
    if (yyat->trivia)
        fwrite(yyat->trivia, 1, yyat->trivia_length, yystream);
    if (yyat->text)
        fwrite(yyat->text, 1, yyat->length, yystream);
    return ferror(yystream);
}

int yytree_echo(const yynode *yyroot, FILE *yystream)
{
    return yytree_walk(yyroot, YY_NULLPTR, yyecho_node, yystream);
}
END
