"""A case as a whole yacc program, and as the text that the program reads."""

from __future__ import annotations

import json
import zlib
from pathlib import Path

from case import EFFECTS, Case
from features import Features
from outline import ERROR, MIDRULE, Rule

FRAME = Path(__file__).with_name("frame.y")


def code_table(case: Case) -> list[str]:
    return sorted({"0", *(word for words in case.inputs for word in words)})


def input_text(case: Case) -> str:
    index = {word: place for place, word in enumerate(code_table(case))}
    lines = ([len(words), *(index[word] for word in words)] for words in case.inputs)
    return "".join(" ".join(map(str, line)) + "\n" for line in lines)


def switches(features: Features) -> str:
    depth = int(features["depth"])
    values = {
        "HAS_UNION": features["values"] == "union",
        "HAS_PARAMETER": features["parameter"] != "",
        "HAS_LOCATIONS": features["locations"] != "",
        "HAS_OWN_LOCATIONS": features["locations"] == "own",
        "IS_PURE": features["api.pure"] != "",
        "IS_FULLY_PURE": features["api.pure"] == "full",
        "IS_PUSH": features["api.push-pull"] != "",
        "IS_PULL": features["api.push-pull"] != "push",
        "IS_CUSTOM": features["parse.error"] == "custom",
        "HAS_LAC": features["parse.lac"] != "",
        "YYMAXDEPTH": depth,
        "YYINITDEPTH": min(depth // 2 + 1, 20),
    }
    return "\n".join(f"#define {name} {int(value)}" for name, value in values.items())


class Program:
    def __init__(self, case: Case, features: Features) -> None:
        self.case = case
        self.features = features
        self.has_union = features["values"] == "union"
        self.symbols = [token.name for token in case.outline.tokens] + list(case.outline.rules_of)
        # `error` takes the value of yylval, which a pure parser need not have set.
        is_error_unset = features["api.pure"] and (
            features["api.push-pull"] or not features["initial-action"]
        )
        self.unset = case.outline.symbols_without_value(
            self.sets_value, *([ERROR] if is_error_unset else [])
        )

    def sets_value(self, rule: Rule) -> bool:
        return rule.has_action and "keep" not in self.case.effects_at(rule, len(rule.body))

    def say_place(self, reference: str) -> str:
        return f" say_place(&@{reference});" if self.features["locations"] else ""

    def value(self, symbol: str, reference: int | str) -> str:
        is_untyped = self.has_union and symbol in (MIDRULE, ERROR)
        return f"$<n>{reference}" if is_untyped else f"${reference}"

    def allows(self, effect: str, rule: Rule) -> bool:
        if effect == "backup":
            # After YYBACKUP, a parse that is given up before the next reduction makes Bison 3.8
            # skip a destructor, or crash if recovery has emptied the stack.
            outline = self.case.outline
            catches_all = any(r.body == (ERROR,) for r in outline.rules_of[outline.start])
            return len(rule.body) == 1 and catches_all and not self.features["destructors"]
        return effect != "move" or self.features["locations"] != ""

    def action(self, rule: Rule, place: int) -> str:
        is_midrule = place < len(rule.body)
        seen = enumerate(rule.body[:place], 1)
        values = [self.value(symbol, i) for i, symbol in seen if symbol not in self.unset]
        arguments = "".join(f", {value}" for value in values)
        code = f'say("\\nrule {rule.label}.{place}:{" %d" * len(values)}"{arguments});'
        code += self.say_place("$") + (self.say_place(str(place)) if place else "")
        if is_midrule or self.sets_value(rule):
            total = str(rule.label)
            for value in values:
                total = f"mix({total}, {value})"
            code += f" {self.value(MIDRULE if is_midrule else rule.head, '$')} = {total};"
        code += " if (actions_left-- <= 0) YYABORT;"
        for effect, text in EFFECTS.items():
            if effect in self.case.effects_at(rule, place) and self.allows(effect, rule):
                code += f" {text}"
        return f"{{ {code} }}"

    def destructor(self, target: str) -> str:
        value = "0" if target in self.unset else "$$"
        code = f'say("\\ndestroy %s %d", {json.dumps(target)}, {value});{self.say_place("$")}'
        return f"%destructor {{ {code} }} {target}"

    def destructor_targets(self) -> list[str]:
        some = [symbol for symbol in self.symbols if zlib.crc32(symbol.encode()) % 3 == 0]
        if self.features["destructors"] == "all":
            named = [symbol for symbol in self.symbols if symbol in some or symbol in self.unset]
            return [*named, "<*>" if self.has_union else "<>"]
        return some if self.features["destructors"] else []

    def declarations(self) -> str:
        features = self.features
        lines = [f"%define {n} {value}" for n, value in features.items() if "." in n and value]
        lines.append(self.case.outline.declarations())
        if self.has_union:
            lines += ["%union { int n; char wider[12]; }", f"%type <n> {' '.join(self.symbols)}"]
        if features["locations"]:
            lines.append("%locations")
        if features["parameter"]:
            lines.append("%param {int *shared}")
        if features["initial-action"]:
            place = " (@$).last_line = 7;" if features["locations"] else ""
            value = self.value(ERROR, "$")
            lines.append(f'%initial-action {{ say(" begun"); {value} = 77;{place} }}')
        return "\n".join(lines + [self.destructor(target) for target in self.destructor_targets()])

    def text(self) -> str:
        parts = {
            "@SWITCHES@": switches(self.features),
            "@CODES@": ", ".join(code_table(self.case)),
            "@DECLARATIONS@": self.declarations(),
            "@RULES@": self.case.outline.rules_text(self.action),
        }
        text = FRAME.read_text()
        for mark, part in parts.items():
            text = text.replace(mark, part)
        return text
