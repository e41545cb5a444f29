// Takes a pattern apart into branches while it is read, so that what is not regular stands alone.
#ifndef SLRC_FRONT_PATTERN_BRANCHES_H
#define SLRC_FRONT_PATTERN_BRANCHES_H

#include "front/pattern_draft.h"

// Each of the marked parts of /a(?=b)|(^c|d)(e(?!f))?/ is written out with all that may go with it.
enum { BRANCH_LIMIT = 64 };

typedef enum { PART_PIECE, PART_GROUP_BEGIN, PART_GROUP_END } PartKind;

typedef struct {
    PartKind kind;
    Piece piece;
    int group; // that begins or ends here, or that a PIECE_COPY refers to
    Span span;
} Part;

typedef VEC(Part) PartVec;

// What some of a pattern's text stands for: a regex if it can be one, or else branches. A zeroed
// Fragment stands for an error that was reported.
typedef struct {
    const Regex *regex;
    VEC(PartVec) branches;
} Fragment;

typedef VEC(Fragment) FragmentVec;

static inline bool is_sound(Fragment fragment) {
    return fragment.regex || fragment.branches.count > 0;
}

Fragment fragment_of_part(Draft *draft, Part part);

// `kind` is REGEX_SEQUENCE or REGEX_CHOICE. Too many branches are reported at `span`.
Fragment join_fragments(Draft *draft, RegexKind kind, FragmentVec fragments, Span span);

// Checks where the anchors and lookaheads stand. `closer` is zeroed if there is no %until.
BranchVec finish_branches(Draft *draft, Fragment opener, Fragment closer);

#endif
