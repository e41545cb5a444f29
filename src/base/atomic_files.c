#include "base/atomic_files.h"

#include "base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { NEW_FILE_MODE = 0666, PERMISSION_BITS = 0777, LOCK_TRIES = 200, LOCK_PAUSE_NS = 5000000 };

typedef struct {
    const FileContent *file;
    const char *target; // behind any links, which so stay links
    bool existed;
    mode_t mode;
    const char *temporary; // the new text, until it is renamed
    const char *backup;    // the old text, until the last file is renamed
} Replacement;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    VEC(Replacement) replacements;
    int name_count;
} Transaction;

static bool report_errno(Transaction *transaction, const FileContent *file) {
    report_error(transaction->diagnostics, NO_SPAN, "cannot write %s: %s",
                 path_is_stream(file->path) ? "to standard output" : file->path, strerror(errno));
    return false;
}

static bool write_and_close(int descriptor, const Text *text) {
    for (size_t done = 0; done < text->length;) {
        ssize_t size = write(descriptor, text->bytes + done, text->length - done);
        if (size > 0) {
            done += (size_t)size;
        } else if (errno != EINTR) {
            int cause = errno;
            close(descriptor);
            errno = cause;
            return false;
        }
    }
    return close(descriptor) == 0;
}

static bool write_in_place(Transaction *transaction, const FileContent *file, int descriptor) {
    return (descriptor >= 0 && write_and_close(descriptor, &file->text)) ||
           report_errno(transaction, file);
}

static bool write_or_schedule(Transaction *transaction, const FileContent *file) {
    if (path_is_stream(file->path) || path_is_open_as(file->path, STDOUT_FILENO))
        return write_in_place(transaction, file, dup(STDOUT_FILENO));
    struct stat status = {0};
    bool exists = stat(file->path, &status) == 0;
    if (exists && !S_ISREG(status.st_mode))
        return write_in_place(transaction, file, open(file->path, O_WRONLY | O_NOCTTY));
    if (exists ? access(file->path, W_OK) != 0 : errno != ENOENT)
        return report_errno(transaction, file);
    const char *target = path_behind_links(transaction->arena, file->path);
    VEC_PUSH(transaction->arena, &transaction->replacements,
             (Replacement){file, target, exists, .mode = status.st_mode & PERMISSION_BITS});
    return true;
}

static const char *next_name(Transaction *transaction, const char *beside) {
    Arena *arena = transaction->arena;
    const char *name =
        string_printf(arena, ".slrc-%ld-%d.tmp", (long)getpid(), transaction->name_count++);
    return path_beside(arena, beside, name);
}

static bool write_temporary(Transaction *transaction, Replacement *replacement) {
    const char *name;
    int descriptor;
    do {
        name = next_name(transaction, replacement->target);
        descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL, NEW_FILE_MODE);
    } while (descriptor < 0 && errno == EEXIST);
    if (descriptor < 0)
        return report_errno(transaction, replacement->file);
    replacement->temporary = name;
    if (replacement->existed)
        fchmod(descriptor, replacement->mode);
    return write_in_place(transaction, replacement->file, descriptor);
}

// A second link keeps the old file under its own name too. Not every file system has links.
static bool back_up(Transaction *transaction, Replacement *replacement) {
    const char *name = next_name(transaction, replacement->target);
    if (link(replacement->target, name) != 0 && rename(replacement->target, name) != 0)
        return errno == ENOENT;
    replacement->backup = name;
    return true;
}

static bool put_in_place(Transaction *transaction, Replacement *replacement) {
    bool needs_backup =
        replacement->existed && replacement != &VEC_LAST(&transaction->replacements);
    if ((needs_backup && !back_up(transaction, replacement)) ||
        rename(replacement->temporary, replacement->target) != 0)
        return report_errno(transaction, replacement->file);
    replacement->temporary = NULL;
    return true;
}

static void undo(const Replacement *replacement, bool is_in_place) {
    if (replacement->backup)
        rename(replacement->backup, replacement->target);
    else if (is_in_place)
        unlink(replacement->target);
    if (replacement->temporary)
        unlink(replacement->temporary);
}

// Writes every file under a temporary name, and only then renames them. If a rename fails, the
// earlier ones are undone from their backups.
static bool replace_all(Transaction *transaction) {
    Replacement *replacements = transaction->replacements.items;
    int count = transaction->replacements.count, written = 0, placed = 0;
    while (written < count && write_temporary(transaction, &replacements[written]))
        written++;
    while (written == count && placed < count && put_in_place(transaction, &replacements[placed]))
        placed++;
    for (int i = 0; i < count; i++) {
        if (placed < count)
            undo(&replacements[i], i < placed);
        if (replacements[i].backup)
            unlink(replacements[i].backup);
    }
    return placed == count;
}

// Keeps two runs from leaving one's parser with the other's header. The wait is bounded, because
// whatever started slrc may hold the same lock. Returns a descriptor to close, or -1.
static int lock_folder(Arena *arena, const char *file) {
    int folder = open(path_beside(arena, file, "."), O_RDONLY);
    for (int tries = 0; folder >= 0 && tries < LOCK_TRIES; tries++) {
        if (flock(folder, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
            break;
        nanosleep(&(struct timespec){.tv_nsec = LOCK_PAUSE_NS}, NULL);
    }
    return folder;
}

static bool commit(Transaction *transaction) {
    int lock = lock_folder(transaction->arena, transaction->replacements.items[0].target);
    sigset_t all, earlier;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &earlier);
    bool is_done = replace_all(transaction);
    sigprocmask(SIG_SETMASK, &earlier, NULL);
    if (lock >= 0)
        close(lock);
    return is_done;
}

bool write_files(Arena *arena, FileContentVec files, Diagnostics *diagnostics) {
    // These would end the program without a word. Ignored, they make `write` fail and say why.
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    Transaction transaction = {.arena = arena, .diagnostics = diagnostics};
    for (int i = 0; i < files.count; i++)
        if (!write_or_schedule(&transaction, &files.items[i]))
            return false;
    return transaction.replacements.count == 0 || commit(&transaction);
}

bool write_standard_output(Text text, Diagnostics *diagnostics) {
    FileContent file = {STANDARD_STREAM, text};
    return write_files(text.arena, (FileContentVec){&file, 1, 1}, diagnostics);
}
