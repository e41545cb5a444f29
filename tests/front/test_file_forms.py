"""Every way of saving a file gives the parser of the clean one, or a message with the cause."""

import codecs
import os

from harness import ScratchTest

SAMPLES = {
    "g.y": '%token A "→😀" // é\n%%\ns : A { puts("a\\\nb"); } /* x */\n\t| ;\n%%\nint x;\n',
    "g.bnf": "S → a S\n\t| 😀 | ε\n",
    "g.grm": "#S a #S\n#S\t😀\n#S\n",
}

FORMS = {
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "byte order mark": lambda text: codecs.BOM_UTF8 + text.encode(),
    "UTF-16LE": lambda text: codecs.BOM_UTF16_LE + text.replace("\n", "\r\n").encode("utf-16-le"),
    "UTF-16BE": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "DOS end mark": lambda text: text.encode() + b"\x1a",
    "no final newline": lambda text: text.rstrip("\n").encode(),
}


class FileForms(ScratchTest):
    def parser_of(self, name, content):
        self.write(name, content)
        self.assertEqual("", self.slrc("-o", "p.c", name, env={"LC_ALL": "C"}).stderr)
        return self.read("p.c")

    def refusal(self, name):
        return self.slrc(name, status=1).stderr

    def test_forms_give_the_same_parser(self):
        for name, text in SAMPLES.items():
            clean = self.parser_of(name, text)
            for form, save in FORMS.items():
                with self.subTest(name=name, form=form):
                    self.assertEqual(clean, self.parser_of(name, save(text)))

    def test_the_locale_changes_nothing(self):
        for name, text in SAMPLES.items():
            in_c_locale = self.parser_of(name, text)
            for locale in "C.UTF-8", "tr_TR.ISO-8859-9":
                self.slrc("-o", "p.c", name, env={"LC_ALL": locale})
                self.assertEqual(in_c_locale, self.read("p.c"))

    def test_latin_1_stays_as_it_is(self):
        parser = self.parser_of("g.y", b"/* \xe9 */\n%%\ns : '\xe9' { puts(\"d\xe9j\xe0\"); } ;\n")
        self.assertIn(b'"d\xe9j\xe0"', parser.encode(errors="surrogateescape"))

    def test_form_feeds_and_line_marks_are_blanks(self):
        self.write("plain.y", "%token A\n%%\ns : A ;")
        self.write("marked.y", '\f%token A\n#line 9 "x.y"\n%%\f\n#line 3\ns :\vA ;')
        shown = [self.slrc("--show=grammar", name).stdout for name in ("plain.y", "marked.y")]
        self.assertEqual(*shown)

    def test_standard_input(self):
        said = self.slrc("-", input=codecs.BOM_UTF8 + b"%%\r\ns : t ;", status=1).stderr
        self.assertIn("<stdin>:2:5: error: 't' is not defined", said)

    def test_what_is_not_text_is_refused_with_the_cause(self):
        text = SAMPLES["g.y"]
        for cause, content in [
            ("binary file", b"\x7fELF\x02\x01\x01\0\0\0"),
            ("UTF-32", text.encode("utf-32")),
            ("UTF-16 without a byte order mark", text.encode("utf-16-le")),
            ("UTF-16 without a byte order mark", text.encode("utf-16-be")),
            ("damaged", text.encode("utf-16")[:-1]),
            ("damaged", codecs.BOM_UTF16_LE + b"\x3d\xd8a\0"),
        ]:
            with self.subTest(cause):
                self.write("g.y", content)
                self.assertIn(cause, self.refusal("g.y"))

    def test_folder_and_missing_file(self):
        (self.folder / "g.y").mkdir()
        self.assertIn("cannot read g.y: it is a folder", self.refusal("g.y"))
        self.assertIn("cannot read none.y: No such file", self.refusal("none.y"))

    def test_too_large_a_file(self):
        os.truncate(self.write("g.y", "%%\n"), 64 * 1024 * 1024 + 1)
        self.assertIn("limit of 64 MiB", self.refusal("g.y"))

    def test_a_bad_grammar_leaves_the_earlier_parser(self):
        earlier = self.parser_of("g.y", "%%\ns : 'a' { } ;")
        self.write("g.y", "%%\ns : 'a' { ;")
        self.slrc("-o", "p.c", "g.y", status=1)
        self.assertEqual(earlier, self.read("p.c"))
