"""Wherever memory runs out, a tree's parser says so and leaks nothing. And it takes little."""

from trees import LANGUAGE, TreeTest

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

MAIN = r"""
%%
/* Fails each allocation in turn, and prints the results until one is 0. */
int main(int count, char **words)
{
    yynode *root;
    int result;
    do {
        calls = 0;
        failing_call += count > 2;
        result = yyparse_file_tree(words[1], &root);
        if ((result == 0) != (root != NULL))
            return 3;
        if (result == 0)
            result = yytree_walk(root, NULL, NULL, NULL);
        yytree_free(root);
        if (held != 0)
            return 4;
        printf("%d ", result);
    } while (result != 0);
    printf("%lu", (unsigned long)peak);
    return 0;
}
"""

# The most bytes for each `12345,` of a long list.
TREES = {
    "%ast": 50,
    "%tree": 300,
    "%tree %define tree.compact": 140,
    "%tree %define tree.trivia": 360,
}


class Memory(TreeTest):
    def test_running_out_and_size(self):
        self.write("deep", "f(" + "1,\n" * 5000 + f'"{"x" * 20_000}");' + "1+" * 300 + "1;")
        for directives, limit in TREES.items():
            with self.subTest(directives):
                program = self.build(directives + METER + LANGUAGE + MAIN)
                result = self.execute(program, "deep", "fail")
                results = result.stdout.split()[:-2]
                self.assertGreater(len(results), 10)
                self.assertLessEqual(set(results), {"2", "-1"})
                self.assertEqual(result.stderr.count("memory exhausted"), results.count("2"))

                self.write("long", "f(" + "12345," * 250_000 + "0);")
                peak = int(self.execute(program, "long").stdout.split()[1])
                self.assertLess(peak / 250_000, limit)
