"""yylex and yyerror are declared where the user has not, and never against the user."""

from harness import ScratchTest

LEXER = "int yylex(void) { return 0; }\n"
REPORTER = "void yyerror(const char *m) { (void)m; }\n"
NO_IMPLICIT = "-Werror=implicit-function-declaration"


class Prototypes(ScratchTest):
    def check(self, prologue, epilogue, *flags, declarations=""):
        self.write("grammar.y", f"%{{\n{prologue}\n%}}\n{declarations}\n%%\ns : ;\n%%\n{epilogue}")
        self.slrc("grammar.y")
        self.compile("-c", "parser.c", *flags)

    def test_the_epilogue_gives_the_signature(self):
        for epilogue in (
            LEXER + REPORTER,
            "static int\nyylex (/* nothing */ void)\n{ return 0; }\n"
            "static int yyerror(char *m, ...) { return !m; }",
            "int main(void) { return yylex(); }\nyylex() { return 0; }\n"
            "yyerror(m) char *m; { return !m; }",
            '#if 0\nlong yylex(int x) { return "}"; }\n#endif\n' + LEXER + REPORTER,
        ):
            with self.subTest(epilogue):
                self.check("", epilogue, NO_IMPLICIT)

    def test_a_call_in_the_prologue_declares_nothing(self):
        self.check("#if 0\nvoid f(void) { yyerror(0); }\n#endif", LEXER + REPORTER, NO_IMPLICIT)

    def test_with_a_prefix_and_parameters(self):
        epilogue = """int plex(PSTYPE *value, Scanner *scanner) { return 0; }
            void perror_(void) {}
            static void yyerror(Scanner *scanner, char const *message) {}"""
        declarations = "%define api.prefix {p} %define api.pure %param {Scanner *scanner}"
        self.check("typedef int Scanner;", epilogue, NO_IMPLICIT, declarations=declarations)

    def test_functions_in_another_file_get_the_usual_signatures(self):
        declarations = "%define api.pure full %locations %param {int *count}"
        self.check("#include <stdio.h>", "", NO_IMPLICIT, declarations=declarations)

    def test_the_users_declarations_stand(self):
        own = "static long yylex(void) { return 0; }\nint yyerror(char *);\n"
        self.write("own.h", own)
        for prologue in (
            own,
            '#include "own.h"',
            "#include <own.h>",
            "#define yylex() 0\n#define yyerror(m)",
        ):
            with self.subTest(prologue):
                self.check(prologue, "", "-I.", NO_IMPLICIT)

    def test_a_type_of_the_epilogues_own_is_not_named_before_it(self):
        self.check(
            "",
            f"typedef int Token;\nToken yylex(void) {{ return 0; }}\n{REPORTER}",
            "-std=gnu89",
            "-w",
        )
