toml: parser.c
	$(CC) $(CFLAGS) -o $@ parser.c

parser.c: toml.y
	slrc --main toml.y
