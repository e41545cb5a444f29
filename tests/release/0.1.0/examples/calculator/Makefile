calc: calc.y
	slrc calc.y
	$(CC) $(CFLAGS) -o calc parser.c
