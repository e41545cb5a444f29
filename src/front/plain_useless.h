// In a plain file one slip can make dozens of symbols useless, so only the causes are reported.
#ifndef SLRC_FRONT_PLAIN_USELESS_H
#define SLRC_FRONT_PLAIN_USELESS_H

#include "front/draft.h"

// `is_productive` is by symbol. Needs the grammar assembled.
void report_causes_of_useless(const Draft *draft, const bool *is_productive);

#endif
