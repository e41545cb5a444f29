
/* How many bytes the character at `yyat` takes, or 0 if they are not UTF-8. */
static int yyutf8_length(const char *yyat, const char *yyend)
{
    int yylead = yyat[0] & 0xFF;
    int yylength = yylead >= 0xF0 ? 4 : yylead >= 0xE0 ? 3 : 2;
    int yyindex;
    if (yylead < 0x80)
        return 1;
    if (yylead < 0xC2 || yylead > 0xF4 || yyend - yyat < yylength)
        return 0;
    if ((yyat[1] & 0xFF) < (yylead == 0xE0 ? 0xA0 : yylead == 0xF0 ? 0x90 : 0x80) ||
        (yyat[1] & 0xFF) > (yylead == 0xED ? 0x9F : yylead == 0xF4 ? 0x8F : 0xBF))
        return 0;
    for (yyindex = 2; yyindex < yylength; ++yyindex)
        if ((yyat[yyindex] & 0xC0) != 0x80)
            return 0;
    return yylength;
}

/* The same, but 0 also for a control character, which a terminal would obey and not show. */
YYMAYBE_UNUSED static int yyprintable_length(const char *yyat, const char *yyend)
{
    int yylength = yyutf8_length(yyat, yyend), yylead = yyat[0] & 0xFF;
    if (yylength == 2 && yylead == 0xC2 && (yyat[1] & 0xFF) < 0xA0)
        return 0;
    return yylead < 0x20 || yylead == 0x7F ? 0 : yylength;
}
