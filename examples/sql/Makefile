sql: parser.c
	$(CC) $(CFLAGS) -o $@ parser.c

parser.c: sql.y
	slrc --main sql.y
