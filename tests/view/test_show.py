"""The --show views and the -v report, against each other and against plain definitions."""

import json
import random
import re
import unicodedata
import xml.etree.ElementTree as ElementTree

from harness import ROOT, ScratchTest, require
from tables import METHODS, bnf, random_rules, read_prt, winner

HOSTILE = ROOT / "tests/view/hostile.y"
ASSIGNMENT = ROOT / "examples/textbook/assignment.bnf"
PRECEDENCE = """\
%nonassoc '<'
%left '+'
%%
e : e '<' e | e '+' e | 'n' ;
"""


def screen_cells(line):
    """One character for each column of a terminal: a wide one is followed by a NUL."""
    return "".join(c + "\0" * (unicodedata.east_asian_width(c) == "W") for c in line)


def read_grid(text):
    """The cells by row and column title. Each must begin just below its title."""
    cells = {}
    for panel in text.split("\n\n"):
        if "┼" not in panel:
            continue
        _, titles, _, *lines = map(screen_cells, panel.splitlines())
        bar = titles.index("│")
        title_at = {word.start(): word[0] for word in re.finditer(r"[^ │]+", titles)}
        for line in lines:
            assert line[bar] == "│", line
            for word in re.compile(r"[^ │]+").finditer(line, bar):
                row, column = line[:bar].strip(), title_at[word.start()]
                cells[row.replace("\0", ""), column.replace("\0", "")] = word[0]
    return cells


def as_in_grid(cell):
    actions = cell.split("/")
    actions.remove(winner(cell))
    text = "/".join([winner(cell), *actions]).replace("Accept", "acc").replace("G", "").lower()
    return "!" + text if actions else text


def rows_of_export(export):
    """What the .prt table would hold."""
    names = [symbol["name"] for symbol in export["grammar"]["symbols"]]
    rows = []
    for row in export["table"]:
        cells = {"$": "Accept"} if row["accept"] else {}
        for letter, targets in (("S", row["shift"]), ("G", row["goto"])):
            cells |= {names[export["states"][t]["symbol"]]: f"{letter}{t}" for t in targets}
        for reduction in row["reduce"]:
            tokens = export["token_sets"][reduction["on"]]
            cells |= {names[token]: f"R{reduction['rule']}" for token in tokens}
        rows.append(cells)
    for conflict in export["conflicts"]:
        cells, token = rows[conflict["state"]], names[conflict["token"]]
        shift = [cells[token]] if conflict["shift"] else []
        cells[token] = "/".join([f"R{rule}" for rule in conflict["rules"]] + shift)
    return rows


def predictions(rules):
    """The LL(1) table by its definition. FIRST holds "" for a nullable symbol."""
    first = {head: set() for head, _ in rules}
    follow = {head: {"$"} if head == "S" else set() for head in first}

    def first_of(symbols, after):
        for symbol in reversed(symbols):
            own = first.get(symbol, {symbol})
            after = own - {""} | after if "" in own else own
        return after

    for _ in range(20):
        for head, body in rules:
            first[head] |= first_of(body, {""})
            for place, symbol in enumerate(body):
                follow.get(symbol, set()).update(first_of(body[place + 1 :], follow[head]))
    cells = {}
    for number, (head, body) in enumerate(rules, 1):
        for token in first_of(body, follow[head]):
            cells.setdefault((head, token), []).append(str(number))
    return {cell: "!" * (len(found) > 1) + "/".join(found) for cell, found in cells.items()}


