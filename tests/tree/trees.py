"""What the tests of the trees share."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from harness import ScratchTest, require

BACK_ENDS = ["-Dparse.backend=table", "-Dparse.backend=direct"]

LANGUAGE = r"""
%token NAME /[a-z]+/ NUMBER /[0-9]+/ STRING /"[^"]*"/
%skip /\s+/
%left '+' '-'
%precedence '('
%%
file      : statement*[body] ;
statement : "let" NAME[name] (':' type)?[type] '=' expr[value] ';'  -> let
          | expr ';'
          ;
type      : NAME ;
expr      : expr[left] ('+' | '-')[op] expr[right]                  -> binary
          | expr[callee] '(' separated(expr, ',')?[args] ')'        -> call
          | '(' expr ')'
          | NUMBER[digits]                                          -> number
          | NAME[name]                                              -> variable
          | STRING[quoted]                                          -> string
          ;
"""


def without_spans(value: Any) -> Any:
    if isinstance(value, list):
        return [without_spans(item) for item in value]
    if isinstance(value, dict):
        return {key: without_spans(item) for key, item in value.items() if key != "_span"}
    return value


def node(kind: str, **fields: Any) -> dict[str, Any]:
    return {"_kind": kind, **fields}


class TreeTest(ScratchTest):
    def setUp(self) -> None:
        super().setUp()
        require("re2c")

    def inputs(self, texts: Sequence[str | bytes]) -> list[str]:
        return [self.write(f"{number}.txt", text).name for number, text in enumerate(texts)]

    def trees(self, program: Path, *texts: str | bytes, options: Sequence[str] = (),
              status: int = 0) -> list[Any]:
        """What `--json` prints for each text. It must be UTF-8, and one line for each."""
        result = self.execute(program, "--json", *options, *self.inputs(texts), status=status)
        lines = result.stdout.encode().split(b"\n")
        self.assertEqual((len(lines), lines[-1]), (len(texts) + 1, b""))
        return [json.loads(line) for line in lines[:-1]]
