"""Mistakes that people make in Lua and Python, and what the example grammars say of them."""

from damage import tried_reports
from harness import ROOT, ScratchTest

LUA = {
    "function f(a)\n  let x = 1\nend": ['2:7 unexpected "x"'],
    "def m:f()\n  g()\nend": ['1:1 expected a keyword, found "def"'],
    "if a then\n  f()\nendif\ng()": ['3:1 unexpected "endif"; did you mean "end"?'],
    "if a:\n  b = 1\nend": ["1:5 expected \"then\", found ':'"],
    "if a then f() else then g() end": ['1:20 unexpected "then"'],
    "t = {n: 1 + 1}": ["1:7 expected '=', found ':'"],
    "a, b = c.end, d": ['1:10 expected name, found "end"'],
    "a = b =< c": ["1:7 unexpected '=' and '<'; did you mean \"<=\"?"],
    "f()\nreturn a\nend\nlocal g = 1": ['3:1 unexpected "end"'],
    "local fucntion f(a)\n  g(a, 1)\nend": [
        '1:7 unexpected "fucntion"; did you mean "function"?'
    ],
}
PYTHON = {
    "f(a, b c)": ["1:7 missing ','"],
    "df f(a):\n  pass": ['1:1 unexpected "df"; did you mean "def"?'],
    "f(self):\n  pass": ['1:1 expected a keyword before "f"'],
    "a = [b\nif f(c, d):\n  pass": ["1:7 missing ']'", "1:5 to match this '['"],
    "f() /* in place */\ng()\n": ["1:5 unexpected '/'"],
    "if a:\n  // all of it\nb = 1\n": ["2:3 expected a statement, found \"//\""],
    "class A:\n    def f():\n        a\ndef g():\n        b\n    def h():\n        c\n": [
        "6:5 this indentation returns to no earlier level"
    ],
}


class Wording(ScratchTest):
    def check(self, language, cases):
        grammar = ROOT / "examples" / language / f"{language}.y"
        for text, wanted in cases.items():
            with self.subTest(text):
                reports = tried_reports(self, grammar, text)
                said = [f"{line}:{column} {words}" for line, column, words in reports]
                self.assertEqual([each.replace("note: ", "") for each in said], wanted)

    def test_lua(self):
        self.check("lua", LUA)

    def test_python(self):
        self.check("python", PYTHON)
