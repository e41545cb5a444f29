m4_define([[[AND_SHOW]]], [[[m4_ifelse(HAS_TREE, 1, [[[, $1]]])]]])m4_dnl

#include <errno.h>

IF(HAS_TREE)
typedef int yyshow_t(const yynode *yyroot, FILE *yystream);

END
/* Parses a file, or standard input for "-", and returns 1 if it has errors. */
static int yymain_on_file(yysession *yythis, const char *yypath[[[]]]AND_SHOW(yyshow_t *yyshow))
{
    int yyis_stdin = strcmp(yypath, "-") == 0, yyresult;
IF(HAS_TREE)
    yynode *yyroot;
END
IF(HAS_SCANNER)
    yyresult = yyis_stdin ? yyrun_on_stream(yythis, stdin, "<stdin>")
                          : yyrun_on_file(yythis, yypath);
ELSE
    if (!yyis_stdin && !freopen(yypath, "r", stdin)) { /* which is where yylex is to read */
        fprintf(stderr, "%s: cannot read: %s\n", yypath, strerror(errno));
        exit(1);
    }
    yyresult = yyrun_on_stdin(yythis) || yythis->yyerrors > 0;
END
IF(HAS_TREE)
    if (yyhand_over_tree(yythis, yyresult, &yyroot) != yyresult ||
        (yyshow(yyroot, stdout) != 0 && !ferror(stdout))) {
        fprintf(stderr, "%s: %s\n", yypath, YY_("memory exhausted"));
        yyresult = 2;
    }
    yytree_free(yyroot);
END
    return yyresult != 0;
}

IF(HAS_ENTRIES)
/* The number of the start symbol that `--start=NAME` names; -1 for any other word. */
static int yymain_start(const char *yyprogram, const char *yyword)
{
    static const char *const yynames[] = {
@each_entry@
        "@entry_name@",
@end_each@
        YY_NULLPTR};
    int yyindex = 0;
    if (strncmp(yyword, "--start=", 8) != 0)
        return -1;
    while (yynames[yyindex] && strcmp(yyword + 8, yynames[yyindex]) != 0)
        ++yyindex;
    if (!yynames[yyindex]) {
        fprintf(stderr, "%s: %s is no start symbol; there are:", yyprogram, yyword + 8);
        for (yyindex = 0; yynames[yyindex]; ++yyindex)
            fprintf(stderr, " %s", yynames[yyindex]);
        fprintf(stderr, "\n");
        exit(2);
    }
    return yyindex;
}

END
/* Whether the word is this option. If the grammar cannot serve that, the program ends. */
static int yymain_option(char **yywords, int yyindex, const char *yyoption, const char *yylacking)
{
    if (strcmp(yywords[yyindex], yyoption) != 0)
        return 0;
    if (yylacking) {
        fprintf(stderr, "%s: %s needs %s in the grammar\n", yywords[0], yyoption, yylacking);
        exit(2);
    }
    return 1;
}

int main(int yycount, char **yywords)
{
    yysession yythis[1];
    int yystatus = 0, yyindex, yykept = 1;
    WHEN(HAS_ENTRIES, [[[int yychoice = 0, yynamed;]]])
    WHEN(HAS_TREE, yyshow_t *yyshow = yytree_print;)
    for (yyindex = 1; yyindex < yycount; ++yyindex) {
        if (yymain_option(yywords, yyindex, "--json", m4_ifelse(HAS_TREE, 1, YY_NULLPTR, "%ast or %tree")))
            m4_ifelse(HAS_TREE, 1, yyshow = yytree_print_json;, continue;)
        else if (yymain_option(yywords, yyindex, "--echo", m4_ifelse(HAS_TRIVIA, 1, YY_NULLPTR, "tree.trivia")))
            m4_ifelse(HAS_TRIVIA, 1, yyshow = yytree_echo;, continue;)
IF(HAS_ENTRIES)
        else if ((yynamed = yymain_start(yywords[0], yywords[yyindex])) >= 0)
            yychoice = yynamed;
END
        else
            yywords[yykept++] = yywords[yyindex];
    }
    for (yyindex = 1; yyindex == 1 || yyindex < yykept; ++yyindex) {
        yyopen_session(yythis);
        WHEN(HAS_ENTRIES, yychoose_start(yythis, yychoice, 0);)
        yystatus |= yymain_on_file(yythis, yyindex < yykept ? yywords[yyindex] : "-"AND_SHOW(yyshow));
    }
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "%s: cannot write to standard output\n", yywords[0]);
        return 1;
    }
    return yystatus;
}
