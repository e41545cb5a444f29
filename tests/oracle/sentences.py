"""Inputs for a grammar: sentences that between them use its rules, and damaged copies of them."""

from __future__ import annotations

from collections import deque
from random import Random

from outline import ERROR, MIDRULE, Outline, Rule

Input = tuple[str, ...]  # each a C expression for what the lexer returns

ODD_CODES = ("0", "-1", "-2", "1", "255", "YYerror", "YYUNDEF", "699", "70000", "2147483647")


class Speaker:
    def __init__(self, outline: Outline, random: Random) -> None:
        self.outline = outline
        self.random = random
        self.tokens = [token.name for token in outline.tokens]
        self.endings = self.find_endings()
        self.parents = self.find_parents()

    def is_finite(self, rule: Rule, endings: dict[str, Rule]) -> bool:
        return all(s in endings or s not in self.outline.rules_of for s in rule.body)

    def find_endings(self) -> dict[str, Rule]:
        """For each symbol, a rule that brings a derivation nearer to its end."""
        endings: dict[str, Rule] = {}
        rules = sorted(self.outline.rules, key=lambda rule: ERROR not in rule.body)
        while found := {
            r.head: r for r in rules if r.head not in endings and self.is_finite(r, endings)
        }:
            endings.update(found)
        return endings

    def finite_rules(self, head: str) -> list[Rule]:
        return [rule for rule in self.outline.rules_of[head] if self.is_finite(rule, self.endings)]

    def find_parents(self) -> dict[str, Rule | None]:
        """For each symbol, the rule that uses it on a shortest way from the start."""
        parents: dict[str, Rule | None] = {self.outline.start: None}
        waiting = deque(parents)
        while waiting:
            for rule in self.finite_rules(waiting.popleft()):
                for symbol in rule.body:
                    if symbol in self.endings and symbol not in parents:
                        parents[symbol] = rule
                        waiting.append(symbol)
        return parents

    def useful_rules(self) -> list[Rule]:
        return [rule for head in self.parents for rule in self.finite_rules(head)]

    def expand(self, symbols: tuple[str, ...], free_choices: int) -> list[str]:
        words: list[str] = []
        waiting = list(reversed(symbols))
        while waiting:
            symbol = waiting.pop()
            if symbol == ERROR:
                words += [self.any_word() for _ in range(self.random.randint(0, 3))]
            elif symbol in self.endings:
                free_choices -= 1
                rules = self.finite_rules(symbol) if free_choices >= 0 else [self.endings[symbol]]
                waiting += reversed(self.random.choice(rules).body)
            elif symbol != MIDRULE:
                words.append(symbol)
        return words

    def sentence_using(self, rule: Rule) -> list[str]:
        words = self.expand(rule.body, self.random.choice([2, 8, 30]))
        while parent := self.parents[rule.head]:
            place = parent.body.index(rule.head)
            before, after = parent.body[:place], parent.body[place + 1 :]
            words = [*self.expand(before, 3), *words, *self.expand(after, 3)]
            rule = parent
        return words

    def any_word(self) -> str:
        return self.random.choice(ODD_CODES if self.random.random() < 0.15 else self.tokens)

    def damaged(self, words: list[str]) -> list[str]:
        words = list(words)
        for _ in range(self.random.choice([1, 1, 2, 4])):
            start = self.random.randint(0, len(words))
            end = start + self.random.choice([0, 0, 1, 1, 1, 2, len(words)])
            words[start:end] = [self.any_word() for _ in range(self.random.randint(0, 2))]
        return words


def draw_inputs(outline: Outline, random: Random, least: int) -> tuple[Input, ...]:
    speaker = Speaker(outline, random)
    rules = speaker.useful_rules()
    inputs: list[list[str]] = [[]]
    while rules and len(inputs) < least:
        for rule in rules:
            sentence = speaker.sentence_using(rule)
            longer = sentence + random.choice(inputs)[:20]
            inputs += [sentence, speaker.damaged(sentence), speaker.damaged(longer)]
    return tuple(dict.fromkeys(tuple(words) for words in inputs))
