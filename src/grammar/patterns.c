#include "grammar/patterns.h"

BracketRole bracket_role(const Lexicon *lexicon, SymbolId token) {
    BracketRole role = {NO_SYMBOL, false};
    for (int i = 0; i < lexicon->brackets.count; i++) {
        if (lexicon->brackets.items[i].opener == token)
            role.closer = lexicon->brackets.items[i].closer;
        role.is_closer |= lexicon->brackets.items[i].closer == token;
    }
    return role;
}
