"""Builds libfvcsw and ANUGA."""

import os
import subprocess
import sys
from pathlib import Path

from .setting import BUILD, ROOT, AnugaBuild

ANUGA_VERSION = "4.2.0"
NATIVE_FLAGS = "-O3 -march=native -ffast-math"


def build_library() -> None:
    # These parts are left out only to save time: the core is compiled as it is by default.
    unused = [f"-D{part}=disabled" for part in ("case", "fortran", "tests")]
    subprocess.run([str(ROOT / ".ci/configure"), str(BUILD), *unused], check=True)
    targets = ["benchmarks/benchmark-driver", "benchmarks/benchmark-stream"]
    if "benchmarks/benchmark-ranks" in (BUILD / "build.ninja").read_text():
        targets.append("benchmarks/benchmark-ranks")
    subprocess.run(["ninja", "-C", str(BUILD), *targets], check=True)


def install_anuga(cache: Path, name: str, flags: str | None) -> AnugaBuild | None:
    """The wheel, or with `flags` the source package, in a virtual environment of its own."""
    folder = cache / f"anuga-{ANUGA_VERSION}-{name}"
    build = AnugaBuild(name, folder / "bin/python")
    done = folder / "installed"
    if done.exists():
        return build

    log = cache / f"anuga-{name}.log"
    print(f"Installing ANUGA {ANUGA_VERSION} ({name}), which can take minutes; see {log}")
    pip = [str(build.python), "-m", "pip", "install", f"anuga=={ANUGA_VERSION}"]
    environment = dict(os.environ)
    if flags:
        pip += ["--no-binary=anuga", "--no-cache-dir"]
        environment |= {"CFLAGS": flags, "CXXFLAGS": flags}
    with log.open("w") as output:
        for command in ([sys.executable, "-m", "venv", "--clear", str(folder)], pip):
            if subprocess.run(command, env=environment, stdout=output, stderr=output).returncode:
                print(f"warning: ANUGA ({name}) did not install", file=sys.stderr)
                return None
    done.touch()
    return build


def anuga_builds(cache: Path) -> list[AnugaBuild]:
    builds = [install_anuga(cache, "wheel", None), install_anuga(cache, "native", NATIVE_FLAGS)]
    return [build for build in builds if build]
