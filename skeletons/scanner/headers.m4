/* With YYNO_STDIO the parser takes only text in memory, and reports only to YYPRINT_ERROR. */
#ifndef YYNO_STDIO
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#endif
#if !defined YYNO_STDIO || !defined __STDC_HOSTED__ || __STDC_HOSTED__ || defined __cplusplus
#include <string.h>
#else
void *memchr(const void *, int, size_t), *memset(void *, int, size_t);
void *memcpy(void *, const void *, size_t), *memmove(void *, const void *, size_t);
int memcmp(const void *, const void *, size_t);
size_t strlen(const char *);
#endif
#if defined __cplusplus || (defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901L)
#include <stdint.h>
#endif