class Views(ScratchTest):
    def show(self, view, grammar, *options, columns=100):
        env = {"COLUMNS": str(columns)}
        return self.slrc(f"--show={view}", *options, grammar, env=env).stdout

    def test_grid_prt_and_json_agree(self):
        generator = random.Random(1)
        for method in METHODS * 4:
            text = bnf(random_rules(generator))
            with self.subTest(method=method, grammar=text):
                arguments = self.write("g.bnf", text), f"--lr={method}"
                rows = read_prt(self.show("prt", *arguments)).rows
                self.assertEqual(rows_of_export(json.loads(self.show("json", *arguments))), rows)
                expected = {
                    (str(state), name): as_in_grid(cell)
                    for state, row in enumerate(rows)
                    for name, cell in row.items()
                }
                grid = self.show("table", *arguments, columns=generator.choice([30, 100]))
                self.assertEqual(read_grid(grid), expected)

    def test_ll1_table_follows_its_definition(self):
        generator = random.Random(2)
        for _ in range(30):
            rules = random_rules(generator)
            with self.subTest(grammar=bnf(rules)):
                output = self.show("ll1,class", self.write("g.bnf", bnf(rules)))
                expected = predictions(rules)
                self.assertEqual(read_grid(output), expected)
                self.assertEqual("LL(1): no" in output, any("!" in c for c in expected.values()))

    def test_left_recursion_may_be_indirect_or_hidden(self):
        grammar = self.write("g.bnf", "S -> N A x | y S\nA -> S z | w\nN -> ε\n")
        recursion = self.show("ll1", grammar).split("Left recursion\n")[1]
        self.assertEqual(recursion, "  1  S → N A x\n  3  A → S z\n")

    def test_wide_grid_fits_the_terminal_and_keeps_wide_names_aligned(self):
        grammar = self.write("g.bnf", "式 -> " + " | ".join(f"漢{n}é 式" for n in range(20)) + " | →→")
        narrow, wide = (self.show("table", grammar, columns=width) for width in (40, 1000))
        self.assertLessEqual(max(len(screen_cells(line)) for line in narrow.splitlines()), 40)
        self.assertEqual(read_grid(narrow), read_grid(wide))
        self.assertIn(("0", "漢19é"), read_grid(narrow))

    def test_sets_become_a_list_when_the_table_is_too_wide(self):
        grammar = self.write("g.bnf", "S -> A end\nA -> a_long_name | another_long_name | ε\n")
        listed = "A\n  nullable  yes\n  FIRST     a_long_name another_long_name\n  FOLLOW    end\n"
        self.assertIn(listed, self.show("sets", grammar, columns=40))

    def test_items_have_lookaheads_where_the_method_has_them(self):
        for method in METHODS:
            states = self.show("states", ASSIGNMENT, f"--lr={method}")
            self.assertIn("L → • id", states)
            self.assertEqual("L → • id   [= $]" in states, method not in ("lr0", "slr"), method)

    def test_large_sets_are_listed_once(self):
        tokens = " ".join(f"t{n}" for n in range(20))
        grammar = self.write("g.bnf", f"S -> A B\nA -> a | b\nB -> {tokens.replace(' ', ' | ')}\n")
        states = self.show("states", grammar)
        self.assertEqual(states.count("on set #1\n"), 2)
        self.assertTrue(states.endswith(f"Set #1\n  {tokens}\n"))

    def test_precedence(self):
        grammar = self.write("g.y", PRECEDENCE)
        self.assertIn("LR(1): with precedence", self.show("class", grammar))
        self.assertIn("err", read_grid(self.show("table", grammar)).values())
        self.assertNotIn("/", self.show("prt", grammar))
        self.assertIn("'<'         code 60, %nonassoc level 1", self.show("grammar", grammar))
        states = self.show("states", grammar)
        self.assertIn("on '<' neither shift nor rule 1, since '<' is %nonassoc", states)
        self.assertIn("on '+' shift, not rule 1, since '+' binds tighter than '<'", states)
        self.assertIn("on '<' no shift, but rule 2, since '<' binds looser than '+'", states)

    def test_class_tells_lr1_from_lalr(self):
        grammar = self.write("g.bnf", "S -> a A c | a B d | b A d | b B c\nA -> x\nB -> x\n")
        lines = self.show("class", grammar).splitlines()
        self.assertRegex(lines[2], r"LALR\(1\): no .* state \d+ can reduce A → x or reduce B → x")
        self.assertEqual(lines[3], "LR(1): yes")
        refused = self.slrc("--show=class", "--max-states=13", grammar, status=1)
        self.assertIn("LR(1) takes more than the limit of 13 states", refused.stderr)

    def test_prt_has_a_column_for_error_only_if_a_rule_uses_it(self):
        grammar = self.write("g.y", "%token UNUSED END 0\n%%\ns : ' ' | error ;")
        tokens = read_prt(self.show("prt", grammar)).tokens
        self.assertEqual(tokens, ["error", r"'\040'", "UNUSED", "$"])

    def test_json_keeps_any_name(self):
        symbols = json.loads(self.show("json", HOSTILE))["grammar"]["symbols"]
        literals = {symbol.get("literal") for symbol in symbols}
        self.assertLessEqual({"<!--<script>", "漢字", '"', "\\"}, literals)

    def test_graphviz_draws_every_state_and_name(self):
        require("dot")
        drawing = ElementTree.fromstring(
            self.execute("dot", "-Tsvg", input=self.show("dot", HOSTILE)).stdout.encode()
        )
        texts = [text.text for text in drawing.iterfind(".//{*}text")]
        for name in (r"'\\'", "'\"'", '"&lt;"', '"<!--<script>"', '"漢字"'):
            self.assertIn(name, texts)
        state_count = int(self.show("prt", HOSTILE).split()[0])
        self.assertEqual(sum(text.startswith("State ") for text in texts), state_count)

    def test_a_long_rule_takes_linear_room(self):
        grammar = self.write("g.bnf", "S -> " + "x " * 3000)
        for view in ("states", "dot", "json", "table"):
            self.assertLess(len(self.show(view, grammar)), 3000 * 250, view)


class Report(ScratchTest):
    def report(self, grammar, *options):
        self.slrc("-v", *options, grammar)
        return self.read("parser.output")

    def test_says_whether_slr_was_enough(self):
        self.assertIn("SLR(1) is not enough", self.report(ASSIGNMENT))
        self.assertIn("SLR(1) is enough", self.report(ROOT / "examples/textbook/sum.bnf"))

    def test_explains_conflicts_even_if_they_are_expected(self):
        grammar = self.write("g.y", "%expect 1\n%%\ns : 'i' s | 'i' s 'e' s | 'x' ;")
        report = self.report(grammar)
        export = json.loads(self.slrc("--show=json", grammar).stdout)
        self.assertIn("1 shift/reduce conflict, 0 reduce/reduce conflicts", report)
        self.assertIn(f"in state {export['conflicts'][0]['state']}\n", report)
        self.assertRegex(report, r"conflict  on 'e' shift \d+ or reduce s → 'i' s\n")
        for line in export["explanations"][0]["text"].splitlines():
            self.assertIn(line.rstrip(), report)

    def test_closures_and_lookaheads_come_on_request(self):
        for parts, closures, lookaheads in [
            ("states", False, False),
            ("itemsets", True, False),
            ("lookaheads", False, True),
            ("all", True, True),
        ]:
            report = self.report(ASSIGNMENT, f"--report={parts}")
            self.assertEqual(("closure" in report, "[= $]" in report), (closures, lookaheads))
