template: parser.c
	$(CC) $(CFLAGS) -o $@ parser.c

parser.c: template.y
	slrc --main template.y
