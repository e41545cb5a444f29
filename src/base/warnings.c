#include "base/warnings.h"

WarningLevels default_warning_levels(void) {
#define DEFAULT_LEVEL(constant, name, is_on, ...) (is_on) ? WARNING_IS_ON : WARNING_IS_OFF,
    return (WarningLevels){{WARNING_LIST(DEFAULT_LEVEL)}, WARNING_IS_ON};
#undef DEFAULT_LEVEL
}

const char *warning_name(Warning warning) {
#define NAME(constant, name, ...) name,
    static const char *const names[] = {WARNING_LIST(NAME)};
#undef NAME
    return names[warning];
}
