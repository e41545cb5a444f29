// The outline of a run.
#include <stdio.h>

int main(void) {
    fputs("slrc: error: the command line is not built yet\n", stderr);
    return 2;
}
