// Reads a file into cJSON's tree, and frees that.
#include <cjson/cJSON.h>
#include <stdio.h>
#include <stdlib.h>

static int parse_stream(FILE *file) {
    long size = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    char *text = size > 0 && fseek(file, 0, SEEK_SET) == 0 ? malloc((size_t)size) : NULL;
    cJSON *tree = text ? cJSON_ParseWithLength(text, fread(text, 1, (size_t)size, file)) : NULL;
    int status = tree == NULL;
    cJSON_Delete(tree);
    free(text);
    return status;
}

int main(int count, char **arguments) {
    FILE *file = count == 2 ? fopen(arguments[1], "rb") : NULL;
    if (!file)
        return 2;
    int status = parse_stream(file);
    return fclose(file) == 0 ? status : 2;
}
