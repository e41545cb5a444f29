// Sorts the lines of a .bnf file into those that begin a rule, those that go on, and comments.
#include "front/plain_bnf.h"

#include "base/c_name.h"
#include "front/plain_symbols.h"
#include "front/symbols.h"

#include <string.h>

static const char usual_arrows[] = "--> -> → ::= :== ⟶ –> —> ";

// These are common terminals too, so they count only in a file with none of the usual arrows.
static const char other_arrows[] = "==> => ⇒ ⟹ := ➔ ➝ ≔ ⩴ ";

typedef struct {
    Draft *draft;
    const char *arrows;
    BnfLineVec lines;
    int rule_column;  // where the last rule's first line begins
    bool follows_gap; // a blank line or a bad one has come since the last line of a rule
    bool is_lost;     // the last line was bad, so those that go on with it are passed over
    bool has_offered_ebnf;
} LineReader;

typedef struct {
    Span head, arrow;
} RuleStart;

static int line_end(const Draft *draft, int offset) {
    return offset + (int)strcspn(text_at(draft, offset), "\n");
}

static bool is_indented(const LineReader *reader, int begin) {
    return source_column(reader->draft->source, begin) > reader->rule_column;
}

static Span arrow_at(const LineReader *reader, int offset) {
    int length = listed_prefix_length(text_at(reader->draft, offset), reader->arrows);
    return length > 0 ? (Span){offset, offset + length} : NO_SPAN;
}

// Only a head that has its line to itself finds its arrow on the next.
static Span arrow_after(const LineReader *reader, int offset) {
    const Draft *draft = reader->draft;
    offset = skip_blanks(draft, offset);
    return arrow_at(reader,
                    *text_at(draft, offset) == '\n' ? skip_blanks(draft, offset + 1) : offset);
}

// A head is anything in angle brackets, or one word. The arrow may touch it.
static RuleStart rule_start_at(const LineReader *reader, int begin) {
    const char *text = text_at(reader->draft, begin);
    int end = begin + (*text == '<' ? (int)strcspn(text, ">\n") + 1 : angle_name_length(text));
    bool is_enclosed = *text == '<' ? text[end - begin - 1] == '>' : end > begin;
    if (is_enclosed && span_is_somewhere(arrow_after(reader, end)))
        return (RuleStart){{begin, end}, arrow_after(reader, end)};
    if (is_word_end(text) || *text == '|')
        return (RuleStart){0};
    for (end = begin + 1; !is_word_end(text_at(reader->draft, end)); end++)
        if (span_is_somewhere(arrow_at(reader, end)))
            break;
    return (RuleStart){{begin, end}, arrow_after(reader, end)};
}

// Where the line goes on after a rule's number or a bullet. `1 -> x` has no number.
static int after_number(const Draft *draft, int begin) {
    const char *text = text_at(draft, begin);
    int length = rule_number_length(text);
    bool is_closed = length > 0 && !is_digit(text[length - 1]);
    length = length > 0 ? length : listed_prefix_length(text, "- * • ");
    return is_closed || is_word_end(text + length) ? skip_blanks(draft, begin + length) : begin;
}

static RuleStart find_rule_start(const LineReader *reader, int begin) {
    RuleStart start = rule_start_at(reader, after_number(reader->draft, begin));
    return span_is_somewhere(start.arrow) && start.arrow.begin < line_end(reader->draft, begin)
               ? start
               : rule_start_at(reader, begin);
}

static bool has_rule_with(Draft *draft, const char *arrows) {
    LineReader reader = {draft, .arrows = arrows};
    const IntVec *starts = &draft->source->line_starts;
    for (int i = 0; i < starts->count; i++)
        if (span_is_somewhere(find_rule_start(&reader, skip_blanks(draft, starts->items[i])).arrow))
            return true;
    return false;
}

