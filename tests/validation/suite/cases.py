"""The runs that several parts share."""

from .runner import Result, Runner

TIDE_TIMES = (10800, 32400)


def vortex(runner: Runner, scheme: str, cells: int, alpha: float = 1) -> Result:
    options = ["--scheme", scheme, "--alpha", alpha, "--mesh", runner.mesh("vortex", cells)]
    return runner.run("vortex", *options, save=None)


def dam_break(runner: Runner, scheme: str, cells: int, ratio: float, alpha: float = 2) -> Result:
    options = ["--scheme", scheme, "--alpha", alpha, "--mesh", runner.mesh("dam_break", cells)]
    may_fail = scheme == "fvc" and (ratio == 0 or alpha != 2)
    return runner.run("dam_break", *options, "--ratio", ratio, may_fail=may_fail)


def tide(runner: Runner, scheme: str, times: tuple[int, ...] = TIDE_TIMES) -> Result:
    options = ["--scheme", scheme, "--mesh", runner.mesh("tide", 2000)]
    return runner.run("tide", *options, "--times", ",".join(map(str, times)))


def lake(runner: Runner, scheme: str, level: float) -> Result:
    options = ["--scheme", scheme, "--mesh", runner.mesh("basin", 1000)]
    return runner.run("lake", *options, "--level", level)


def thacker(runner: Runner, cells: int) -> Result:
    return runner.run("exact", "thacker", "--mesh", runner.mesh("thacker", cells))


def refinement(runner: Runner, scheme: str, flow: str, mesh: str) -> list[Result]:
    """Three meshes, each with half the edge length of the last."""
    kind = [] if mesh == "regular" else [mesh]
    options = ["--mesh", "rectangle"] if mesh == "regular" else []
    sizes = {"vortex": (3, 1.5, 0.75), "manufactured": (6, 3, 1.5)}[flow]
    return [
        runner.run("exact", flow, *kind, *options, "--scheme", scheme, "--size", size, save=None)
        for size in sizes
    ]
