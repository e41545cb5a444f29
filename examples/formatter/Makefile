formatter: parser.c
	$(CC) $(CFLAGS) -o $@ parser.c

parser.c: formatter.y
	slrc formatter.y