// Whether the line begins as an EBNF rule does: `name =`, or `two words =`.
static bool looks_like_ebnf(const Draft *draft, int at) {
    int begin = at;
    for (const char *text; *(text = text_at(draft, at)) != '='; at = skip_blanks(draft, at)) {
        int length = max_int(name_length(text), angle_name_length(text));
        if (length == 0)
            return false;
        at += length;
    }
    return at > begin;
}

static bool has_arrow(const LineReader *reader, int at) {
    for (int end = line_end(reader->draft, at); at < end; at++)
        if (span_is_somewhere(arrow_at(reader, at)))
            return true;
    return false;
}

// All the prose between two rules is one error.
static void report_bad_line(LineReader *reader, Span first) {
    Draft *draft = reader->draft;
    bool is_ebnf = looks_like_ebnf(draft, first.begin);
    bool is_w3c_mark = word_is_listed(draft, first, "@terminals @pass <?TOKENS?> ");
    bool is_reported = reader->is_lost && !is_ebnf && !has_arrow(reader, first.begin);
    draft->has_lost_text = reader->is_lost = true;
    reader->rule_column = source_column(draft->source, first.begin);
    if (is_reported || reader->has_offered_ebnf)
        return;
    if (is_ebnf) {
        report_error(draft->diagnostics, first, "this rule has '=' for its arrow, as EBNF's do");
        report_fix(
            draft->diagnostics,
            "add --notation=ebnf, or give the file a name that ends in .ebnf; for BNF, write '->'");
        reader->has_offered_ebnf = true;
    } else if (is_w3c_mark) {
        report_error(draft->diagnostics, first, "this mark belongs to the W3C's EBNF");
        report_fix(draft->diagnostics,
                   "add --notation=ebnf, or give the file a name that ends in .ebnf");
        reader->has_offered_ebnf = true;
    } else if (*text_at(draft, first.begin) == '|') {
        report_error(draft->diagnostics, first, "this '|' continues no rule");
    } else {
        report_error(draft->diagnostics, first,
                     "expected a rule: one symbol, then '->', '→' or '::='");
        if (looks_like_yacc(draft, first))
            offer_yacc_notation(draft);
        else if (has_arrow(reader, first.begin))
            report_fix(draft->diagnostics, "write a name of several words in angle brackets");
        else
            report_fix(draft->diagnostics, "begin a comment with #%s",
                       reader->lines.count > 0 ? ", and indent a line that goes on with a rule"
                                               : "");
    }
}

// Returns the end of the line.
static int add_line(LineReader *reader, Element head, Span opening, int begin) {
    BnfLine line = {head, opening, .body = {begin, line_end(reader->draft, begin)}};
    VEC_PUSH(reader->draft->scratch, &reader->lines, line);
    reader->follows_gap = false;
    return line.body.end;
}

static int begin_rule(LineReader *reader, int begin, RuleStart start) {
    Draft *draft = reader->draft;
    Element head = {.symbol = plain_nonterminal(draft, start.head), .span = start.head};
    define_head(draft, head.symbol, head.span);
    reader->rule_column = source_column(draft->source, begin);
    reader->is_lost = false;
    int end = add_line(reader, head, start.arrow, start.arrow.end);
    VEC_LAST(&reader->lines).begins_rule = true;
    return end;
}

bool is_left_open(const Draft *draft, const BnfLine *line) {
    int end = line->body.end;
    while (end > line->body.begin && blank_length(text_at(draft, end - 1)) > 0)
        end--;
    return has_no_words(draft, line) || *text_at(draft, end - 1) == '|';
}

static bool has_other_sign(const Draft *draft, Span first) {
    return looks_like_ebnf(draft, first.begin) || looks_like_yacc(draft, first) ||
           word_is_listed(draft, next_word(draft, first.end), ":= => ");
}

