#include "base/path.h"

#include "base/text.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LINK_CHAIN_LIMIT = 40, LINK_SIZE_LIMIT = 4096 };

bool path_is_stream(const char *path) {
    return path && string_equal(path, STANDARD_STREAM);
}

const char *path_file_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path) {
    const char *dot = strrchr(path_file_name(path), '.');
    return dot ? dot : path + strlen(path);
}

const char *path_without_extension(Arena *arena, const char *path) {
    return arena_copy(arena, path, (size_t)(path_extension(path) - path));
}

const char *path_beside(Arena *arena, const char *path, const char *name) {
    return string_printf(arena, "%.*s%s", (int)(path_file_name(path) - path), path, name);
}

const char *path_behind_links(Arena *arena, const char *path) {
    for (int followed = 0; followed < LINK_CHAIN_LIMIT; followed++) {
        char bytes[LINK_SIZE_LIMIT];
        ssize_t size = readlink(path, bytes, sizeof bytes);
        if (size <= 0)
            break;
        const char *target = arena_copy(arena, bytes, (size_t)size);
        path = target[0] == '/' ? target : path_beside(arena, path, target);
    }
    return path;
}

static bool is_same_inode(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool paths_share_file(Arena *arena, const char *a, const char *b) {
    struct stat first, second;
    if (stat(a, &first) == 0)
        return S_ISREG(first.st_mode) && stat(b, &second) == 0 && is_same_inode(&first, &second);
    a = path_behind_links(arena, a);
    b = path_behind_links(arena, b);
    return string_equal(path_file_name(a), path_file_name(b)) &&
           stat(path_beside(arena, a, "."), &first) == 0 &&
           stat(path_beside(arena, b, "."), &second) == 0 && is_same_inode(&first, &second);
}

bool path_is_open_as(const char *path, int descriptor) {
    struct stat named, opened;
    return stat(path, &named) == 0 && fstat(descriptor, &opened) == 0 &&
           is_same_inode(&named, &opened);
}
