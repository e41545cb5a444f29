"""Figures as the cells of Markdown tables."""

from __future__ import annotations

from collections.abc import Sequence

from measure import Cost

NO_FIGURE = "–"


def print_table(title: str, heads: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(heads, *rows)]
    print(f"## {title}\n")
    for row in (heads, ["-" * width for width in widths], *rows):
        print("| " + " | ".join(cell.ljust(width) for cell, width in zip(row, widths)) + " |")
    print(flush=True)


def time_cell(cost: Cost) -> str:
    if cost.failure:
        return cost.failure
    return f"{cost.seconds:.2f} s" if cost.seconds >= 1 else f"{cost.seconds * 1000:.1f} ms"


def memory_cell(cost: Cost) -> str:
    return NO_FIGURE if cost.failure else f"{cost.megabytes:.1f} MB"


def ratio_cell(numerator: float, denominator: float) -> str:
    return f"{numerator / denominator:.2f}×" if numerator and denominator else NO_FIGURE


def speed_cell(cost: Cost, peer: Cost) -> str:
    """How many times as fast as the peer. A peer that ran out of time gives a lower bound."""
    if cost.failure or not peer.seconds:
        return NO_FIGURE
    return ("over " if peer.failure else "") + ratio_cell(peer.seconds, cost.seconds)


def growth_cells(small: Cost, large: Cost) -> list[str]:
    if small.failure or large.failure:
        return [NO_FIGURE, NO_FIGURE]
    return [ratio_cell(large.seconds, small.seconds), ratio_cell(large.megabytes, small.megabytes)]
