#ifndef @guard@
#define @guard@

IF(HAS_API_PREFIX)
#if !defined @macro_prefix@DEBUG && defined YYDEBUG
#define @macro_prefix@DEBUG YYDEBUG
#endif
END
#ifndef @macro_prefix@DEBUG
#define @macro_prefix@DEBUG @trace_default@
#endif
#if @macro_prefix@DEBUG
extern int @prefix@debug;
#endif

@code_requires@

/* What the lexer returns. */
#ifndef @macro_prefix@TOKENTYPE
#define @macro_prefix@TOKENTYPE
enum @type_prefix@tokentype {
@token_constants@
};
typedef enum @type_prefix@tokentype @type_prefix@token_kind_t;
#endif

@token_macros@

IF(!HAS_USERS_VALUE_TYPE)
/* The value of a symbol. */
#if !defined @macro_prefix@STYPE && !defined @macro_prefix@STYPE_IS_DECLARED
@value_type@
#define @macro_prefix@STYPE_IS_TRIVIAL 1
#define @macro_prefix@STYPE_IS_DECLARED 1
#endif
END

IF(HAS_LOCATIONS)
/* Where a symbol lies in the input. */
IF(HAS_LOCATION_TYPE)
@location_type@
ELSE
#if !defined @macro_prefix@LTYPE && !defined @macro_prefix@LTYPE_IS_DECLARED
typedef struct @macro_prefix@LTYPE @macro_prefix@LTYPE;
struct @macro_prefix@LTYPE {
    int first_line;
    int first_column;
    int last_line;
    int last_column;
};
#define @macro_prefix@LTYPE_IS_TRIVIAL 1
#define @macro_prefix@LTYPE_IS_DECLARED 1
#endif
END
END

IF(!IS_PURE)
extern @macro_prefix@STYPE @prefix@lval;
END
IF(!IS_PURE && HAS_LOCATIONS)
extern @macro_prefix@LTYPE @prefix@lloc;
END

IF(IS_PULL && !HAS_SESSION)
/* Returns 0 if the input is accepted, 1 if it is not, and 2 if memory runs out. */
int @prefix@parse(@parse_parameters@);
END

IF(HAS_ENTRIES && !IS_PUSH && !HAS_SESSION)
/* The same for each start symbol, with its value, which is then the caller's to free. */
@each_entry@
typedef struct {
    @entry_type@ yyvalue;
    int yystatus, yynerrs;
} @prefix@parse_@entry_name@_t;
@prefix@parse_@entry_name@_t @prefix@parse_@entry_name@(@parse_parameters@);
@end_each@
END

IF(IS_PUSH)
#ifndef YYPUSH_MORE_DEFINED
#define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif
END

IF(TAKES_PUSHED_TOKENS)
typedef struct @prefix@pstate @prefix@pstate;
@prefix@pstate *@prefix@pstate_new(void);
IF(HAS_ENTRIES)
@each_entry@
@prefix@pstate *@prefix@pstate_new_@entry_name@(void);
@end_each@
END
void @prefix@pstate_delete(@prefix@pstate *yyps);

/* Takes one token. Returns YYPUSH_MORE, or 0, 1 or 2 when the parse is over. */
int @prefix@push_parse(@push_parameters@);
END
IF(TAKES_PUSHED_TOKENS && IS_PULL)
int @prefix@pull_parse(@prefix@pstate *yyps@parameters@);
END

IF(HAS_TREE)
@symbol_kinds@
END

@include parser/session_interface if HAS_SESSION@

@code_provides@

#endif
