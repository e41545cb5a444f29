// Assertions that count their failures, and seeded random numbers, for tests written in C.
#ifndef SLRC_TESTS_CHECK_H
#define SLRC_TESTS_CHECK_H

#include <stdbool.h>

// Yields the condition, so that a test can stop or say more.
#define CHECK(condition) ((condition) ? true : check_failed(#condition, __FILE__, __LINE__))

bool check_failed(const char *condition, const char *file, int line);

// What `main` returns.
int check_status(void);

// The same numbers on every machine.
int random_below(unsigned *seed, int limit);

#endif
