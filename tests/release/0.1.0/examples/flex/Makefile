lists: lists.y lists.l
	slrc -d lists.y
	flex -o scanner.c --header-file=scanner.h lists.l
	$(CC) $(CFLAGS) -o lists parser.c scanner.c
