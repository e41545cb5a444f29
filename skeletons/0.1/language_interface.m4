IF(HAS_SCANNER || HAS_TREE)
#include <stddef.h>
END
IF(HAS_TREE)
@include tree_interface@
END

IF(HAS_SCANNER)
/* These parse standard input, text in memory and a file. They return 0 if there was no error,
   1 if errors were reported, even ones that the parser recovered from, and 2 if memory ran out. */
END
int @prefix@parse(@parse_parameters@);
IF(HAS_SCANNER)
int @prefix@parse_string(const char *yystring, size_t yylength, const char *yyname@parameters@);
int @prefix@parse_file(const char *yypath@parameters@);
END
IF(HAS_TREE)

/* Where the result is 0, these also give a tree for the caller to free. Otherwise, NULL. */
int @prefix@parse_tree(@prefix@node **yyroot@parameters@);
END
IF(HAS_TREE && HAS_SCANNER)
int @prefix@parse_string_tree(const char *yystring, size_t yylength, const char *yyname,
                        @prefix@node **yyroot@parameters@);
int @prefix@parse_file_tree(const char *yypath, @prefix@node **yyroot@parameters@);
END