// Prose looks like the rest of a rule, so a line that is not indented is taken with a warning, and
// after a blank line not at all.
static bool goes_on_with_rule(LineReader *reader, Span first) {
    Draft *draft = reader->draft;
    bool is_called_for = is_left_open(draft, &VEC_LAST(&reader->lines));
    if (is_indented(reader, first.begin) && (is_called_for || !reader->follows_gap))
        return true;
    if (reader->follows_gap || has_other_sign(draft, first) || has_arrow(reader, first.begin))
        return false;
    if (!is_called_for) {
        report_warning(draft->diagnostics, WARNING_OTHER, first,
                       "this line has no arrow, so it is read as the rest of the rule above");
        report_fix(draft->diagnostics, "indent it if that is right; begin a comment with #");
    }
    return true;
}

// Where `;` and `--` stand further in, they are more likely the terminals of a wrapped rule.
static bool is_line_comment(const LineReader *reader, int begin, bool begins_rule) {
    const char *text = text_at(reader->draft, begin);
    bool is_outside =
        reader->lines.count == 0 || reader->follows_gap || !is_indented(reader, begin);
    return string_starts_with(text, "//") ||
           (!begins_rule && listed_prefix_length(text, is_outside ? "# ; -- ``` " : "# ") > 0);
}

// Returns the end of the comment.
static int skip_block_comment(Draft *draft, int begin) {
    int length = block_comment_length(text_at(draft, begin));
    if (length > 0)
        return begin + length;
    report_error(draft->diagnostics, (Span){begin, begin + 2}, "this comment never ends");
    draft->has_lost_text = true;
    return draft->source->length;
}

// A bar, or the rule's own arrow once more, opens another alternative.
static Span opening_at(const LineReader *reader, int begin) {
    const char *text = text_at(reader->draft, begin);
    return *text == '|' && text[1] != '|' ? (Span){begin, begin + 1} : arrow_at(reader, begin);
}

// Returns the end of the line.
static int read_line(LineReader *reader, int begin) {
    Draft *draft = reader->draft;
    RuleStart start = find_rule_start(reader, begin);
    int end = line_end(draft, begin);
    bool has_rule = reader->lines.count > 0, is_further_in = is_indented(reader, begin);
    // The last word of a wrapped rule could pass for a head, were an arrow to begin the next line.
    bool is_last_word =
        start.arrow.begin > end && has_rule && is_further_in && !reader->follows_gap;
    bool begins_rule = span_is_somewhere(start.arrow) && !is_last_word;
    if (is_line_comment(reader, begin, begins_rule))
        return end;
    if (begins_rule)
        return begin_rule(reader, begin, start);
    bool is_numbered = !is_further_in && rule_number_length(text_at(draft, begin)) > 0;
    Span opening = opening_at(reader, is_numbered ? after_number(draft, begin) : begin);
    if (reader->is_lost && (span_is_somewhere(opening) || is_further_in))
        return end;
    if (has_rule && span_is_somewhere(opening))
        return add_line(reader, VEC_LAST(&reader->lines).head, opening, opening.end);
    if (has_rule && !reader->is_lost && goes_on_with_rule(reader, next_word(draft, begin)))
        return add_line(reader, VEC_LAST(&reader->lines).head, NO_SPAN, begin);
    report_bad_line(reader, next_word(draft, begin));
    return end;
}

BnfLineVec find_bnf_lines(Draft *draft) {
    bool has_other_arrows =
        !has_rule_with(draft, usual_arrows) && has_rule_with(draft, other_arrows);
    LineReader reader = {draft, .arrows = has_other_arrows ? other_arrows : usual_arrows};
    for (int at = skip_blanks(draft, 0); at < draft->source->length; at = skip_blanks(draft, at)) {
        if (opens_comment(text_at(draft, at))) {
            at = skip_block_comment(draft, at);
        } else if (*text_at(draft, at) != '\n') {
            at = read_line(&reader, at);
        } else {
            at = skip_blanks(draft, at + 1);
            reader.follows_gap |= *text_at(draft, at) == '\n';
        }
    }
    return reader.lines;
}
