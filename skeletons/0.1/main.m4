
#include <errno.h>

/* Parses a file, or standard input for "-", and returns 1 if it has errors. */
static int yymain_on_file(const char *yypath)
{
    int yyis_stdin = strcmp(yypath, "-") == 0, yyresult;
    yysession yythis[1];
IF(HAS_TREE)
    yynode *yyroot;
END
IF(HAS_SCANNER)
    yyresult = yyis_stdin ? yyrun_on_stdin(yythis) : yyrun_on_file(yythis, yypath);
ELSE
    if (!yyis_stdin && !freopen(yypath, "r", stdin)) { /* which is where yylex is to read */
        fprintf(stderr, "%s: cannot read: %s\n", yypath, strerror(errno));
        exit(1);
    }
    yyresult = yyrun_session(yythis) || yythis->yyerrors > 0;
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

int main(int yycount, char **yywords)
{
    int yystatus = yycount > 1 ? 0 : yymain_on_file("-"), yyindex;
    for (yyindex = 1; yyindex < yycount; ++yyindex)
        yystatus |= yymain_on_file(yywords[yyindex]);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "%s: cannot write to standard output\n", yywords[0]);
        return 1;
    }
    return yystatus;
}
