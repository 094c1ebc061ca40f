"""Runs the validation suite, and writes the tables and plots of docs/validation.md."""

import argparse
import json
import subprocess
import sys
from pathlib import Path

from . import exact, measured, merewether, paper, targets
from .page import Page
from .runner import ROOT, MissingInputError, Runner

PARTS = {
    "targets": targets.table,
    "vortex": paper.vortex,
    "dam-break": paper.dam_break,
    "tide": paper.tide,
    "lake": paper.lake,
    "circular": paper.circular,
    "shoreline": exact.shoreline,
    "steady": exact.steady,
    "rotation": exact.rotation,
    "order": exact.order,
    "malpasset": measured.malpasset,
    "monai": measured.monai,
    "hump": measured.hump,
    "merewether": merewether.merewether,
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="tests/validation/run",
        description=__doc__,
        epilog="The exit status is 1 if a target is missed or a run fails.",
    )
    add = parser.add_argument
    add("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)} (all)")
    add("--build", type=Path, default=ROOT / "build", help="the meson build folder (build)")
    add("--data", type=Path, help="the measured data sets (the build's data_dir)")
    add("--cache", type=Path, help="where meshes and results are kept (BUILD/validation)")
    add(
        "--quick",
        nargs="?",
        const="",
        metavar="WORD",
        help="only print FVC2's accuracy targets, or those whose name holds WORD",
    )
    add("--print", action="store_true", help="print the tables, and put the plots in the cache")
    add("--skip-slow", action="store_true", help="leave out the finest meshes")
    add("--reuse", action="store_true", help="accept cached results of an older build")
    add("--verbose", action="store_true", help="show each command")
    arguments = parser.parse_args()
    for part in set(arguments.parts) - set(PARTS):
        parser.error(f"there is no part named {part}")
    return arguments


def build(folder: Path) -> Path | None:
    """Brings the programs up to date, and gives the build's data folder."""
    commands = [["ninja", "-C", str(folder), "validation-programs"]]
    if not (folder / "build.ninja").exists():
        commands.insert(0, ["meson", "setup", str(folder), str(ROOT)])
    for command in commands:
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        if done.returncode:
            sys.exit(done.stdout + done.stderr)
    options = json.loads((folder / "meson-info/intro-buildoptions.json").read_text())
    data = next(option["value"] for option in options if option["name"] == "data_dir")
    return Path(data) if data else None


def main() -> int:
    arguments = parse_arguments()
    folder = arguments.build.resolve()
    data = build(folder)
    runner = Runner(
        build=folder,
        cache=(arguments.cache or folder / "validation").resolve(),
        data=arguments.data or data,
        reuse=arguments.reuse,
        skip_slow=arguments.skip_slow,
        verbose=arguments.verbose,
    )
    if arguments.quick is not None:
        return 0 if targets.quick(runner, arguments.quick) else 1

    page = Page(runner.cache if arguments.print else None)
    passed = True
    for name in arguments.parts or PARTS:
        try:
            PARTS[name](runner, page)
            passed &= page.finish(name)
        except MissingInputError as reason:
            print(f"{name}: SKIPPED, {reason}")
    return 0 if passed and not runner.failures else 1


sys.exit(main())
