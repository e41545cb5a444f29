// What may be said of a symbol, and what happens when it is said twice or contradicted.
#ifndef SLRC_FRONT_SYMBOLS_H
#define SLRC_FRONT_SYMBOLS_H

#include "front/draft.h"

void set_role(Draft *draft, DraftId id, Role role, Span span);

// For %token and %nterm, which also fix a token's place in the order.
void declare_symbol(Draft *draft, DraftId id, Role role, Span span);

void define_head(Draft *draft, DraftId id, Span span);

void set_tag(Draft *draft, DraftId id, const char *tag, Span span);
void set_code(Draft *draft, DraftId id, int code, Span span);
void set_precedence(Draft *draft, DraftId id, int level, Assoc assoc, Span span);

// Makes `string` another name for the token, which takes over what was said of it.
void set_alias(Draft *draft, DraftId token, DraftId string, bool is_translatable, Span span);

#endif
