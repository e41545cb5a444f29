/* Lays out JSON with comments, one value to a line, and keeps every comment. */
%tree
%define tree.trivia true

%token STRING /"([^"\\\n]|\\.)*"/
%token NUMBER /-?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?/
%skip /\s+/
%skip /\/\/.*/
%skip /\/\*/ %until /\*\//

%%

value  : STRING | NUMBER | "true" | "false" | "null"
       | '{' separated(member, ',')? '}'
       | '[' separated(value, ',')? ']'
       ;
member : STRING ':' value ;

%%

typedef struct {
    int level;
    int has_output;
    char gap; /* that is due before the next text: a newline, a space or none */
} Layout;

static void put(Layout *layout, const char *text, size_t length)
{
    if (layout->gap && layout->has_output)
        printf("%c%*s", layout->gap, layout->gap == '\n' ? 2 * layout->level : 0, "");
    fwrite(text, 1, length, stdout);
    layout->gap = 0;
    layout->has_output = 1;
}

/* Of the comment that begins at `at`. The scanner has seen to it that it is closed. */
static const char *end_of_comment(const char *at, const char *end)
{
    int is_block = at[1] == '*';
    for (at += 2; at < end; at++)
        if (is_block ? at[0] == '*' && at[1] == '/' : *at == '\n' || *at == '\r')
            return is_block ? at + 2 : at;
    return end;
}

/* A comment that began a line still does, and any other stays behind what it followed. */
static void put_comments(Layout *layout, const yynode *node)
{
    const char *at = node->trivia, *end = at + node->trivia_length;
    int begins_line = 0;
    while (at < end) {
        if (*at != '/') {
            begins_line |= *at == '\n' || *at == '\r';
            at++;
            continue;
        }
        const char *after = end_of_comment(at, end);
        int breaks = begins_line || !layout->has_output || layout->gap == '\n' || at[1] == '/';
        layout->gap = begins_line ? '\n' : ' ';
        put(layout, at, (size_t)(after - at));
        layout->gap = breaks ? '\n' : ' ';
        at = after;
    }
}

static int put_token(const yynode *node, void *data)
{
    Layout *layout = data;
    if (!node->text)
        return 0;
    put_comments(layout, node);
    char first = node->text[0];
    int is_alone = node->parent->child_count == 2; /* as the brackets of [] are */
    layout->level -= first == '}' || first == ']';
    if ((first == '}' || first == ']') && !is_alone)
        layout->gap = '\n';
    put(layout, node->text, node->length);
    layout->level += first == '{' || first == '[';
    if (first == ',' || ((first == '{' || first == '[') && !is_alone))
        layout->gap = '\n';
    else if (first == ':')
        layout->gap = ' ';
    return 0;
}

int main(int count, char **arguments)
{
    Layout layout = {0, 0, 0};
    yynode *root;
    if (count > 1 ? yyparse_file_tree(arguments[1], &root) : yyparse_tree(&root))
        return 1;
    yytree_walk(root, put_token, NULL, &layout);
    put_comments(&layout, root);
    putchar('\n');
    yytree_free(root);
    return fflush(stdout) != 0;
}
