/* The C of the grammars with patterns. Standard input is texts, each ended by a NUL. For each it
   prints the errors, as [line:column message], and the status. With an argument it parses each text
   again for every allocation, of which that one fails, and prints the statuses. */
static int parse(const char *text, size_t size, struct counts *counts)
{
#if YYPUSH
    yypstate *state = yypstate_new();
    int status = state ? YYPUSH_MORE : 2;
    size_t at, piece;
    for (at = 0; at < size && status == YYPUSH_MORE; at += piece) {
        piece = size - at < 1 + at % 5 ? size - at : 1 + at % 5;
        status = yypush_text(state, text + at, piece, counts);
    }
    if (status == YYPUSH_MORE)
        status = yypush_end(state, counts);
    yypstate_delete(state);
    return status;
#else
    return yyparse_string(text, size, "text", counts);
#endif
}

int main(int count, char **arguments)
{
    static char input[1 << 21];
    const char *end = input + fread(input, 1, sizeof input - 1, stdin), *text;
    (void)arguments;
    for (text = input; text < end; text += strlen(text) + 1) {
        struct counts counts = {0};
        long total;
        is_silent = 0;
        allocations = failing_allocation = 0;
        printf("=%d", parse(text, strlen(text), &counts));
        is_silent = 1;
        for (total = count > 1 ? allocations : 0; total > 0; total--) {
            allocations = 0;
            failing_allocation = total;
            printf("%d", parse(text, strlen(text), &counts));
        }
        printf("\n");
        if (blocks_held != 0 || counts.values != 0)
            abort();
    }
    return 0;
}
