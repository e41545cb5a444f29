python: parser.c
	$(CC) $(CFLAGS) -o $@ parser.c

parser.c: python.y
	slrc --main python.y
