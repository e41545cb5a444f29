
#include <errno.h>

/* Parses a file, or standard input for "-", and returns 1 if it has errors. */
static int yymain_on_file(yysession *yythis, const char *yypath)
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
    if (yyhand_over_tree(yythis, yyresult, &yyroot) != yyresult) {
        fprintf(stderr, "%s: %s\n", yypath, YY_("memory exhausted"));
        return 1;
    }
    yytree_print(yyroot, stdout);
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
    int yyindex;
    if (strncmp(yyword, "--start=", 8) != 0)
        return -1;
    for (yyindex = 0; yynames[yyindex]; ++yyindex)
        if (strcmp(yyword + 8, yynames[yyindex]) == 0)
            return yyindex;
    fprintf(stderr, "%s: %s is no start symbol; there are:", yyprogram, yyword + 8);
    for (yyindex = 0; yynames[yyindex]; ++yyindex)
        fprintf(stderr, " %s", yynames[yyindex]);
    fprintf(stderr, "\n");
    exit(2);
}

END
int main(int yycount, char **yywords)
{
    yysession yythis[1];
    int yystatus = 0, yyindex;
IF(HAS_ENTRIES)
    int yychoice = 0, yykept = 1;
    for (yyindex = 1; yyindex < yycount; ++yyindex) {
        int yynamed = yymain_start(yywords[0], yywords[yyindex]);
        if (yynamed >= 0)
            yychoice = yynamed;
        else
            yywords[yykept++] = yywords[yyindex];
    }
    yycount = yykept;
END
    for (yyindex = 1; yyindex == 1 || yyindex < yycount; ++yyindex) {
        yyopen_session(yythis);
        WHEN(HAS_ENTRIES, yychoose_start(yythis, yychoice, 0);)
        yystatus |= yymain_on_file(yythis, yyindex < yycount ? yywords[yyindex] : "-");
    }
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "%s: cannot write to standard output\n", yywords[0]);
        return 1;
    }
    return yystatus;
}
