"""How a message shows its place."""

from harness import ScratchTest


class Diagnostics(ScratchTest):
    def lines(self, text, *flags):
        self.write("g.y", text)
        return self.slrc(*flags, "g.y", status=1).stderr.splitlines()

    def test_caret_after_tabs_and_wide_and_combining_characters(self):
        self.assertEqual(
            [
                "g.y:2:24: error: 'oops' is not defined: it is not a token, and has no rules",
                '    2 | s :     "é" "漢字" "e\u0301" oops ;',
                "      |                        ^~~~",
                "  fix: write a rule for it, or declare it with %token oops",
            ],
            self.lines('%%\ns :\t"é" "漢字" "e\u0301" oops ;'),
        )

    def test_only_part_of_a_long_line_is_shown(self):
        heading, excerpt, caret, _ = self.lines("%%\ns :" + '\t"é"' * 5000 + " oops" + " s" * 900)
        self.assertIn("g.y:2:40005:", heading)
        self.assertRegex(excerpt, "^    2 | ….{50,400}…$")
        self.assertEqual(excerpt.index("oops"), caret.index("^~~~"))

    def test_the_file_cannot_steer_the_terminal(self):
        said = "\n".join(self.lines(b"%%\ns : '\x1b[2J\xff' ;"))
        self.assertIn("'\ufffd[2J\ufffd'", said)
        self.assertNotIn("\x1b", said)

    def test_color_on_request(self):
        self.assertIn("\x1b[1;31merror:\x1b[0m", self.lines("%%\ns : t ;", "--color=always")[0])

    def test_errors_stop_at_a_hundred(self):
        lines = self.lines("%%\ns : " + " ".join(f"u{i}" for i in range(30000)))
        self.assertEqual(100, sum(": error: " in line for line in lines))
        self.assertEqual("slrc: only the first 100 errors are shown", lines[-1])

    def test_only_a_near_name_is_suggested(self):
        said = "\n".join(self.lines("%token STRING b\n%%\ns : STIRNG string a STRANGER ;"))
        self.assertEqual(2, said.count("did you mean"))
        self.assertEqual(2, said.count("did you mean 'STRING'?"))
