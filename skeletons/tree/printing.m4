
/* Deeper levels show as a number, so that the output stays linear. */
enum { YYDEEPEST_INDENT = 40 };

typedef struct {
    FILE *yystream;
    unsigned long yylevel;
    int yyneeds_comma;
    WHEN(IS_COMPACT && TREE_HAS_LINES, [[[const yynode *yyroot; /* which alone knows the lines; or NULL */]]])
} yytree_printer;

static yytree_printer yyprinter_to(FILE *yystream)
{
    yytree_printer yyprinter;
    yyprinter.yystream = yystream;
    yyprinter.yylevel = 0;
    yyprinter.yyneeds_comma = 0;
    WHEN(IS_COMPACT && TREE_HAS_LINES, yyprinter.yyroot = YY_NULLPTR;)
    return yyprinter;
}

static void yyprint_indent(const yytree_printer *yyprinter)
{
    if (yyprinter->yylevel <= YYDEEPEST_INDENT)
        fprintf(yyprinter->yystream, "%*s", 2 * YY_CAST(int, yyprinter->yylevel), "");
    else
        fprintf(yyprinter->yystream, "%*s[%lu] ", 2 * YYDEEPEST_INDENT, "", yyprinter->yylevel);
}

/* JSON has no bytes, so one that is not UTF-8 stands there for the character of Latin-1. */
static void yyprint_quoted(FILE *yystream, const char *yyat, size_t yysize, int yyis_json)
{
    const char *yyend = yyat + yysize, *yyunwritten = yyat;
    putc('"', yystream);
    while (yyat < yyend) {
        int yylength = yyprintable_length(yyat, yyend);
        if (yylength > 0 && *yyat != '"' && *yyat != '\\') {
            yyat += yylength;
            continue;
        }
        fwrite(yyunwritten, 1, YY_CAST(size_t, yyat - yyunwritten), yystream);
        if (yyis_json && yyutf8_length(yyat, yyend) == 2) /* U+0080 to U+009F end in their number */
            ++yyat;
        if (yylength > 0)
            fprintf(yystream, "\\%c", *yyat);
        else if (*yyat == '\n' || *yyat == '\t')
            fputs(*yyat == '\n' ? "\\n" : "\\t", yystream);
        else
            fprintf(yystream, yyis_json ? "\\u%04x" : "\\x%02x", YY_CAST(unsigned, *yyat & 0xFF));
        yyunwritten = ++yyat;
    }
    fwrite(yyunwritten, 1, YY_CAST(size_t, yyat - yyunwritten), yystream);
    putc('"', yystream);
}

static void yyopen_json_node(FILE *yystream, const yynode *yyat)
{
    yytree_span_t yyspan = yytree_span(yyat);
    fputs("{\"_kind\": ", yystream);
    yyprint_quoted(yystream, yytree_name(yyat), strlen(yytree_name(yyat)), 1);
    fprintf(yystream, ", \"_span\": [%lu, %lu]", YY_CAST(unsigned long, yyspan.start),
            YY_CAST(unsigned long, yyspan.end));
}
