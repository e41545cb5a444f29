"""Where the files of release 0.1.0 are, and the kinds of parser that it made."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

RELEASE = Path(__file__).resolve().with_name("0.1.0")
OLD_SKELETON = RELEASE / "parser.m4"


@dataclass(frozen=True)
class Kind:
    file: str
    directives: str = ""
    options: tuple[str, ...] = ()

    def grammar(self) -> str:
        return f"{self.directives} {(RELEASE / self.file).read_text(encoding='utf-8')}"


DIRECT = "%define parse.backend direct"
PURE = "%define api.pure full %locations"
TREE = "%tree %code top {\n#define TREE\n}"
CUSTOM = "%define parse.error custom %code top {\n#define CUSTOM_MESSAGES\n}"

# Between them these use every part of that release's skeleton.
KINDS = {
    "plain": Kind("own_lexer.y"),
    "traced": Kind("own_lexer.y", "%locations %define parse.error verbose", ("-t", "-k", "-y")),
    "direct": Kind("own_lexer.y", DIRECT, ("-d",)),
    "direct_lac": Kind("own_lexer.y", f"{DIRECT} {PURE} %define parse.error precise"),
    "push": Kind("own_lexer.y", "%define api.push-pull push", ("-p", "my")),
    "pure_push": Kind(
        "own_lexer.y", f"%define api.push-pull push {PURE} %define parse.error detailed"
    ),
    "custom": Kind(
        "own_lexer.y", f"%define api.push-pull both %locations %define parse.lac full {CUSTOM}"
    ),
    "scanner": Kind("patterns.y"),
    "tree": Kind("patterns.y", f"{TREE} {DIRECT}", ("-d",)),
    "main": Kind("own_lexer_tree.y", "", ("--main",)),
}
