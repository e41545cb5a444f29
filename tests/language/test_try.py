"""--try on real text."""

from harness import ScratchTest, require
from lexers import CONFIG


class Try(ScratchTest):
    def setUp(self):
        super().setUp()
        require("re2c")
        self.write("g.y", "%token UNUSED /%/ { not C at all }\n" + CONFIG)

    def attempt(self, *arguments, status=0, **env):
        result = self.slrc(*arguments, "g.y", status=status, env={"TMPDIR": str(self.folder), **env})
        self.assertEqual([path.name for path in self.folder.glob("slrc-*")], [])
        self.assertNotIn("parser.c", self.files())
        return result

    def test_text_is_scanned_by_the_patterns(self):
        self.write("sample", '\ufeffsections = "é;" # note\r\n;')
        output = self.attempt("--try-file", "sample", CC="cc -O0").stdout
        self.assertRegex(output, "(?s)accept.*NAME.*sections.*STRING.*é;")
        self.assertNotIn("note", output)

    def test_a_rejection_points_into_the_text(self):
        self.assertIn("<try>:1:7: error:", self.attempt("--try", "a = 1 2;", status=1).stderr)
        self.assertRegex(self.attempt("--try", "a = €;", status=1).stderr, "<try>:1:5: error:.*no token")

    def test_a_missing_compiler_or_folder_is_named(self):
        errors = self.attempt("--try", "", status=1, CC="./absent").stderr
        self.assertRegex(errors, "(?s)'./absent' could not be run.*set CC")
        self.assertIn("folder in absent", self.attempt("--try", "", status=1, TMPDIR="absent").stderr)
