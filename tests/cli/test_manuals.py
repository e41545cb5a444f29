"""--help, the man page, the reference and bash completion say the same, and it is true."""

import re

from harness import ROOT, SLRC, ScratchTest, require
from samples import COUNTER

REFERENCE = (ROOT / "doc/command-line.md").read_text()
MAN_PAGE = (ROOT / "doc/slrc.1").read_text().replace("\\-", "-")


def words(text):
    return set(re.findall(r"[a-z][a-z0-9-]*", text))


class Manuals(ScratchTest):
    def setUp(self):
        super().setUp()
        self.help = self.slrc("--help").stdout
        self.options = re.findall(r"^ {2,6}(-\S+(?: -\S+)*)", self.help, re.M)

    def complete(self, *typed):
        """The arguments are the words as bash parts them."""
        require("bash")
        script = """source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
            _slrc "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; printf '%s\\n' "${COMPREPLY[@]}" """
        completion = ROOT / "src/package/slrc.bash"
        return self.execute("bash", "-c", script, completion, SLRC, *typed).stdout.split()

    def test_the_same_options_in_the_same_order(self):
        self.assertGreater(len(self.options), 30)
        self.assertEqual(re.findall(r"^\.TP\n\.B (-.*)", MAN_PAGE, re.M), self.options)
        cells = re.findall(r"^\| (`-.*?`) \|", REFERENCE, re.M)
        self.assertEqual([cell.replace("`", "") for cell in cells], self.options)
        names = re.findall(r"--[a-z-]+=?", " ".join(self.options))
        self.assertEqual(self.complete("--"), names)

    def test_the_same_warnings(self):
        entries = re.findall(r"^  ([*+ ]) ([a-z][a-z-]*)  ", self.help, re.M)
        completions = self.complete("-W")
        for mark, when in ("*", "by default"), ("+", "under -Wall"), (" ", "by name"):
            names = {name for its_mark, name in entries if its_mark == mark}
            self.assertEqual(words(re.search(f"^.B On {when}\n(.*)", MAN_PAGE, re.M)[1]), names)
            rows = re.findall(rf"^\| (\S+) (?:† )?\| {when} \|", REFERENCE.replace("`", ""), re.M)
            self.assertEqual(set(rows), names)
            self.assertLessEqual({f"-W{name}" for name in names}, set(completions))

    def test_values_are_accepted_and_documented_everywhere(self):
        self.write("g.y", COUNTER)
        for option in "--lr", "--show", "--notation", "--color", "--report", "--feature":
            values = self.complete(option, "=")
            self.assertGreater(len(values), 2)
            for value in values:
                result = self.slrc(f"{option}={value}", "--version")
                self.assertEqual(result.stderr, "")
            for text, end in (self.help, r"\n {2,6}-"), (MAN_PAGE, r"\n\.[TS]"), (REFERENCE, r"\n"):
                entry = re.search(rf"{option}\[?=.*?(?:{end})", text, re.S)[0]
                self.assertLessEqual(set(values), words(entry))

    def test_no_method_or_view_is_left_out(self):
        for option in "--lr", "--show":
            message = self.slrc(f"{option}=?", status=2).stderr
            choices = re.search("the choices are (.*)", message)[1].split(", ")
            self.assertEqual(self.complete(option, "="), choices)

    def test_the_stated_limit_is_the_real_one(self):
        limit = re.search(r"DEFAULT_STATE_LIMIT = (\d+)", (ROOT / "src/lr/table.h").read_text())[1]
        for text in self.help, MAN_PAGE, REFERENCE:
            self.assertEqual(re.search(r"--max-states=\D*(\d+)", text)[1], limit)

    def test_completion_within_values(self):
        self.assertEqual(self.complete("--lr", "=", "c"), ["canonical-lr"])
        self.assertEqual(self.complete("--show", "sets,t"), ["sets,table"])
        self.assertEqual(self.complete("-Wno-conflicts-s"), ["-Wno-conflicts-sr"])
        self.assertEqual(self.complete("--color", "a"), [])

    def test_layout(self):
        self.assertLessEqual(max(map(len, self.help.splitlines())), 80)
        require("groff")
        self.assertEqual(self.execute("groff", "-man", "-ww", "-z", ROOT / "doc/slrc.1").stderr, "")
