// The progress line appears only once it is due, and leaves nothing behind.
#include "base/progress.h"
#include "base/text.h"
#include "check.h"

#include <stdlib.h>

static bool shows(double quiet_seconds, const char *expected) {
    char *written = NULL;
    size_t size = 0;
    FILE *terminal = open_memstream(&written, &size);
    if (!terminal)
        return false;
    Progress progress = progress_start(terminal, quiet_seconds);
    progress_step(&progress, "counting", 7);
    progress_finish(&progress);
    fclose(terminal);
    bool is_same = string_equal(written, expected);
    free(written);
    return is_same;
}

int main(void) {
    CHECK(shows(1e9, ""));
    CHECK(shows(0, "\r\033[Kslrc: counting: 7\r\033[K"));
    return check_status();
}
