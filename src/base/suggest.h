// "Did you mean": finds the known name nearest to a misspelt one.
#ifndef SLRC_BASE_SUGGEST_H
#define SLRC_BASE_SUGGEST_H

// Set `misspelt`, leave the rest zero, and offer each known name.
typedef struct {
    const char *misspelt;
    const char *best; // NULL while nothing is near enough
    int distance;
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *known);

#endif
