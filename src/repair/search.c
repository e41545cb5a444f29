#include "repair/search.h"

#include "repair/table_view.h"

#include <stddef.h>

typedef struct {
    int yystate;
    int token_count; // of the repaired tokens, up to the entry's end
} yyentry;

typedef struct {
    Arena *arena;
    TableView view;
    RepairInput *input;
    const char *text;
    VEC(yyentry) stack;
    InputCursor reading; // where the stack stands
    ScannedToken last_read;
    unsigned long reported_order;
    Repairs repairs;
} yyhost_t;

// The parts that every generated parser has are compiled here too, so --try cannot differ from one.
typedef InputCursor yyreading_t;
#define YY_(words) words
#define YYMAYBE_UNUSED
#define YY_NULLPTR NULL
#define YY_CAST(type, operand) ((type)(operand))
#define YYERROR_SYMBOL SYMBOL_ERROR
#define YYUNDEFINED_SYMBOL SYMBOL_UNDEFINED
#define VIEW (&yys->yyhost->view)
#define YYNTOKENS (VIEW->table->grammar->token_count)
#define YYDECIDING_STEPS (VIEW->deciding_count)
#define YYACCEPT_STEP (VIEW->accept)
#define YYHAS_ERROR_RULES (VIEW->has_error_rules)
#define yymove_of(step, token) view_move(VIEW, step, token)
#define yygoto_of(step, uncovered) view_goto(VIEW, step, uncovered)
#define yystep_length (VIEW->lengths)
#define yystep_opener (VIEW->openers)
#define yyway_out (VIEW->ways_out)
#define yytoken_class (VIEW->tokens.classes)
#define yytoken_closer (VIEW->tokens.closers)
#define yytoken_name(token) (VIEW->tokens.names[token])
#define yyphrase_names (VIEW->phrase_names)
#define yyphrase_of(step, token) phrase_begun(&VIEW->phrases, VIEW->states[step], token)
#define yyphrase_has(phrase, token) bitset_has(VIEW->phrases.all.items[phrase].first, token)
#define yyreading_mark reading_mark

// clang-format off
#include "../../skeletons/repair/probe.m4"
#include "../../skeletons/repair/prices.m4"
#include "../../skeletons/repair/search.m4"
#include "../../skeletons/repair/rounds.m4"
#include "../../skeletons/repair/fallback.m4"
#include "../../skeletons/repair/plan.m4"
#include "../../skeletons/repair/wording.m4"
// clang-format on

typedef struct {
    yysearch_t *search;
    const yyprobe_t *probe;
} ProbeContext;

static bool fits_probe(void *data, SymbolId token) {
    const ProbeContext *context = data;
    return yyprobe_fits(context->search, context->probe, token);
}

static void yyread_word(yysearch_t *yys, yyprobe_t *yyprobe, yyword_t *yyword, int yyfate) {
    yyhost_t *host = yys->yyhost;
    ProbeContext context = {yys, yyprobe};
    int from = yyprobe->yyreading.tokenizer.at;
    ScannedToken token = read_token(host->input, &yyprobe->yyreading,
                                    (ScanContext){fits_probe, &context}, (TokenFate)yyfate);
    yyword->yysymbol = token.fault == FAULT_NONE ? token.symbol : YYBAD_TEXT;
    yyword->yyorder = reading_order(host->input, &yyprobe->yyreading) +
                      (host->input->tokens && token.symbol == SYMBOL_END);
    if (host->text && token.fault != FAULT_BAD_DEDENT && token.fault != FAULT_TAB_WIDTH)
        yyspell_word(yyword, host->text, host->text + token.span.begin,
                     (size_t)(token.span.end - token.span.begin));
    else
        yyspell_word(yyword, "", "", 0);
    if (!host->input->tokens)
        yys->yywork +=
            YYSTEPS_FOR_A_SCAN + (yyprobe->yyreading.tokenizer.at - from) / YYBYTES_FOR_A_STEP;
    host->last_read = token;
}

static void yyimagine_word(yysearch_t *yys, yyprobe_t *yyprobe, int yysymbol) {
    read_added_token(yys->yyhost->input, &yyprobe->yyreading, yysymbol);
}

static void start_probe(yysearch_t *search, yyprobe_t *probe) {
    const yyhost_t *host = search->yyhost;
    search->yybase = host->stack.items;
    probe->yykept = host->stack.count;
    probe->yycount = probe->yyread = 0;
    probe->yyreading = host->reading;
}

// Makes the real stack what the probe's is, and starts the probe anew.
static void follow_probe(yysearch_t *search, yyprobe_t *probe) {
    yyhost_t *host = search->yyhost;
    host->stack.count = (int)probe->yykept;
    for (int i = 0; i < probe->yycount; i++)
        VEC_PUSH(host->arena, &host->stack,
                 (yyentry){probe->yysteps[i], host->repairs.tokens.count});
    host->reading = probe->yyreading;
    start_probe(search, probe);
}

static void shift(yysearch_t *search, yyprobe_t *probe, ScannedToken token, RepairMark mark) {
    yyhost_t *host = search->yyhost;
    yyprobe_advance(search, probe, token.symbol, 0);
    follow_probe(search, probe);
    if (token.symbol != SYMBOL_END)
        VEC_PUSH(host->arena, &host->repairs.tokens, (RepairedToken){token, mark});
    yyprobe_offer(search, probe, token.symbol, 0);
    follow_probe(search, probe);
}

static void take_tokens(yysearch_t *search, yyprobe_t *probe, int count) {
    yyword_t word;
    for (start_probe(search, probe); count > 0; count--) {
        yyread_word(search, probe, &word, YYTAKEN);
        shift(search, probe, search->yyhost->last_read, MARK_NONE);
    }
}

