# For a Cortex-M3: make CC=clang TARGET='--target=thumbv7m-none-eabi'
CC = avr-gcc
TARGET = -mmcu=atmega328p

calc.o: calc.y
	slrc -d -o calc.c calc.y
	$(CC) $(TARGET) -Os -ffreestanding -fstack-usage $(CFLAGS) -c calc.c
