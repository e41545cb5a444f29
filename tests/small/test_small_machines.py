"""Parsers build with no C library, and run on an AVR, whose int has 16 bits."""

import re
import shutil
from pathlib import Path

from harness import ROOT, SLRC, STRICT_FLAGS, ScratchTest, require

AVR = "atmega1284p"

# Sends what `put` is given through the serial port, and then stops the simulator.
BOARD = r"""
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <stdlib.h>
void put(const char *text) {
    for (; *text; text++) {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = *text;
    }
}
void put_number(long number) {
    char digits[12];
    put(ltoa(number, digits, 10));
}
void run(void);
int main(void) {
    UCSR0B = _BV(TXEN0);
    run();
    cli();
    sleep_mode();
}
"""

HOST = r"""
#include <stdio.h>
void put(const char *text) { fputs(text, stdout); }
void put_number(long number) { printf("%ld", number); }
void run(void);
int main(void) { run(); }
"""

CALCULATOR = ROOT / "examples/firmware/calc.y"
CALCULATOR_KINDS = (
    [],
    ["-Dparse.backend=direct"],
    ["-y", "-Wno-yacc", "-Dparse.error=verbose", "-Dparse.lac=full"],
)
CALCULATIONS = {
    "(1 + 2) * 14": "42",
    "100000 * -3 - 8 / 2": "-300004",
    "1 +": "status 1",
    "1 / 0": "status 1",
    "1 \\377": "status 1",
    "(" * 12 + "7" + ")" * 12: "7",
    "(" * 20 + "7" + ")" * 20: "status 2",
}
CALCULATE_EACH = r"""
#include "parser.h"
void run(void) {
    static const char *const texts[] = {%s};
    for (unsigned i = 0; i < sizeof texts / sizeof *texts; i++) {
        long result;
        int status = calculate(texts[i], &result);
        put(status ? "status " : "");
        put_number(status ? status : result);
        put("\n");
    }
}
""" % ", ".join(
    f'"{text}"' for text in CALCULATIONS
)


class SmallMachine(ScratchTest):
    def lines_from_avr(self, run):
        """Builds parser.c with the function `run`, and returns what the simulated chip sends."""
        require("avr-gcc", "simavr")
        self.write("board.c", BOARD + run)
        compiler = ["avr-gcc", f"-mmcu={AVR}", "-Os"]
        self.execute(*compiler, "-ffreestanding", *STRICT_FLAGS, "-c", "parser.c")
        self.execute(*compiler, "board.c", "parser.o", "-o", "board.elf")
        said = self.execute("timeout", "60", "simavr", "-m", AVR, "-f", "16000000", "board.elf")
        return re.findall(r"\x1b\[32m(.*)\.\n", said.stdout + said.stderr)

    def needs_of(self, *flags):
        """What parser.c leaves undefined, when it sees only the compiler's own headers."""
        require("clang", "nm")
        self.execute(
            "clang", "-ffreestanding", "-nostdlibinc", *STRICT_FLAGS, *flags, "-c", "parser.c"
        )
        undefined = self.execute("nm", "-u", "parser.o").stdout
        return {line.split()[-1] for line in undefined.splitlines()}


class Calculator(SmallMachine):
    def generate(self, options):
        self.slrc(*options, "-d", "-o", "parser.c", CALCULATOR)

    def test_it_runs_on_an_avr(self):
        for options in CALCULATOR_KINDS:
            with self.subTest(options):
                self.generate(options)
                self.assertEqual(self.lines_from_avr(CALCULATE_EACH), list(CALCULATIONS.values()))

    def test_it_needs_nothing_on_a_cortex_m(self):
        for options in CALCULATOR_KINDS:
            for flags in (["-O0", "-ansi"], ["-Os"], ["-Os", "-x", "c++"]):
                with self.subTest(options=options, flags=flags):
                    self.generate(options)
                    self.assertEqual(self.needs_of("--target=thumbv7m-none-eabi", *flags), set())

    def test_a_stack_that_may_grow_needs_only_malloc_and_free(self):
        self.write("calc.y", CALCULATOR.read_text().replace("YYMAXDEPTH 16", "YYMAXDEPTH 17"))
        self.slrc("-o", "parser.c", "calc.y")
        for language in ("c", "c++"):
            needs = self.needs_of("--target=thumbv7m-none-eabi", "-x", language, "-fno-exceptions")
            self.assertEqual(needs, {"malloc", "free"})

    def test_it_takes_about_what_the_manual_says(self):
        require("make", "avr-gcc", "clang", "size")
        shutil.copytree(CALCULATOR.parent, self.folder, dirs_exist_ok=True)
        self.write("bin/slrc", f'#!/bin/sh\nexec "{SLRC}" "$@"\n').chmod(0o755)
        page = (ROOT / "doc/building.md").read_text()
        for machine, settings in (
            ("ATmega328P", ""),
            ("Cortex-M3", "CC=clang TARGET=--target=thumbv7m-none-eabi"),
        ):
            self.execute("sh", "-c", f'PATH="$PWD/bin:$PATH" make -B {settings}')
            flash = int(self.execute("size", "calc.o").stdout.splitlines()[1].split()[3])
            stack = sum(int(line.split()[1]) for line in self.read("calc.su").splitlines())
            row = re.search(rf"^\| {machine}, .*", page, re.M)[0].replace(",", "").split("|")
            self.assertAlmostEqual(flash / int(row[2]), 1, delta=0.2, msg=(machine, flash))
            self.assertAlmostEqual(stack / int(row[4]), 1, delta=0.2, msg=(machine, stack))


class Languages(SmallMachine):
    """With a scanner for strings alone."""

    LISTS = Path(__file__).with_name("lists.y").read_text(encoding="utf-8")
    KINDS = (
        "",
        "%tree %code top {\n#define HAS_A_TREE\n#define NODE const yynode\n}",
        "%ast %code top {\n#define HAS_A_TREE\n#define NODE yynode\n}",
        "%define parse.repair true",
        "%glr-parser",
    )
    NEEDS = {"malloc", "free", "memchr", "memcmp", "memcpy", "memmove", "memset", "strlen"}

    def generate(self, kind):
        require("re2c")
        rules = self.LISTS if "HAS_A_TREE" in kind else re.sub(r"-> \w+", "", self.LISTS)
        self.write("lists.y", f"{kind}\n{rules}")
        self.slrc("lists.y")

    def test_an_avr_does_as_the_host_does(self):
        self.write("host.c", HOST)
        for kind in self.KINDS:
            with self.subTest(kind):
                self.generate(kind)
                lines = self.execute(self.compile("parser.c", "host.c")).stdout.splitlines()
                self.assertRegex(lines[0], r"^one two .*0$")
                self.assertEqual(self.lines_from_avr(""), lines)

    def test_they_need_only_the_heap_and_string_functions(self):
        for kind in self.KINDS:
            with self.subTest(kind):
                self.generate(kind)
                needs = self.needs_of("--target=thumbv7m-none-eabi")
                from_compiler = {name for name in needs if name.startswith("__aeabi_")}
                self.assertEqual(needs - self.NEEDS - from_compiler, {"put", "put_number"})
