"""What a part measured, and the tables and the plot that are made from it."""

import json
import re
from collections import defaultdict
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from .race import Row

# Key, heading and format.
COLUMNS = (
    ("case", "Case", ""),
    ("cells", "Cells", ","),
    ("program", "Program", ""),
    ("kernels", "Kernels", ""),
    ("threads", "Threads", ""),
    ("ranks", "Ranks", ""),
    ("partition", "Partition", ""),
    ("method", "Method", ""),
    ("seconds", "Time (s)", ",.2f"),
    ("steps", "Steps", ","),
    ("error", "Error", ".2e"),
    ("rate", "Million cell-steps/s", ".2f"),
    ("spread", "Spread (%)", ".0f"),
    ("bytes", "Bytes a cell", ",.0f"),
    ("setup_seconds", "Set-up (s)", ".2f"),
    ("part_cells", "Most cells a rank", ",.0f"),
    ("rank_megabytes", "Most memory a rank (MB)", ".1f"),
    ("messages", "Most messages a step", ".0f"),
    ("bytes_sent", "Most bytes a step", ",.0f"),
    ("reductions", "Reductions a step", ".0f"),
)
FIGURES = re.compile(r"(<!-- figures:.*?-->\n).*(<!-- end of figures -->)", re.DOTALL)


@dataclass
class Report:
    title: str
    conditions: str
    rows: list[Row] = field(default_factory=list)
    checks: list[dict[str, Any]] = field(default_factory=list)

    def check(
        self,
        name: str,
        value: float | None,
        at_least: float | None = None,
        at_most: float | None = None,
    ) -> None:
        """Records a figure and its target, if any. A value of None could not be measured."""
        self.checks.append({"name": name, "value": value, "least": at_least, "most": at_most})


def load_reports(path: Path) -> dict[str, Report]:
    stored = json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}
    return {name: Report(**fields) for name, fields in stored.items()}


def save_reports(path: Path, reports: dict[str, Report]) -> None:
    draft = path.with_suffix(".draft")
    stored = {name: asdict(report) for name, report in reports.items()}
    draft.write_text(json.dumps(stored, indent=1) + "\n", encoding="utf-8")
    draft.replace(path)


def table(headings: list[str], lines: list[list[str]]) -> str:
    widths = [max(3, *map(len, column)) for column in zip(headings, *lines, strict=True)]
    rule = ["-" * width for width in widths]
    padded = (map(str.ljust, line, widths) for line in (headings, rule, *lines))
    return "".join(f"| {' | '.join(line)} |\n" for line in padded)


def row_table(rows: list[Row]) -> str:
    columns = [each for each in COLUMNS if any(row.get(each[0]) is not None for row in rows)]
    lines = [
        ["" if row.get(key) is None else format(row[key], style) for key, _, style in columns]
        for row in rows
    ]
    return table([heading for _, heading, _ in columns], lines)


def check_line(
    name: str, value: float | None, least: float | None, most: float | None
) -> list[str]:
    target = f"at least {least:.3g}" if least else f"at most {most:.3g}" if most else ""
    if value is None:
        return [name, "", target, "not measured"]
    met = (least is None or value >= least) and (most is None or value <= most)
    measured = f"{value:.3f}" if value < 2 else f"{value:.1f}"
    return [name, measured, target, ("pass" if met else "MISS") if target else ""]


def check_table(reports: dict[str, Report]) -> str:
    lines = [check_line(**check) for report in reports.values() for check in report.checks]
    return table(["Figure", "Measured", "Target", "Result"], lines)


def plot(reports: dict[str, Report], path: Path) -> bool:
    """Error against time for the vortex on one thread; False if there is nothing to draw."""
    curves = defaultdict(list)
    for row in (
        row for name in ("vortex", "fine") if name in reports for row in reports[name].rows
    ):
        if row["threads"] == 1:
            curves[row["program"]].append((row["seconds"], row["error"], row["cells"]))
    if not curves:
        return False
    figure = Figure(figsize=(7, 4.5), layout="tight")
    axes = figure.subplots()
    for program, points in curves.items():
        seconds, errors, _ = zip(*points, strict=True)
        axes.loglog(seconds, errors, "s--" if "ANUGA" in program else "o-", label=program)
        for time, error, cells in points:
            label = f"{cells / 1000:.0f}k"
            axes.annotate(label, (time, error), (5, 3), textcoords="offset points", fontsize=8)
    axes.set_title("The travelling vortex on one thread; labels count cells")
    axes.set(xlabel="Time to solution (s)", ylabel="Relative L1 error of depth")
    axes.grid(alpha=0.3)
    axes.legend(loc="lower left")
    figure.savefig(path, dpi=110)
    return True


def write_page(reports: dict[str, Report], page: Path) -> None:
    """Replaces what stands between the page's two markers."""
    picture = "error-against-time.png"
    blocks = ["## Targets\n", check_table(reports)]
    if plot(reports, page.parent / picture):
        blocks.append(f"![Error against time to solution]({picture})\n")
    blocks.append("## Measurements\n")
    conditions = None
    for name, report in reports.items():
        if report.conditions != conditions:
            conditions = report.conditions
            blocks.append(f"The following were measured on: {conditions}.\n")
        blocks += [f"### {report.title} (`{name}`)\n", row_table(report.rows)]
    body = "\n".join(["", *blocks, ""])
    text = FIGURES.sub(lambda found: found[1] + body + found[2], page.read_text(encoding="utf-8"))
    page.write_text(text, encoding="utf-8")
