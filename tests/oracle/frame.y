/* The program around a grammar under comparison. It parses each line of standard input, a list of
   indexes into `codes`, and prints all that its lexer, actions and error handlers can see.
   program.py fills the places marked with two @. */
%code top {
#define _XOPEN_SOURCE 700
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>
#include <unistd.h>

@SWITCHES@

#if HAS_UNION
#define NUMBER_IN(value) (value).n
#else
#define NUMBER_IN(value) (value)
#endif

#if HAS_PARAMETER
#define PARAMETERS int *shared
#define AND_PARAMETERS , int *shared
#define ARGUMENTS &parameter
#define AND_ARGUMENTS , &parameter
#else
#define PARAMETERS void
#define AND_PARAMETERS
#define ARGUMENTS
#define AND_ARGUMENTS
#endif

#if HAS_LOCATIONS
#define AND_PLACE(place) , place
#else
#define AND_PLACE(place)
#endif

/* Short of `api.pure full`, yyerror gets the location only along with a parameter. */
#define ERROR_GETS_PLACE (HAS_LOCATIONS && (IS_FULLY_PURE || (IS_PURE && HAS_PARAMETER)))

/* Under LAC, Bison 3.8 counts an error that %nonassoc causes twice. */
#define ERROR_COUNT (HAS_LAC ? yynerrs > 0 : yynerrs)

#if HAS_OWN_LOCATIONS
/* It changes even the location of a unit rule, so no call can be left out unseen. */
#define YYLLOC_DEFAULT(current, parts, count)                                                      \
    do {                                                                                           \
        say("\nplace of %d", (int)(count));                                                        \
        (current) = YYRHSLOC(parts, count);                                                        \
        if (count) (current).first_line = YYRHSLOC(parts, 1).first_line;                           \
        (current).last_column += 1;                                                                \
        say_place(&(current));                                                                     \
    } while (0)
#endif
}

%code {
#if IS_PURE
static int yylex(YYSTYPE *value AND_PLACE(YYLTYPE *place) AND_PARAMETERS);
#else
static int yylex(PARAMETERS);
#endif

#if ERROR_GETS_PLACE
#define ERROR_PARAMETERS YYLTYPE *place AND_PARAMETERS, const char *message
#elif HAS_PARAMETER
#define ERROR_PARAMETERS PARAMETERS, const char *message
#else
#define ERROR_PARAMETERS const char *message
#endif
static void yyerror(ERROR_PARAMETERS);

static const int codes[] = {@CODES@};
static int input[100000], length, position, parameter;
static long actions_left, words_left;
static unsigned luck;
static YYSTYPE spare_value;

/* A grammar in which a symbol derives itself can reduce for ever. */
static void give_up(int signal_number) {
    (void)signal_number;
    puts("\nendless");
    fflush(stdout);
    _exit(0);
}

static void say(const char *format, ...) {
    va_list arguments;
    if (words_left-- == 0) give_up(0);
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
}

#if HAS_LOCATIONS
static void say_place(const YYLTYPE *place) {
    say(" @%d.%d-%d.%d", place->first_line, place->first_column, place->last_line,
        place->last_column);
}
#endif

static int draw(unsigned choices) {
    luck = luck * 1103515245u + 12345u;
    return (int)((luck >> 16) % choices);
}

static int some_token(void) { return length ? codes[input[draw((unsigned)length)]] : 0; }

static int mix(int sum, int value) { return (sum * 31 + value) % 9973; }
}

@DECLARATIONS@
%%
@RULES@
%%
static int next_token(YYSTYPE *value AND_PLACE(YYLTYPE *place)) {
    int code = position < length ? codes[input[position]] : 0;
    NUMBER_IN(*value) = ++position;
#if HAS_LOCATIONS
    place->first_line = 10 * position;
    place->last_line = 10 * position + 1;
    place->first_column = 10 * position + 2;
    place->last_column = 10 * position + 3;
#endif
    say("\nlex %d", code);
    return code;
}

