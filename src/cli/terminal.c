#include "cli/terminal.h"

#include "base/text.h"

#include <limits.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

static const char *variable(const char *name) {
    const char *value = getenv(name);
    return value ? value : "";
}

bool terminal_shows_messages(void) {
    return isatty(STDERR_FILENO) && !string_equal(variable("TERM"), "dumb");
}

bool terminal_wants_color(void) {
    return !*variable("NO_COLOR") && terminal_shows_messages();
}

int terminal_width(int fallback) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0)
        return size.ws_col;
    long columns = strtol(variable("COLUMNS"), NULL, 10);
    return columns > 0 && columns <= INT_MAX ? (int)columns : fallback;
}
