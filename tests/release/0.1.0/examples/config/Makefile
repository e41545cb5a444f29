config: parser.c
	$(CC) $(CFLAGS) -o $@ parser.c

parser.c: config.y
	slrc --main config.y
