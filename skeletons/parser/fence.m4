/* gcc compares each load in an action with those in all other actions, in time that grows with the
   square of their number. It does not look across this, which makes no code. */
#if defined __GNUC__ && !defined __clang__ && !defined __OPTIMIZE_SIZE__
#define YYFENCE __asm__("" : : : "memory")
#else
#define YYFENCE ((void)0)
#endif
