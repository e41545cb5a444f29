
/* An array has room for its size rounded up to a power of two, so it need not keep its capacity. */
typedef struct {
    void *yyitems;
    yytree_offset_t yycount;
} yyarray;

#define YYROOM_OF_CLASS(yyclass) (YY_CAST(size_t, 16) << (yyclass))

static int yysize_class(size_t yysize)
{
    int yyclass = 0;
    while (YYROOM_OF_CLASS(yyclass) < yysize)
        ++yyclass;
    return yyclass;
}
IF(!HAS_REPAIR)

static void yyrelease_array(yyarena *yymemory, void *yyitems, int yyclass)
{
    yyblock **yylink = &yymemory->yyblocks, *yyown;
    if (YYROOM_OF_CLASS(yyclass) < YYLARGE_SIZE) {
        memcpy(yyitems, &yymemory->yyspares[yyclass], sizeof yyitems);
        yymemory->yyspares[yyclass] = yyitems;
        return;
    }
    while (YY_REINTERPRET_CAST(char *, *yylink) + YYALIGNMENT != yyitems)
        yylink = &(*yylink)->yyolder;
    yyown = *yylink;
    *yylink = yyown->yyolder;
    YYFREE(yyown);
}
END

static int yymove_array(yyarena *yymemory, yyarray *yylist, size_t yyused, size_t yyneeded)
{
    void *yyitems;
    int yyclass;
    if (yyneeded > YYSIZE_LIMIT)
        return 0;
    yyclass = yysize_class(yyneeded);
IF(!HAS_REPAIR)
    yyitems = YYROOM_OF_CLASS(yyclass) < YYLARGE_SIZE ? yymemory->yyspares[yyclass] : YY_NULLPTR;
    if (yyitems)
        memcpy(&yymemory->yyspares[yyclass], yyitems, sizeof yyitems);
END
    m4_ifelse(HAS_REPAIR, 0, [[[else ]]])if (!(yyitems = yyallocate(yymemory, YYROOM_OF_CLASS(yyclass))))
        return 0;
    if (yyused > 0) {
        memcpy(yyitems, yylist->yyitems, yyused);
IF(HAS_REPAIR)
        /* The old one stays, since a repair may go back to it. */
ELSE
        yyrelease_array(yymemory, yylist->yyitems, yysize_class(yyused));
END
    }
    yylist->yyitems = yyitems;
    return 1;
}

/* Adds one or more items. The array is outgrown when the offset of its last byte gains a bit. */
YYMAYBE_UNUSED static YYTREE_INLINE int yyadd_items(yyarena *yymemory, yyarray *yylist,
                                                    const void *yyitems, size_t yyitem_size,
                                                    size_t yycount)
{
    size_t yyused = YY_CAST(size_t, yylist->yycount) * yyitem_size, yylast = (yyused - 1) | 15;
    size_t yyneeded = yyused + yycount * yyitem_size;
    if ((yyused == 0 || (yylast ^ (yyneeded - 1)) > yylast) &&
        !yymove_array(yymemory, yylist, yyused, yyneeded))
        return 0;
    memcpy(YY_CAST(char *, yylist->yyitems) + yyused, yyitems, yycount * yyitem_size);
    yylist->yycount += YY_CAST(yytree_offset_t, yycount);
    return 1;
}