#if IS_PURE
static int yylex(YYSTYPE *value AND_PLACE(YYLTYPE *place) AND_PARAMETERS) {
    return next_token(value AND_PLACE(place));
}
#else
static int yylex(PARAMETERS) { return next_token(&yylval AND_PLACE(&yylloc)); }
#endif

static void yyerror(ERROR_PARAMETERS) {
    say("\nreport: %s", message);
#if HAS_PARAMETER
    say(" parameter=%d", shared == &parameter);
#endif
#if ERROR_GETS_PLACE
    say_place(place);
#endif
#if !IS_PURE
    say(" yychar=%d yynerrs=%d", yychar, ERROR_COUNT);
#endif
}

#if IS_CUSTOM
static int yyreport_syntax_error(const yypcontext_t *context AND_PARAMETERS) {
    yysymbol_kind_t expected[1000], token = yypcontext_token(context);
    int count = yypcontext_expected_tokens(context, NULL, 0);
    say("\nreport: %d %s", (int)token, token == YYSYMBOL_YYEMPTY ? "" : yysymbol_name(token));
    say(" count=%d of two=%d", count, yypcontext_expected_tokens(context, expected, 2));
    count = yypcontext_expected_tokens(context, expected, 1000);
    for (int i = 0; i < count; i++) say(" [%s]", yysymbol_name(expected[i]));
#if HAS_LOCATIONS
    say_place(yypcontext_location(context));
#endif
    return count < 0 ? 2 : 0;
}
#endif

#if IS_PUSH
static yypstate *state;

static int push_next_token(void) {
#if IS_PURE
    YYSTYPE value;
#if HAS_LOCATIONS
    YYLTYPE place;
#endif
    int code = next_token(&value AND_PLACE(&place));
    return yypush_parse(state, code, &value AND_PLACE(&place) AND_ARGUMENTS);
#else
    yychar = next_token(&yylval AND_PLACE(&yylloc));
    return yypush_parse(state AND_ARGUMENTS);
#endif
}

/* A state serves two inputs, since it must be ready again after any ending. */
static int push_input(int number) {
    int status;
    if (!state) state = yypstate_new();
#if IS_PULL
    if (number % 3 == 0)
        status = yypull_parse(state AND_ARGUMENTS);
    else
#endif
        do status = push_next_token();
        while (status == YYPUSH_MORE);
    if (number % 2) {
        yypstate_delete(state);
        state = NULL;
    }
    return status;
}
#endif

static int parse_input(int number) {
#if !IS_PURE && IS_PUSH
    if (!state) yynerrs = 0;
#endif
#if IS_PUSH && IS_PULL
    if (!state && number % 5 == 4) return yyparse(ARGUMENTS);
#endif
#if IS_PUSH
    return push_input(number);
#else
    return yyparse(ARGUMENTS);
#endif
}

static int read_input(void) {
    if (scanf("%d", &length) != 1) return 0;
    luck = (unsigned)length;
    for (int i = 0; i < length && scanf("%d", &input[i]) == 1; i++) {}
    position = 0;
    actions_left = 200 + 50L * length;
    words_left = 100000 + 1000L * length;
    return 1;
}

int main(void) {
    const struct itimerval patience = {{0, 0}, {0, 250000}};
    signal(SIGVTALRM, give_up);
    for (int number = 0; read_input(); number++) {
        setitimer(ITIMER_VIRTUAL, &patience, NULL);
        say("input");
        say("\nresult %d", parse_input(number));
#if !IS_PURE
        say(" yychar=%d yynerrs=%d", yychar, ERROR_COUNT);
#endif
        say("\n\n");
        fflush(stdout);
    }
    signal(SIGVTALRM, SIG_IGN);
#if IS_PUSH
    if (state) yypstate_delete(state);
#endif
    return 0;
}
