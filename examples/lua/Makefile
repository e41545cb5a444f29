lua: parser.c
	$(CC) $(CFLAGS) -o $@ parser.c

parser.c: lua.y
	slrc --main lua.y
