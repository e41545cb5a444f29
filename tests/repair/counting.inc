/* What the grammars with patterns need before the parser: see texts.inc. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct counts {
    int values; /* that are made and not yet used or destroyed */
};

static long blocks_held, allocations, failing_allocation;
static int is_silent;

static void *try_to_hold(size_t size)
{
    if (++allocations == failing_allocation)
        return NULL;
    blocks_held++;
    return malloc(size);
}

static void release(void *block)
{
    blocks_held--;
    free(block);
}

#define YYMALLOC try_to_hold
#define YYFREE release
#define YYINITDEPTH 8
#define YYWINDOW_SIZE 64U
#define YYPRINT_ERROR(name, where, message) \
    (is_silent ? 0 : printf("[%d:%d %s]", where ? where->first_line : 0, where ? where->first_column : 0, message))
