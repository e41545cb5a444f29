// Sets the C library's heap up for a short run that fills much memory once.
#ifndef SLRC_BASE_HEAP_H
#define SLRC_BASE_HEAP_H

// Call it first. It changes only speed, and does nothing but with glibc on Linux.
void tune_heap(void);

#endif
