json: json.y scanner.re
	slrc -d json.y
	re2c -W -o scanner.c scanner.re
	$(CC) $(CFLAGS) -o json parser.c scanner.c