static void add_report(yyhost_t *host, RepairReport report) {
    VEC_PUSH(host->arena, &host->repairs.reports, report);
}

// As the scanner does when it first comes to the text, whatever becomes of that.
static void report_if_bad(yyhost_t *host, ScannedToken token, unsigned long order) {
    if (token.fault == FAULT_NONE || order <= host->reported_order)
        return;
    add_report(host, (RepairReport){.place = token});
    host->reported_order = order;
}

// A count below 0 drops all that is left. The stack does not move.
static void drop_tokens(yysearch_t *search, yyprobe_t *probe, int count, int fate) {
    yyhost_t *host = search->yyhost;
    yyword_t word;
    for (; count != 0; count -= count > 0) {
        yyread_word(search, probe, &word, fate);
        if (word.yysymbol == SYMBOL_END)
            break;
        VEC_PUSH(host->arena, &host->repairs.tokens,
                 (RepairedToken){host->last_read, MARK_SKIPPED});
        if (count > 0)
            report_if_bad(host, host->last_read, word.yyorder);
        follow_probe(search, probe);
    }
}

// Where the stack's last token ends.
static Span end_of_stack(const yyhost_t *host) {
    const RepairedToken *tokens = host->repairs.tokens.items;
    int count = VEC_LAST(&host->stack).token_count;
    while (count > 0 && tokens[count - 1].mark == MARK_SKIPPED)
        count--;
    int end = count > 0 ? tokens[count - 1].token.span.end : 0;
    return (Span){end, end};
}

static ScannedToken token_ahead(yysearch_t *search, const yyprobe_t *probe) {
    yyword_t word;
    yyprobe_peek(search, probe, &word);
    return search->yyhost->last_read;
}

static void report_change(yysearch_t *search, const yyprobe_t *probe) {
    yyhost_t *host = search->yyhost;
    yywording_t wording;
    yyword_change(search, probe, &wording);
    if (wording.yyis_told)
        return;
    yyprobe_t further;
    yyprobe_after(search, &further, probe, wording.yytokens_on);
    RepairReport report = {
        .message = arena_copy(host->arena, wording.yymessage.yytext, wording.yymessage.yysize),
        .place = token_ahead(search, &further)};
    Span behind = end_of_stack(host);
    if (wording.yyis_behind && behind.end > 0 &&
        !(host->text && host->text[behind.end - 1] == '\n'))
        report.place.span = behind;
    if (wording.yyopener) {
        int last = host->stack.items[wording.yyopener].token_count - 1;
        report.opener = host->repairs.tokens.items[last].token;
        report.opener_name = host->view.tokens.names[report.opener.symbol];
    }
    add_report(host, report);
}

static void make_change(yysearch_t *search, yyprobe_t *probe) {
    yyhost_t *host = search->yyhost;
    const yychange_t *change = &search->yybest;
    host->stack.count -= change->yypopped;
    for (int i = VEC_LAST(&host->stack).token_count; i < host->repairs.tokens.count; i++)
        host->repairs.tokens.items[i].mark = MARK_SKIPPED;
    start_probe(search, probe);
    for (int i = 0; i < change->yyadded; i++) {
        yyimagine_word(search, probe, change->yysymbols[i]);
        ScannedToken added = {.symbol = change->yysymbols[i], .span = end_of_stack(host)};
        shift(search, probe, added, MARK_INSERTED);
    }
    drop_tokens(search, probe, change->yydropped, change->yyis_rough ? YYSKIPPED : YYDROPPED);
}

// Takes tokens up to a few before the next error. Returns how many then fit, or -1 if none comes.
static int parse_to_error(yysearch_t *search, yyprobe_t *probe) {
    for (int ends = 0; ends < YYHORIZON;) {
        yyword_t word = {0};
        bool fits = true;
        search->yywork = 0;
        start_probe(search, probe);
        while (fits && !yyprobe_is_far_ahead(probe) && !yyprobe_accepts(search, probe))
            fits = yyprobe_take(search, probe, &word);
        int fitting = probe->yyread - 1;
        if (fits && yyprobe_accepts(search, probe)) {
            take_tokens(search, probe, fitting);
            return -1;
        }
        if (!search->yyhas_given_up)
            report_if_bad(search->yyhost, search->yyhost->last_read, word.yyorder);
        int settled = yysettled_count(probe, fitting);
        take_tokens(search, probe, settled);
        if (!fits)
            return fitting - settled;
        ends += word.yysymbol == SYMBOL_END; // a rule may take it for ever
    }
    return -1;
}

Repairs repair_input(Arena *arena, const Table *table, RepairInput *input, InputCursor start,
                     const char *text) {
    yyhost_t host = {.arena = arena,
                     .view = view_table(arena, table),
                     .input = input,
                     .text = text,
                     .reading = start};
    yysearch_t *search = ARENA_NEW(arena, yysearch_t);
    yyprobe_t probe;
    VEC_PUSH(arena, &host.stack, (yyentry){host.view.state_steps[START_STATE], 0});
    yysearch_start(search, &host);
    for (int fitting; (fitting = parse_to_error(search, &probe)) >= 0;) {
        int verdict = yyplan_change(search, &probe, fitting);
        bool has_change = verdict == YYNEW_ERROR || verdict == YYSAME_ERROR;
        take_tokens(search, &probe, has_change ? search->yybest.yykept : fitting);
        if (verdict == YYHOPELESS)
            break;
        if (verdict == YYNEW_ERROR)
            report_change(search, &probe);
        if (has_change) {
            make_change(search, &probe);
        } else {
            add_report(&host,
                       (RepairReport){YYTOO_MANY_WORDS, .place = token_ahead(search, &probe)});
            drop_tokens(search, &probe, -1, YYSKIPPED);
        }
    }
    return host.repairs;
}
