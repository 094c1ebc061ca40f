"""Counts the cases in a meson test log, where meson itself counts only programs."""

import json
import re
import sys
from collections import Counter
from pathlib import Path

CMOCKA_CASE = re.compile(r"^\[ +(OK|FAILED|SKIPPED) +\] (\S+)$", re.MULTILINE)
OUTCOMES = {"OK": "OK", "EXPECTEDFAIL": "OK", "SKIP": "SKIPPED"}


def cases_of(name: str, result: str, output: str) -> set[tuple[str, str]]:
    """The outcome and name of each case. A program that is not cmocka's is one case."""
    cases = set(CMOCKA_CASE.findall(output))
    outcome = OUTCOMES.get(result, "FAILED")
    crashed = outcome == "FAILED" and all(seen != "FAILED" for seen, _ in cases)
    if crashed or not cases:
        cases.add((outcome, name))
    return cases


def main() -> int:
    log = Path(sys.argv[1])
    counts: Counter[str] = Counter()
    for line in log.read_text(encoding="utf-8").splitlines() if log.exists() else []:
        test = json.loads(line)
        for outcome, case in sorted(cases_of(test["name"], test["result"], test["stdout"])):
            counts[outcome] += 1
            if outcome != "OK":
                print(f"{outcome.lower()}: {case} (in {test['name']})")
    print(f"{counts['OK']} passed, {counts['FAILED']} failed, {counts['SKIPPED']} skipped")
    return 1 if counts["FAILED"] or not counts["OK"] else 0


if __name__ == "__main__":
    sys.exit(main())
