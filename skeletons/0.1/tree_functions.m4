
const char *yytree_name(const yynode *yyat)
{
    static const char *const yynames[] = {
@node_names@
    };
    return yynames[yyat->kind];
}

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

/* Deeper nodes show their depth as a number, so that the output stays linear. */
enum { YYDEEPEST_INDENT = 40 };

typedef struct {
    FILE *yystream;
    unsigned long yydepth;
} yytree_printer;

static void yyprint_quoted(FILE *yystream, const char *yyat, const char *yyend)
{
    putc('"', yystream);
    while (yyat < yyend) {
        int yylength = yyprintable_length(yyat, yyend);
        if (*yyat == '"' || *yyat == '\\')
            putc('\\', yystream);
        if (yylength > 0)
            fwrite(yyat, 1, (size_t)yylength, yystream);
        else if (*yyat == '\n' || *yyat == '\t')
            fputs(*yyat == '\n' ? "\\n" : "\\t", yystream);
        else
            fprintf(yystream, "\\x%02x", (unsigned char)*yyat);
        yyat += yylength > 0 ? yylength : 1;
    }
    putc('"', yystream);
}

static int yyprint_node(const yynode *yyat, void *yydata)
{
    yytree_printer *yyprinter = (yytree_printer *)yydata;
    FILE *yystream = yyprinter->yystream;
    unsigned long yydepth = yyprinter->yydepth++;
    const char *yyname = yytree_name(yyat);
    if (yydepth <= YYDEEPEST_INDENT)
        fprintf(yystream, "%*s%s", 2 * (int)yydepth, "", yyname);
    else
        fprintf(yystream, "%*s[%lu] %s", 2 * YYDEEPEST_INDENT, "", yydepth, yyname);
    if (yyat->length > 0 && *yyname != '\'' && *yyname != '"') {
        putc(' ', yystream);
        yyprint_quoted(yystream, yyat->text, yyat->text + yyat->length);
    }
IF(HAS_LOCATIONS)
    fprintf(yystream, " %d:%d-%d:%d", (int)yyat->location.first_line,
            (int)yyat->location.first_column, (int)yyat->location.last_line,
            (int)yyat->location.last_column);
END
    putc('\n', yystream);
    return ferror(yystream);
}

static int yyprint_node_end(const yynode *yyat, void *yydata)
{
    (void)yyat;
    --((yytree_printer *)yydata)->yydepth;
    return 0;
}

int yytree_print(const yynode *yyroot, FILE *yystream)
{
    yytree_printer yyprinter;
    yyprinter.yystream = yystream;
    yyprinter.yydepth = 0;
    return yytree_walk(yyroot, yyprint_node, yyprint_node_end, &yyprinter);
}

void yytree_free(yynode *yyroot)
{
    if (!yyroot)
        return;
    while (yyroot->parent)
        yyroot = yyroot->parent;
    yyfree_blocks(((yywhole_tree *)(void *)yyroot)->yyblocks);
}
