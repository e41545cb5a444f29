#include "view/page.h"

#include "base/embedded.h"
#include "base/escape.h"
#include "base/path.h"
#include "sentences/sentences.h"
#include "sentences/words.h"
#include "view/classes.h"
#include "view/json.h"
#include "view/json_writer.h"
#include "view/page_repair.h"
#include "view/page_scanner.h"

#include <string.h>

enum { EXAMPLE_COUNT = 16 };

static void write_memberships(Text *out, Classification classes) {
    json_open(out, "classes", '[');
    for (int i = 0; i < CLASS_COUNT; i++) {
        json_open_line(out, NULL, '{');
        json_string(out, "name", classes.of[i].name);
        json_string(out, "answer", classes.of[i].answer);
        json_string(out, "reason", classes.of[i].reason);
        json_close(out, '}');
    }
    json_close(out, ']');
}

static void write_vocabulary(Text *out, Vocabulary vocabulary) {
    json_open(out, "words", '[');
    for (int i = 0; i < vocabulary.words.keys.count; i++) {
        json_open(out, NULL, '[');
        json_string(out, NULL, vocabulary.words.keys.items[i].bytes);
        json_int(out, NULL, vocabulary.tokens[i]);
        json_close(out, ']');
    }
    json_close(out, ']');
}

// What the page needs beside the JSON export.
static void write_extras(Text *out, const ViewRequest *request) {
    Arena scratch = {0};
    Text examples = {.arena = &scratch};
    write_short_sentences(&examples, request->table, EXAMPLE_COUNT);
    text_add_char(out, '{');
    json_string(out, "examples", text_string(&examples));
    write_memberships(out, classify(&scratch, request));
    write_vocabulary(out, make_vocabulary(&scratch, request->table->grammar));
    if (request->scanner)
        write_page_scanner(out, request->scanner);
    if (request->table->grammar->settings.repair)
        write_page_repair(out, request->table);
    text_add_char(out, '}');
    arena_free(&scratch);
}

// The scripts in a folder serve one feature, and are left out if the grammar lacks that.
static bool is_needed(const char *link, const ViewRequest *request) {
    const Settings *settings = &request->table->grammar->settings;
    return string_starts_with(link, "scanner/")  ? request->scanner != NULL
           : string_starts_with(link, "repair/") ? settings->repair
           : string_starts_with(link, "glr/")    ? settings->glr
                                                 : true;
}

// `link` is at the name of a file. Returns the start of the next line.
static const char *write_inlined(Text *out, const char *element, const char *link,
                                 const ViewRequest *request) {
    const char *path = string_printf(out->arena, "html/%.*s", (int)strcspn(link, "\""), link);
    if (is_needed(link, request))
        text_printf(out, "<%s>\n%s</%s>\n", element, embedded_file(path), element);
    return link + strcspn(link, "\n") + 1;
}

void write_page(Text *out, const ViewRequest *request) {
    // Without its folder, so that the page is the same wherever it is made.
    const char *title = path_file_name(request->table->grammar->source->name);
    for (const char *rest = embedded_file("html/page.html"); *rest;) {
        if (string_skip(&rest, "<link rel=\"stylesheet\" href=\""))
            rest = write_inlined(out, "style", rest, request);
        else if (string_skip(&rest, "<script src=\""))
            rest = write_inlined(out, "script", rest, request);
        else if (string_skip(&rest, "{{title}}"))
            text_add_html_text(out, title);
        else if (string_skip(&rest, "{{export}}"))
            write_json(out, request->table);
        else if (string_skip(&rest, "{{extras}}"))
            write_extras(out, request);
        else
            text_add_char(out, *rest++);
    }
}
