#include "front/pattern_branches.h"

enum { GROUP_COUNT = 10 };

Fragment fragment_of_part(Draft *draft, Part part) {
    PartVec parts = {0};
    Fragment fragment = {0};
    VEC_PUSH(draft->scratch, &parts, part);
    VEC_PUSH(draft->scratch, &fragment.branches, parts);
    return fragment;
}

static Fragment as_branches(Draft *draft, Fragment fragment) {
    Part text = {.piece = {.kind = PIECE_TEXT, .regex = fragment.regex}};
    return fragment.regex ? fragment_of_part(draft, text) : fragment;
}

static Fragment either(Draft *draft, Fragment one, Fragment other) {
    for (int i = 0; i < other.branches.count; i++)
        VEC_PUSH(draft->scratch, &one.branches, other.branches.items[i]);
    return one;
}

static void append_parts(Draft *draft, PartVec *to, PartVec parts) {
    for (int i = 0; i < parts.count; i++)
        VEC_PUSH(draft->scratch, to, parts.items[i]);
}

static Fragment in_turn(Draft *draft, Fragment first, Fragment second) {
    Fragment product = {0};
    for (int i = 0; i < first.branches.count; i++) {
        for (int k = 0; k < second.branches.count; k++) {
            PartVec parts = {0};
            append_parts(draft, &parts, first.branches.items[i]);
            append_parts(draft, &parts, second.branches.items[k]);
            VEC_PUSH(draft->scratch, &product.branches, parts);
        }
    }
    return product;
}

static bool is_too_large(Fragment fragment) {
    for (int i = 0; i < fragment.branches.count; i++)
        if (fragment.branches.items[i].count > PIECE_LIMIT)
            return true;
    return fragment.branches.count > BRANCH_LIMIT;
}

// Makes one regex of each run of them.
static FragmentVec join_regexes(Draft *draft, RegexKind kind, FragmentVec fragments) {
    FragmentVec joined = {0};
    Regex *run = NULL;
    for (int i = 0; i < fragments.count; i++) {
        Fragment fragment = fragments.items[i];
        if (!fragment.regex) {
            VEC_PUSH(draft->scratch, &joined, fragment);
            run = NULL;
            continue;
        }
        if (!run) {
            run = regex_new(draft->arena, kind);
            VEC_PUSH(draft->scratch, &joined, (Fragment){.regex = run});
        }
        VEC_PUSH(draft->arena, &run->parts, fragment.regex);
    }
    return joined;
}

Fragment join_fragments(Draft *draft, RegexKind kind, FragmentVec fragments, Span span) {
    if (fragments.count == 0)
        return (Fragment){.regex = regex_new(draft->arena, REGEX_SEQUENCE)};
    if (fragments.count > 1)
        fragments = join_regexes(draft, kind, fragments);
    Fragment whole = fragments.items[0];
    for (int i = 1; i < fragments.count; i++) {
        Fragment next = as_branches(draft, fragments.items[i]);
        whole = (kind == REGEX_CHOICE ? either : in_turn)(draft, as_branches(draft, whole), next);
        if (is_too_large(whole)) {
            report_error(draft->diagnostics, span,
                         "this has too many ways to combine its '^', lookaheads and groups");
            return (Fragment){0};
        }
    }
    return whole;
}

// A group of the opener is a stretch of its pieces, which is empty where the branch lacks it.
typedef struct {
    int first[GROUP_COUNT], end[GROUP_COUNT];
} GroupPlaces;

static void add_piece(Arena *arena, PieceVec *pieces, Piece piece, bool may_join) {
    bool follows_text = pieces->count > 0 && VEC_LAST(pieces).kind == PIECE_TEXT;
    if (!may_join || piece.kind != PIECE_TEXT || !follows_text) {
        VEC_PUSH(arena, pieces, piece);
        return;
    }
    Regex *both = regex_new(arena, REGEX_SEQUENCE);
    VEC_PUSH(arena, &both->parts, VEC_LAST(pieces).regex);
    VEC_PUSH(arena, &both->parts, piece.regex);
    VEC_LAST(pieces).regex = both;
}

static PieceVec pieces_of(Arena *arena, PartVec parts, GroupPlaces *groups) {
    PieceVec pieces = {0};
    for (int i = 0; i < parts.count; i++) {
        Part part = parts.items[i];
        if (part.kind != PART_PIECE) {
            (part.kind == PART_GROUP_BEGIN ? groups->first : groups->end)[part.group] =
                pieces.count;
            continue;
        }
        if (part.piece.kind == PIECE_COPY) {
            part.piece.first = groups->first[part.group];
            part.piece.end = groups->end[part.group];
        }
        add_piece(arena, &pieces, part.piece, i > 0 && parts.items[i - 1].kind == PART_PIECE);
    }
    return pieces;
}

static bool is_nothing(Piece piece) {
    return piece.kind == PIECE_TEXT && piece.regex->kind == REGEX_SEQUENCE &&
           piece.regex->parts.count == 0;
}

static bool has_marks_in_place(Draft *draft, PartVec parts) {
    bool has_text = false;
    Span lookahead = NO_SPAN;
    for (int i = 0; i < parts.count; i++) {
        Part part = parts.items[i];
        if (part.kind != PART_PIECE || is_nothing(part.piece))
            continue;
        if (part.piece.kind == PIECE_LINE_START && has_text) {
            report_error(draft->diagnostics, part.span, "'^' can only begin an alternative");
            report_fix(draft->diagnostics, "to match the character itself, write \\^");
            return false;
        }
        if (part.piece.kind == PIECE_TEXT && span_is_somewhere(lookahead)) {
            report_error(draft->diagnostics, lookahead, "a lookahead can only end an alternative");
            return false;
        }
        has_text |= part.piece.kind == PIECE_TEXT;
        if (part.piece.kind == PIECE_AHEAD || part.piece.kind == PIECE_NOT_AHEAD)
            lookahead = part.span;
    }
    return true;
}

BranchVec finish_branches(Draft *draft, Fragment opener, Fragment closer) {
    opener = as_branches(draft, opener);
    closer = as_branches(draft, closer);
    BranchVec branches = {0};
    for (int i = 0; i < opener.branches.count; i++) {
        if (!has_marks_in_place(draft, opener.branches.items[i]))
            return (BranchVec){0};
        GroupPlaces groups = {0};
        Branch branch = {.pieces = pieces_of(draft->arena, opener.branches.items[i], &groups)};
        for (int k = 0; k < closer.branches.count; k++)
            VEC_PUSH(draft->arena, &branch.closers,
                     pieces_of(draft->arena, closer.branches.items[k], &groups));
        VEC_PUSH(draft->arena, &branches, branch);
    }
    return branches;
}
