"""Skeletons that users made from 0.1.0's. test_parsers.py runs what its parser.m4 gives, so here
it is enough that the others give the same."""

import hashlib
import re

from harness import ROOT, ScratchTest, require
from release import KINDS, OLD_SKELETON, RELEASE

PARTS = {path.stem: path.read_text() for path in (ROOT / "skeletons/0.1").iterdir()}
INCLUDE = re.compile(r"^@include (\w+)(?: if (!?\w+))?@\n", re.M)
EDIT = r"/\* (\w+) was edited \*/ "

# For each switch, a directive or an option that turns it on, or with `!` off.
SWITCHES = {
    "HAS_HEADER": "%header",
    "INCLUDES_HEADER": '%header %define api.header.include {"g.h"}',
    "HAS_API_PREFIX": "%define api.prefix {my}",
    "HAS_TOKEN_TABLE": "%token-table",
    "HAS_LOCATIONS": "%locations",
    "HAS_LOCATION_TYPE": "%locations %define api.location.type {int}",
    "HAS_LAC": "%define parse.lac full",
    "HAS_RECOVERY": "%% s : error ;",
    "HAS_DESTRUCTORS": "%destructor { } 'a'",
    "HAS_PRINTERS": "%printer { } 'a'",
    "HAS_TRANSLATIONS": '%define parse.error detailed %token T _("t")',
    "IS_PURE": "%define api.pure full",
    "!IS_PULL": "%define api.push-pull push",
    "IS_PUSH": "%define api.push-pull both",
    "IS_DIRECT": "%define parse.backend direct",
    "!MESSAGES_SIMPLE": "%define parse.error detailed",
    "MESSAGES_VERBOSE": "%define parse.error verbose",
    "MESSAGES_PRECISE": "%define parse.error precise",
    "MESSAGES_CUSTOM": "%define parse.error custom",
    "HAS_PLAIN_NAMES": "%define parse.error detailed",
    "HAS_SCANNER": "%skip / /",
    "HAS_PATTERN_ACTIONS": "%token T /t/ { }",
    "HAS_TREE": "%tree",
    "HAS_MAIN": "--main",
    "HAS_SESSION": "%tree",
}


def leads_to(part, wanted):
    return part == wanted or any(leads_to(name, wanted) for name, _ in INCLUDE.findall(PARTS[part]))


def with_copies(text, copied, edited=()):
    """Pastes parts in place of their @include lines, as a user would to change one."""

    def paste(line):
        name, condition = line.groups()
        if name not in copied:
            return line[0]
        edit = f"/* {name} was edited */\n" if name in edited else ""
        copy = edit + with_copies(PARTS[name], copied, edited)
        return f"IF({condition})\n{copy}END\n" if condition else copy

    return INCLUDE.sub(paste, text)


class Skeletons(ScratchTest):
    def setUp(self):
        super().setUp()
        require("re2c")

    def generate(self, kind, skeleton):
        """The words of the parser and of its header."""
        self.write("g.y", kind.grammar())
        self.write("own.m4", skeleton)
        self.slrc(*kind.options, "-d", "-l", "-S", "own.m4", "-o", "g.c", "g.y")
        return " ".join((self.read("g.c") + self.read("g.h")).split())

    def test_the_released_parts_are_unchanged(self):
        lines = (RELEASE / "parts.sha256").read_text().splitlines()
        sums = {f"{hashlib.sha256(text.encode()).hexdigest()}  {name}.m4"
                for name, text in PARTS.items()}
        self.assertEqual(sums, set(lines))

    def test_a_skeleton_copied_whole(self):
        whole = with_copies(OLD_SKELETON.read_text(), PARTS)
        self.assertNotIn("@include", whole)
        for name, kind in KINDS.items():
            with self.subTest(name):
                released = self.generate(kind, OLD_SKELETON.read_text())
                self.assertEqual(self.generate(kind, whole), released)

    def test_each_part_copied_and_edited(self):
        skeleton = OLD_SKELETON.read_text()
        unseen = set(PARTS) - {"try"}
        for name, kind in KINDS.items():
            released = self.generate(kind, skeleton)
            used = re.findall(EDIT, self.generate(kind, with_copies(skeleton, PARTS, PARTS)))
            for part in sorted(unseen.intersection(used)):
                unseen.remove(part)
                holders = [holder for holder in PARTS if leads_to(holder, part)]
                parser = self.generate(kind, with_copies(skeleton, holders, [part]))
                self.assertEqual(set(re.findall(EDIT, parser)), {part})
                self.assertEqual(re.sub(EDIT, "", parser), released, f"{part} in {name}")
        self.assertEqual(unseen, set())

    def test_the_part_that_is_a_scanner_alone(self):
        self.write("own.m4", "@include try@\n")
        scanner = self.build("%token WORD /[a-z]+/ %skip / /\n%%\ns : WORD '=' ;", "-S", "own.m4")
        tokens = self.execute(scanner, "6", input="abc =?").stdout
        self.assertEqual(tokens, "258 0 3\n61 4 5\n-1 5 6\n")

    def test_switches(self):
        def switches_on(cause):
            options = [cause] if cause.startswith("-") else []
            declarations = "" if options else cause
            self.write("g.y", declarations + ("" if "%%" in cause else "\n%%") + "\ns : 'a' ;")
            self.slrc(*options, "-Wnone", "-S", "own.m4", "-o", "g.c", "g.y")
            return self.read("g.c").split()

        tests = (f"IF({switch})\n{switch.lower()}\nEND\n" for switch in SWITCHES)
        self.write("own.m4", "".join(tests) + "IF(HAS_HEADER)\n@header@\nEND\n")
        self.assertEqual(switches_on(""), [])
        for switch, cause in SWITCHES.items():
            self.assertIn(switch.lower(), switches_on(cause))
