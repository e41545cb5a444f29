// Some manuals put an alternative on each line with no bars, and others put a bar before the first.
// Neither is read so, and the first rule that looks like one gets a warning.
#include "front/plain_bnf.h"

// The lines of one rule.
typedef struct {
    const BnfLine *lines;
    int count;
} RuleLines;

static int column_of(const Draft *draft, const BnfLine *line) {
    return source_column(draft->source, skip_blanks(draft, line->body.begin));
}

static bool has_bars_between_lines(const Draft *draft, BnfLineVec lines) {
    for (int i = 1; i < lines.count; i++) {
        const BnfLine *line = &lines.items[i];
        if (!line->begins_rule &&
            (span_is_somewhere(line->opening) ||
             (is_left_open(draft, line - 1) && !has_no_words(draft, line - 1))))
            return true;
    }
    return false;
}

static bool doubt_leading_bar(const Draft *draft, RuleLines rule) {
    if (rule.count < 3 || !has_no_words(draft, &rule.lines[0]) ||
        !span_is_somewhere(rule.lines[1].opening) || !span_is_somewhere(rule.lines[2].opening))
        return false;
    report_warning(draft->diagnostics, WARNING_OTHER, rule.lines[1].opening,
                   "nothing stands before this '|', so the first alternative is empty");
    report_fix(draft->diagnostics, "write ε if that is right, or else drop the '|'");
    return true;
}

// A list of alternatives is several lines that begin in one column.
static bool doubt_missing_bars(const Draft *draft, RuleLines rule) {
    bool is_bare = has_no_words(draft, &rule.lines[0]);
    if (rule.count < (is_bare ? 3 : 4))
        return false;
    for (int i = 2; i < rule.count; i++)
        if (column_of(draft, &rule.lines[i]) != column_of(draft, &rule.lines[1]))
            return false;
    report_warning(draft->diagnostics, WARNING_OTHER, rule.lines[is_bare ? 2 : 1].body,
                   "no '|' comes before this line, so it goes on with the alternative above");
    report_fix(draft->diagnostics, "begin each further alternative with '|', or join the lines");
    return true;
}

void report_doubtful_layout(const Draft *draft, BnfLineVec lines) {
    bool has_bars = has_bars_between_lines(draft, lines);
    for (int first = 0, end = 1; first < lines.count; first = end++) {
        while (end < lines.count && !lines.items[end].begins_rule)
            end++;
        RuleLines rule = {&lines.items[first], end - first};
        if (has_bars ? doubt_leading_bar(draft, rule) : doubt_missing_bars(draft, rule))
            return;
    }
}
