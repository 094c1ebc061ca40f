"""Measures libfvcsw against ANUGA. Leave the machine otherwise idle."""

import argparse
import os
import platform
import re
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from . import install, parts, report
from .report import Report
from .setting import BUILD, ROOT, BenchmarkError, Setting

ANUGA_CHOICE = "anuga"


def parse_options() -> argparse.Namespace:
    listing = "".join(f"\n  {name:10} {part.__doc__}" for name, part in parts.PARTS.items())
    parser = argparse.ArgumentParser(
        prog="benchmarks/run",
        description=__doc__,
        epilog=f"parts:{listing}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add = parser.add_argument
    add("--only", nargs="*", choices=parts.PARTS, metavar="PART", help="these parts, or none")
    add("--data", type=Path, metavar="FOLDER", help="the folder that holds malpasset/")
    add("--no-anuga", action="store_true", help="measure libfvcsw alone")
    add("--cache", type=Path, default=BUILD / "cache", metavar="FOLDER", help="meshes and ANUGA")
    add("--write-docs", action="store_true", help="put the results in docs/performance.md")
    length = parser.add_mutually_exclusive_group().add_argument
    length("--full", action="store_true", help="run ANUGA to the end of every case; takes hours")
    length("--smoke", action="store_true", help="tiny cases, only to check the benchmark itself")
    options = parser.parse_args()
    if options.smoke and options.write_docs:
        parser.error("the figures of --smoke mean nothing, so they cannot go in the docs")
    if options.only is None:
        options.only = [name for name in parts.PARTS if options.data or name != "malpasset"]
        if not options.data:
            print("Malpasset is left out: it needs --data")
    return options


def conditions() -> str:
    cpu = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpu.read_text()) if cpu.exists() else None
    compiler = subprocess.getoutput(f"{os.environ.get('CC', 'cc')} --version").splitlines()[0]
    return f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores; {compiler}"


def measure(setting: Setting, names: list[str], with_anuga: bool, results: Path) -> bool:
    """Runs the parts and stores each as it ends. Gives whether all could be run."""
    stored, fresh, complete = report.load_reports(results), {}, True

    def keep(name: str, part: Report) -> None:
        stored[name] = fresh[name] = part
        order = [each for each in (*parts.PARTS, ANUGA_CHOICE) if each in stored]
        report.save_reports(results, {each: stored[each] for each in order})
        print(f"\n{part.title}, done at {time.monotonic() - start:.0f} s")
        print(report.row_table(part.rows), flush=True)

    builds = install.anuga_builds(setting.cache) if with_anuga else []
    start = time.monotonic()
    if builds:
        choice = Report(f"The builds of ANUGA {install.ANUGA_VERSION}", conditions())
        setting.anuga = parts.choose_anuga(setting, builds, choice)
        keep(ANUGA_CHOICE, choice)
    for name in names:
        part = Report(parts.PARTS[name].__doc__ or name, conditions())
        try:
            parts.PARTS[name](setting, part)
            keep(name, part)
        except BenchmarkError as error:
            print(f"error: {name}: {error}", file=sys.stderr)
            complete = False
    print(report.check_table(fresh))
    return complete


def main() -> int:
    options = parse_options()
    results = BUILD / ("smoke.json" if options.smoke else "results.json")
    complete = True
    if options.only:
        install.build_library()
        options.cache.mkdir(parents=True, exist_ok=True)
        alone = parts.WITHOUT_ANUGA | (set() if options.full else parts.WITH_ANUGA_ONLY_IN_FULL)
        with_anuga = not options.no_anuga and not alone.issuperset(options.only)
        with TemporaryDirectory(dir=BUILD) as scratch:
            cache = options.cache.resolve()
            setting = Setting(cache, Path(scratch), options.data, options.full, options.smoke)
            complete = measure(setting, options.only, with_anuga, results)

    reports = report.load_reports(results)
    if not reports:
        raise BenchmarkError(f"there are no results in {results}")
    print(f"Results: {results}")
    if report.plot(reports, results.with_suffix(".png")):
        print(f"Plot: {results.with_suffix('.png')}")
    if options.write_docs:
        report.write_page(reports, ROOT / "docs/performance.md")
    return 0 if complete else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (BenchmarkError, OSError, subprocess.CalledProcessError) as failure:
        sys.exit(f"error: {failure}")
    except KeyboardInterrupt:
        sys.exit("Stopped; the parts that ended are kept.")
