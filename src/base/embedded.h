// The files under skeletons/, which the build puts into the executable.
#ifndef SLRC_BASE_EMBEDDED_H
#define SLRC_BASE_EMBEDDED_H

// The text of a file, by its path below skeletons/, or NULL.
const char *embedded_file(const char *path);

#endif
