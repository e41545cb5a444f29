
#include <stdint.h>

/* A place in the text. Columns count characters, with a tab stop every 8. */
typedef struct {
    const char *yyat;
    long long yyline, yycolumn;
} yyplace;

/* Follows the scanner through the text, and looks only at bytes that are not one column wide. */
typedef struct {
    yyplace yyknown;
    const char *yyirregular; /* the first such byte from `yyknown` on */
} yytracker;

/* Moves the place over one character, but not beyond `yyend`. */
static void yyadvance(yyplace *yyhere, const char *yyend)
{
    int yybyte = (unsigned char)*yyhere->yyat++;
    if (yybyte == '\n') {
        ++yyhere->yyline;
        yyhere->yycolumn = 1;
    } else if (yybyte == '\t') {
        yyhere->yycolumn += 8 - ((yyhere->yycolumn - 1) & 7);
    } else {
        ++yyhere->yycolumn;
        while (yybyte >= 0xC0 && yyhere->yyat < yyend && (*yyhere->yyat & 0xC0) == 0x80)
            ++yyhere->yyat;
    }
}

/* The next byte that is not ASCII or is below 11, as newline, tab and the padding are. */
static const char *yyfind_irregular(const char *yyat)
{
    const uint64_t yyones = UINT64_MAX / 0xFF;
    uint64_t yyword, yyhits;
    for (;; yyat += sizeof yyword) {
        memcpy(&yyword, yyat, sizeof yyword);
        yyhits = ((yyword - yyones * 11) | yyword) & yyones * 0x80;
        if (yyhits)
            break;
    }
#if defined __GNUC__ && defined __BYTE_ORDER__ && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    return yyat + __builtin_ctzll(yyhits) / 8;
#else
    while ((unsigned char)*yyat >= 11 && (unsigned char)*yyat < 0x80)
        ++yyat;
    return yyat;
#endif
}

static void yypass_irregular(yytracker *yytrack, const char *yyend)
{
    yyplace yyhere = yytrack->yyknown;
    const char *yynext = yytrack->yyirregular;
    do {
        yyhere.yycolumn += yynext - yyhere.yyat;
        yyhere.yyat = yynext;
        do
            yyadvance(&yyhere, yyend);
        while (yyhere.yyat < yyend && (*yyhere.yyat & 0x80));
        yynext = yyfind_irregular(yyhere.yyat);
    } while (yynext < yyend);
    yytrack->yyknown = yyhere;
    yytrack->yyirregular = yynext;
}

/* Finds the line and column of a byte at or after the last one asked about. */
static inline void yylocate(yytracker *yytrack, const char *yyat, int *yyline, int *yycolumn)
{
    if (yytrack->yyirregular < yyat)
        yypass_irregular(yytrack, yyat);
    *yyline = (int)yytrack->yyknown.yyline;
    *yycolumn = (int)(yytrack->yyknown.yycolumn + (yyat - yytrack->yyknown.yyat));
}
