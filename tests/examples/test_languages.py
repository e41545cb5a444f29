"""The example languages build by their Makefiles, read what their specifications allow, give the
trees that one would expect, and refuse the rest."""

import json
import re

from example_builds import ExampleTest
from harness import ROOT, STRICT_FLAGS


def sketch(value):
    """A tree on one line: kinds with their fields' values, less those that are absent."""
    if isinstance(value, list):
        return "[" + " ".join(map(sketch, value)) + "]"
    if isinstance(value, str):
        return value
    fields = [sketch(v) for name, v in value.items() if name[0] != "_" and v not in (None, [])]
    return value["_kind"] + (f"({' '.join(fields)})" if fields else "")


class Languages(ExampleTest):
    def begin(self, language, sample):
        self.make(language, *STRICT_FLAGS)
        self.program = f"./{language}"
        grammar = ROOT / "examples" / language / f"{language}.y"
        self.assertEqual(self.slrc("-Wall", "-fsyntax-only", grammar).stderr, "")
        self.assertEqual(self.execute(self.program, sample).stderr, "")

    def run_on(self, texts, *flags, status):
        names = [self.write(f"{number}", text).name for number, text in enumerate(texts)]
        return self.execute(self.program, *flags, *names, status=status)

    def assert_trees(self, *path, cases):
        """`path` leads from the root to the part that is shown."""
        trees = map(json.loads, self.run_on(cases, "--json", status=0).stdout.splitlines())
        got = {}
        for text, tree in zip(cases, trees):
            for step in path:
                tree = tree[step]
            got[text] = sketch(tree)
        self.assertEqual(got, cases)

    def assert_valid(self, *texts):
        self.assertEqual(self.run_on(texts, status=None).stderr, "")

    def assert_invalid(self, *texts):
        blamed = set(re.findall(r"(?m)^(\d+):\d+:\d+: ", self.run_on(texts, status=1).stderr))
        self.assertEqual([text for i, text in enumerate(texts) if str(i) not in blamed], [])

    def assert_repaired(self, text, *wanted):
        """Each line of the text that has a mistake gets one error: (line, part of the message)."""
        printed = self.run_on([text], status=1).stderr
        errors = re.findall(r"(?m)^0:(\d+):\d+: syntax error, (.*)", printed)
        self.assertEqual([int(line) for line, _ in errors], [line for line, _ in wanted], printed)
        for (_, message), (_, part) in zip(errors, wanted):
            self.assertIn(part, message)

    def test_toml(self):
        self.begin("toml", "garden.toml")
        self.assert_trees("entries", 0, cases={
            "3.14 = 3.14": "pair([3 14] float(3.14))",
            "true = true": "pair([true] boolean(true))",
            "1979-05-27 = 1979-05-27 07:32:00Z":
                "pair([1979-05-27] datetime(1979-05-27 07:32:00Z))",
            "a = [[1], [\n2, # two\n]]":
                "pair([a] array([array([integer(1)]) array([integer(2)])]))",
            "[[ a . 'b' ]]": "array_table([a 'b'])",
            "a = {b = -inf}": "pair([a] inline_table([pair([b] float(-inf))]))",
        })
        self.assert_valid(
            "", "# é", "a = 1\r\nb = 2\r\n", 'a = """"b"""""', "a = '''\n'''", "a = 2000-02-29",
            'a = """b\\  \n  c"""', 'a = "\\U0010FFFF"', "a = 0xdead_beef", "inf = nan",
        )
        self.assert_invalid(
            "a = 1 b = 2", "a = 1\rb = 2", "a = 01", "a = 1__0", "a = 1.", "a = tru", "a = truex",
            "a = {b = 1,}", "a = {\n}", "a = [,]", "[ [a]]", "[[a] ]", '"""a""" = 1', "# \x7f",
            'a = "\\ud800"', 'a = "\\x41"', "a = 1900-02-29", "a = 24:00:00", b"a = '\xff'",
        )
        self.assert_repaired("a 1\nb =\nc = [1 2]\n", (1, "'='"), (2, "a value"), (3, "','"))
        self.assert_repaired("a. = 1\n", (1, "missing key"))
        # Read as "" and a rest, each of these quotes would be scanned to the end of the text.
        unclosed = 'a = """' + '\n\\"""' * 50
        self.assertLess(self.run_on([unclosed], status=1).stderr.count("error"), 3)

    def test_lua(self):
        self.begin("lua", "queue.lua")
        self.assert_trees("body", "statements", cases={
            "return -a ^ b ^ 2":
                "[return([unary(- binary(name(a) ^ binary(name(b) ^ number(2))))])]",
            "return a .. b .. 1 + 2 < c":
                "[return([binary(binary(name(a) .. binary(name(b) .."
                " binary(number(1) + number(2))))"
                " < name(c))])]",
            "f()\n(g)()": "[call(call(call(name(f)) [name(g)]))]",
            "f();(g)()": "[call(name(f)) empty call(parentheses(name(g)))]",
            "a.b:c [==[]]]==]": "[call(member(name(a) b) c string([==[]]]==]))]",
            "--[[ a ]] goto b --[ c ]] d\n::b::": "[goto(b) label(b)]",
            "local a <const>, b = {1; c = 2}":
                "[local([binding(a const) binding(b)] [table([field(number(1))"
                " field(c number(2))])])]",
        })
        self.assert_valid(
            "", "# first line\nx =\n#t", "x = 0x.8p-1 + 3. + .5e+1", "x = '\\z\n \\u{7FFF}\\\n'",
            b"x = '\xff' -- \xff", "function a.b:c(d, ...) end", "--[=[ ]]\n]=]", "--",
        )
        self.assert_invalid(
            "x", "(f)", "f() = 1", "x = 1..2", "x = 3y = 4", "x = '\\q'", "x = '\n'", "--[[ a",
            "x = [=[ ]]", "return 1 x = 2", "function f(..., a) end", "x = {1,,}", "a.end = 1",
        )
        self.assert_repaired(
            "if a == 1\n  f(a)\n  g(a b)\nend\nx = (2 * )\n",
            (1, '"then"'), (3, "','"), (5, "an expression"),
        )

    def test_python(self):
        self.begin("python", "words.py")
        self.assert_trees("body", 0, cases={
            "-a ** -b": "Expr(UnaryOp(- BinOp(Name(a) ** UnaryOp(- Name(b)))))",
            "a or b or not c": "Expr(Or([Name(a) Name(b) UnaryOp(not Name(c))]))",
            "a < b is not c":
                "Expr(Compare(Name(a) [comparator(< Name(b)) comparator(not is Name(c))]))",
            "a, *b = c = (d),":
                "Assign([Tuple([Name(a) Starred(Name(b))]) Name(c)] Tuple([Name(d)]))",
            "if a:\n if b:\n\n  c\n # d\nelse: e":
                "If(Name(a) [If(Name(b) [Expr(Name(c))])] [Expr(Name(e))])",
            "(a := b)": "Expr(NamedExpr(Name(a) Name(b)))",
            "f(a=1, **b)": "Expr(Call(Name(f) [keyword(a Constant(1)) keyword(Name(b))]))",
            "lambda a, /, b=1, *, c: 0":
                "Expr(Lambda(arguments([arg(a)] [default(arg(b) Constant(1))]"
                " [arg(c)]) Constant(0)))",
        })
        self.assert_valid(
            "", "π = (1,\n2) + \\\n3", "x = 1if y else 0_0", "x = rb'a' Rb'''\n'''", "x = 1 .real",
            "from .... import (a as b,)", "async def f(*a: int, **b,):\n\tawait c", "a[1:, ::2]",
            "while (n := f(x for x in y if x)): pass", "@a.b(c)\nclass D(metaclass=E): ...",
        )
        self.assert_invalid(
            " a", "if a:\nb", "if a:\n  b\n c", "if a:\n\tb\n        c", "a; if b: c", "x = 012",
            'x = """a"', "x = 'a\n'", "x = (1", "a + not b", "def f(**a, b): pass", "1.real",
            "try: a", "f(a.b=1)", "a := 1", "print 'a'", "a € b", "from a import b,",
            "def f(*): pass", "def f(*, **a): pass", "{a := 1 for b in c}",
        )
        self.assert_repaired(
            "def f(a)\n    return [a b]\nx = 1 +\n", (1, "':'"), (2, "','"), (3, "an expression")
        )

    def test_sql(self):
        self.begin("sql", "library.sql")
        self.assert_trees("statements", 0, cases={
            "DELETE FROM t WHERE NOT a BETWEEN 1 AND 2 AND b":
                "delete([t] binary(unary(NOT between(name([a]) literal(1)"
                " literal(2))) AND name([b])))",
            "update t set key = first * -1":
                "update([t] [assignment(key binary(name([first]) * unary(- literal(1))))])",
            "insert into t (a) values ('it''s')":
                "insert([t] [a] query(values([[literal('it''s')]])))",
            "select interval '3' day day":
                "query(select([result(literal(interval '3' day) day)]))",
            "select t.* from t left join u using (a)":
                "query(select([all_columns([t])] [join(table([t]) outer(left)"
                " table([u]) using([a]))]))",
            "create table t (key double precision primary key)":
                "create_table([t] [column(key type([double precision]) [primary_key])])",
        })
        self.assert_valid(
            "", "select 1;;", "(select 1) union all select ((select 2)) intersect values (3)",
            "with a (b) as (select left(c, 1) from d) select count(distinct b) over () from a",
            'select "select", é /* ; */ from t -- ;', "drop table if exists t",
            "update `t u` set a = default where (b, year) in (select 1, extract(year from c))",
            "create view v as select sum(a) over (rows between 1 preceding and current row) from t",
            "create table t (at timestamp with time zone, rows int)",
        )
        self.assert_invalid(
            "select", "select a, from t", "select 1a", "select 'a", "select a = b = c", "/* a",
            "insert into t values ()", "create table t ()", "select a from t order a", "delete t",
        )
        self.assert_repaired(
            "selct a from t;\nselect (a from t;\ndelete from t where",
            (1, '"select"'), (2, "')'"), (3, "an expression"),
        )

    def test_template(self):
        self.begin("template", "letter.txt")
        self.assert_trees("body", cases={
            "if {{ a | f(1) }}{#}}#}!":
                "[text(if ) output(filter(variable(a) f [number(1)])) text(!)]",
            '{{ "a${"${b}"}}" }}': "[output(string([text(a) string([variable(b)]) text(})]))]",
            "{%if a%}b{%elif c<=1%}d{%else%}e{%endif%}":
                "[if(variable(a) [text(b)] if(binary(variable(c) <= number(1))"
                " [text(d)] [text(e)]))]",
        })
        self.assert_valid("", "{", "a { b }} %}", '{{ "$ \\" }}" }}')
        self.assert_invalid(
            "{{", "{{ }}", "{{ a %}", '{{ "${a" }}', "{# a", "{% if a %}", "{{ a < b < c }}",
            "{% for a in b %}{% endif %}",
        )
        self.assert_repaired("{{ - }}", (1, 'before "}}"'))
        self.assert_repaired(
            "{% for a b %}\n{{ a }}\n{{ }}{% endfor %}", (1, '"in"'), (3, "an expression")
        )
