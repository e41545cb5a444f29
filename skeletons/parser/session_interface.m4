IF(HAS_SCANNER || HAS_TREE)
#include <stddef.h>
END
@include tree/interface if HAS_TREE@
IF(IS_PULL)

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
IF(HAS_ENTRIES)

/* The same for each start symbol, with its value, which is then the caller's to free. */
@each_entry@
typedef struct {
    @entry_type@ yyvalue;
    int yystatus, yynerrs;
} @prefix@parse_@entry_name@_t;
@prefix@parse_@entry_name@_t @prefix@parse_@entry_stem@(@parse_parameters@);
IF(HAS_SCANNER)
@prefix@parse_@entry_name@_t @prefix@parse_@entry_stem@_string(
    const char *yystring, size_t yylength, const char *yyname@parameters@);
@prefix@parse_@entry_name@_t @prefix@parse_@entry_stem@_file(const char *yypath@parameters@);
END
WHEN(HAS_TREE, int @prefix@parse_@entry_stem@_tree(@prefix@node **yyroot@parameters@);)
IF(HAS_TREE && HAS_SCANNER)
int @prefix@parse_@entry_stem@_string_tree(
    const char *yystring, size_t yylength, const char *yyname, @prefix@node **yyroot@parameters@);
int @prefix@parse_@entry_stem@_file_tree(const char *yypath, @prefix@node **yyroot@parameters@);
END
@end_each@
END
END
IF(IS_PUSH)

typedef struct @prefix@pstate @prefix@pstate;
@prefix@pstate *@prefix@pstate_new(void);
IF(HAS_ENTRIES)
@each_entry@
@prefix@pstate *@prefix@pstate_new_@entry_name@(void);
@end_each@
END
void @prefix@pstate_set_name(@prefix@pstate *yyps, const char *yyname); /* for messages */
void @prefix@pstate_delete(@prefix@pstate *yyps);

/* These take a piece of text of any size, and its end. They return YYPUSH_MORE, or 0, 1 or 2 when
   the parse is over. The next call then begins another with the text that is left. */
int @prefix@push_text(@prefix@pstate *yyps, const char *yystring, size_t yylength@parameters@);
int @prefix@push_end(@prefix@pstate *yyps@parameters@);
END
