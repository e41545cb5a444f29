interpreter: parser.c
	$(CC) $(CFLAGS) -o $@ parser.c

parser.c: interpreter.y
	slrc interpreter.y
