"""C for a grammar, which counts its memory and can make any allocation fail."""

METER = r"""
%code top {
#include <stdlib.h>
#include <string.h>
static long calls, failing_call = -1;
static size_t held, peak;
static void *take(size_t size)
{
    size_t *block = calls++ == failing_call ? NULL : malloc(size + 16);
    if (!block)
        return NULL;
    held += *block = size;
    peak = held > peak ? held : peak;
    return memset((char *)block + 16, 0xAA, size);
}
static void give_back(void *memory)
{
    held -= *(size_t *)((char *)memory - 16);
    free((char *)memory - 16);
}
#define YYMALLOC take
#define YYFREE give_back
}
"""

FAILING_MAIN = r"""
%%
/* Fails each allocation in turn, and prints the results until none has failed. */
int main(int count, char **words)
{
    yynode *root;
    int result;
    do {
        calls = 0;
        failing_call += count > 2;
        result = yyparse_file_tree(words[1], &root);
        if ((result < 2) != (root != NULL))
            return 3;
        if (root && yytree_walk(root, NULL, NULL, NULL) != 0)
            result = -1;
        yytree_free(root);
        if (held != 0)
            return 4;
        printf("%d ", result);
    } while (failing_call >= 0 && calls > failing_call);
    printf("%lu", (unsigned long)peak);
    return 0;
}
"""
