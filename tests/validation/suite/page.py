"""The generated blocks of docs/validation.md, and its plots."""

import math
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from .runner import ROOT

PAGE = ROOT / "docs/validation.md"
IMAGES = ROOT / "docs/images/validation"
SUMMARY_HEADER = ["Part", "Targets met", "Missed"]


def number(value: float | None, style: str = ".2e") -> str:
    """None is a figure that does not exist, and NaN a run that failed."""
    if value is None:
        return ""
    return "fails" if math.isnan(value) else re.sub(r"e([+-])0", r"e\1", format(value, style))


def count(value: float) -> str:
    return number(value, ",.0f")


def convergence(cells: Sequence[float], errors: Sequence[float]) -> list[float | None]:
    """The order from each mesh's predecessor, with the edge length taken as cells^(-1/2)."""
    return [None] + [
        2 * math.log(errors[i - 1] / errors[i]) / math.log(cells[i] / cells[i - 1])
        for i in range(1, len(cells))
    ]


def markdown(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def block(name: str) -> re.Pattern[str]:
    return re.compile(rf"(?<=<!-- {name} -->\n).*?(?=<!-- end -->)", re.DOTALL)


class Page:
    """Collects one part's tables and verdicts. With a `preview` folder, the manual stays as is."""

    def __init__(self, preview: Path | None) -> None:
        self.preview = preview
        self.blocks: dict[str, str] = {}
        self.verdicts: dict[str, bool] = {}

    def table(self, name: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
        self.blocks[name] = markdown(header, rows)

    def verdict(self, label: str, target: str, met: bool) -> str:
        self.verdicts[label] = met
        return f"{target}, {'met' if met else '**missed**'}"

    def at_most(self, label: str, value: float, limit: float, style: str = ".2e") -> str:
        return self.verdict(label, number(limit, style), value <= limit)

    def figure(self, name: str, figure: Any) -> None:
        folder = self.preview or IMAGES
        folder.mkdir(parents=True, exist_ok=True)
        figure.savefig(folder / f"{name}.png", dpi=80, metadata={"Software": None})

    def finish(self, part: str) -> bool:
        """Writes what the part gave, and tells whether it met every target."""
        missed = [label for label, met in self.verdicts.items() if not met]
        score = f"{len(self.verdicts) - len(missed)} of {len(self.verdicts)}"
        if self.preview:
            print(*self.blocks.values(), sep="\n")
        else:
            self.write([part, score, "; ".join(missed)] if self.verdicts else None)
        print(f"{part}: {f'met {score} targets' if self.verdicts else 'done'}", flush=True)
        for label in missed:
            print(f"  MISSED: {label}")
        self.blocks, self.verdicts = {}, {}
        return not missed

    def write(self, summary_row: list[str] | None) -> None:
        text = PAGE.read_text()
        if summary_row:
            lines = block("summary").findall(text)[0].strip().splitlines()[2:]
            cells = ([cell.strip() for cell in line.split("|")[1:-1]] for line in lines)
            rows = {row[0]: row for row in [*cells, summary_row]}
            self.table("summary", SUMMARY_HEADER, rows.values())
        for name, content in self.blocks.items():
            before, after = block(name).split(text, maxsplit=1)
            text = f"{before}\n{content}\n{after}"
        PAGE.write_text(text)
