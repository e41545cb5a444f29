#include "view/json_writer.h"

#include "base/escape.h"

#include <string.h>

static void add_comma(Text *out) {
    if (out->length > 0 && !strchr("[{\n", out->bytes[out->length - 1]))
        text_add_char(out, ',');
}

static void begin_value(Text *out, const char *name) {
    add_comma(out);
    if (!name)
        return;
    text_add_char(out, '"');
    text_add(out, name);
    text_add(out, "\":");
}

void json_open(Text *out, const char *name, char bracket) {
    begin_value(out, name);
    text_add_char(out, bracket);
}

void json_open_line(Text *out, const char *name, char bracket) {
    add_comma(out);
    text_add_char(out, '\n');
    json_open(out, name, bracket);
}

void json_close(Text *out, char bracket) {
    text_add_char(out, bracket);
}

void json_int(Text *out, const char *name, int number) {
    begin_value(out, name);
    text_add_int(out, number);
}

void json_bool(Text *out, const char *name, bool truth) {
    begin_value(out, name);
    text_add(out, truth ? "true" : "false");
}

void json_bytes(Text *out, const char *name, const char *bytes, int size) {
    begin_value(out, name);
    if (bytes)
        text_add_json_string(out, bytes, (size_t)size);
    else
        text_add(out, "null");
}

void json_string(Text *out, const char *name, const char *string) {
    json_bytes(out, name, string, string ? (int)strlen(string) : 0);
}

void json_id(Text *out, const char *name, int id) {
    if (id < 0)
        json_string(out, name, NULL);
    else
        json_int(out, name, id);
}

void json_ints(Text *out, const char *name, const int *numbers, int count) {
    json_open(out, name, '[');
    for (int i = 0; i < count; i++)
        json_int(out, NULL, numbers[i]);
    json_close(out, ']');
}
