#include "codegen/scanner_sample.h"

#include "base/embedded.h"
#include "base/process.h"
#include "base/utf8.h"
#include "codegen/scanner_slots.h"
#include "codegen/skeleton.h"
#include "codegen/splice.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool write_program(Output *program, const Grammar *grammar, Diagnostics *diagnostics) {
    Arena *arena = program->text.arena;
    EmitOptions options = {0};
    Blueprint blueprint = draft_blueprint(arena, grammar, &options);
    blueprint.language = prepare_language(arena, grammar, YIELD_SYMBOLS, diagnostics);
    if (!blueprint.language)
        return false;
    const char *expanded =
        m4_finish(expansion_start(&blueprint, embedded_file("0.1/try.m4")), diagnostics);
    return expanded && splice(expanded, &blueprint, program, NULL, diagnostics);
}

static void report_failure(const char *program, ProcessResult *result, Diagnostics *diagnostics) {
    report_error(diagnostics, NO_SPAN, "--try compiles and runs the scanner, and '%s' %s", program,
                 result->problem);
    if (result->errors.length > 0)
        report_details(diagnostics, text_string(&result->errors));
}

// As for make, CC may hold flags.
static bool compile(const Text *program, const char *executable, Diagnostics *diagnostics) {
    Arena *arena = program->arena;
    const char *compiler = program_from_environment("CC", "cc");
    VEC(const char *) words = {0};
    for (const char *word = compiler; *(word += strspn(word, " ")); word += strcspn(word, " "))
        VEC_PUSH(arena, &words, arena_copy(arena, word, strcspn(word, " ")));
    const char *const ours[] = {"-xc", "-o", executable, "-", NULL};
    for (int i = 0; i < COUNT_OF(ours); i++)
        VEC_PUSH(arena, &words, ours[i]);
    ProcessResult result =
        process_finish(process_start(arena, words.items, program->bytes, program->length));
    if (result.problem) {
        report_failure(compiler, &result, diagnostics);
        report_fix(diagnostics, "install a C compiler, or set CC to its path");
    }
    return !result.problem;
}

static int read_number(const char **cursor) {
    char *end;
    long number = strtol(*cursor, &end, 10);
    *cursor = end;
    return (int)number;
}

static const ScannedTokenVec *read_tokens(Arena *arena, const char *lines, const Source *sample) {
    ScannedTokenVec *tokens = ARENA_NEW(arena, ScannedTokenVec);
    for (; *lines; lines++) {
        ScannedToken token = {.symbol = read_number(&lines)};
        token.span.begin = read_number(&lines);
        token.span.end = read_number(&lines);
        if (token.symbol < 0) {
            token.symbol = SYMBOL_UNDEFINED;
            while (utf8_is_continuation(sample->text[token.span.end]))
                token.span.end++;
        }
        VEC_PUSH(arena, tokens, token);
    }
    return tokens;
}

static const ScannedTokenVec *run_scanner(Arena *arena, const char *executable,
                                          const Source *sample, Diagnostics *diagnostics) {
    const char *arguments[] = {executable, string_printf(arena, "%d", sample->length), NULL};
    ProcessResult result =
        process_finish(process_start(arena, arguments, sample->text, (size_t)sample->length));
    if (!result.problem)
        return read_tokens(arena, text_string(&result.output), sample);
    report_failure(executable, &result, diagnostics);
    report_fix(diagnostics, "set TMPDIR to a folder from which programs may run");
    return NULL;
}

static const ScannedTokenVec *scan_in_temporary_folder(const Text *program, const Source *sample,
                                                       Diagnostics *diagnostics) {
    Arena *arena = program->arena;
    const char *parent = program_from_environment("TMPDIR", "/tmp");
    Text folder = {.arena = arena};
    text_printf(&folder, "%s/slrc-XXXXXX", parent);
    if (!mkdtemp((char *)text_string(&folder))) {
        report_error(diagnostics, NO_SPAN, "--try cannot make a folder in %s: %s", parent,
                     strerror(errno));
        return NULL;
    }
    const char *executable = string_printf(arena, "%s/scanner", folder.bytes);
    const ScannedTokenVec *tokens = compile(program, executable, diagnostics)
                                        ? run_scanner(arena, executable, sample, diagnostics)
                                        : NULL;
    unlink(executable);
    rmdir(folder.bytes);
    return tokens;
}

const ScannedTokenVec *scan_sample(Arena *arena, const Grammar *grammar, const Source *sample,
                                   Diagnostics *diagnostics) {
    Output program = output_to(arena, "", "", NULL);
    if (!write_program(&program, grammar, diagnostics))
        return NULL;
    // An interrupt waits until the folder is gone.
    sigset_t all, earlier;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &earlier);
    const ScannedTokenVec *tokens = scan_in_temporary_folder(&program.text, sample, diagnostics);
    sigprocmask(SIG_SETMASK, &earlier, NULL);
    return tokens;
}
