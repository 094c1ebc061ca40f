"""Runs on several MPI ranks. Ranks that wait would take a core from the others, so unlike the other
programs each is started anew for every window."""

import json
import os
import shutil
import subprocess
from statistics import median

from .cases import SMOKE_COARSENING
from .programs import Answer
from .race import Row
from .setting import BUILD, BenchmarkError, Setting

SIDE_640K = 566
PARTITIONS = {"none": "none", "metis": "METIS", "host": "the host's"}
# Open MPI, on this machine alone. It binds and yields as it sees fit.
LAUNCH = {
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    "OMPI_MCA_btl": "self,vader",
    "OMPI_MCA_oob_tcp_if_include": "lo",
    "OMPI_MCA_osc": "sm",
    "OMPI_MCA_plm": "isolated",
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
}


def launch(setting: Setting, ranks: int, partition: str, steps: int) -> Answer:
    driver = BUILD / "benchmarks/benchmark-ranks"
    if not driver.exists() or not shutil.which("mpirun"):
        raise BenchmarkError("this needs Open MPI and METIS")
    side = SIDE_640K // (SMOKE_COARSENING if setting.smoke else 1)
    command = ["mpirun", "-n", str(ranks), str(driver), partition, str(side), str(steps)]
    run = subprocess.run(
        command, env=LAUNCH | dict(os.environ), capture_output=True, text=True, check=False
    )
    if run.returncode:
        raise BenchmarkError(f"mpirun ended with status {run.returncode}:\n{run.stderr[-500:]}")
    return json.loads(run.stdout)


def timed_rows(
    setting: Setting, entrants: list[tuple[int, str]]
) -> tuple[list[Row], list[list[float]]]:
    """For each number of ranks and partition, a row, and the rates by round. They take turns."""
    steps = 5 if setting.smoke else 30
    turns = [
        [launch(setting, ranks, partition, steps) for ranks, partition in entrants]
        for _ in range(setting.window_count)
    ]
    rows: list[Row] = []
    all_rates = []
    for (ranks, partition), answers in zip(entrants, zip(*turns, strict=True), strict=True):
        rates = [answer["cells"] * steps / answer["seconds"] / 1e6 for answer in answers]
        all_rates.append(rates)
        rows.append(
            {
                "cells": answers[0]["cells"],
                "ranks": ranks,
                "partition": PARTITIONS[partition],
                "method": f"{len(answers)} x {steps} steps",
                "rate": median(rates),
                "spread": 100 * (max(rates) - min(rates)) / median(rates),
                "setup_seconds": median(answer["setup_seconds"] for answer in answers),
            }
        )
    return rows, all_rates


def counted_row(setting: Setting, ranks: int, partition: str) -> Row:
    """What the busiest rank holds and sends. It does not depend on having a core for each."""
    answer = launch(setting, ranks, partition, 1)
    return {
        "cells": answer["cells"],
        "ranks": ranks,
        "partition": PARTITIONS[partition],
        "part_cells": answer["part_cells"],
        "rank_megabytes": answer["peak_bytes"] / 1e6,
        "messages": answer["messages"],
        "bytes_sent": answer["bytes_sent"],
        "reductions": answer["reductions"],
    }
