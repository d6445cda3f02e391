#!/usr/bin/env python3
"""Fails if any benchmark takes over 2% more machine instructions than is recorded for it.

Counts, unlike times, do not depend on what else the machine is doing.
"""

import argparse
import json
import os
import platform
import subprocess
import sys
from pathlib import Path

from measure import ROOT, add_binary_option, output_of, print_table, require, stvm_binary

RECORD = ROOT / "benches" / "instruction_counts.json"
TOLERANCE = 0.02


def count_instructions(stvm: Path) -> dict[str, int]:
    require("valgrind", "valgrind")
    # The harness only names the commands to count, so it can share the tests' build.
    harness = "cargo bench --quiet --profile dev --bench instructions -- --output-format=json"
    environment = {**os.environ, "STVM_BINARY": str(stvm)}
    done = subprocess.run(harness.split(), cwd=ROOT, env=environment, stdout=subprocess.PIPE)
    if done.returncode:
        sys.exit("the instruction benchmarks did not run to their end")
    counts = {}
    for summary in map(json.loads, done.stdout.splitlines()):
        metrics = summary["profiles"][0]["summaries"]["total"]["summary"]["Callgrind"]["Ir"][
            "metrics"
        ]
        # A run that has a predecessor reports both counts, its own first.
        count = metrics["Both"][0] if "Both" in metrics else metrics["Left"]
        counts[f"{summary['function_name']}/{summary['id']}"] = count["Int"]
    return counts or sys.exit("the instruction benchmarks counted nothing")


def verdict(recorded: int | None, counted: int | None) -> tuple[str, bool]:
    """How a count has changed, and whether it passes."""
    if recorded is None or counted is None:
        return "NOT RECORDED" if recorded is None else "NOT RUN", False
    change = counted / recorded - 1
    passes = change <= TOLERANCE
    return f"{'' if passes else 'WORSE '}{change:+.2%}", passes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_binary_option(parser)
    parser.add_argument("--record", action="store_true", help=f"write the counts to {RECORD.name}")
    options = parser.parse_args()

    counts = count_instructions(stvm_binary(options.stvm))
    toolchain = f"{output_of(['rustc', '--version']).strip()} on {platform.machine()}"
    record = json.loads(RECORD.read_text()) if RECORD.exists() else {"counts": {}}
    rows, failed = [], []
    for name in {**counts, **record["counts"]}:
        pair = record["counts"].get(name), counts.get(name)
        change, passes = verdict(*pair)
        rows.append([name, *("-" if count is None else f"{count:,}" for count in pair), change])
        if not passes:
            failed.append(name)
    print_table("Machine instructions:", ["benchmark", "recorded", "now", "change"], rows)

    if options.record:
        RECORD.write_text(json.dumps({"toolchain": toolchain, "counts": counts}, indent=2) + "\n")
        print(f"Recorded in {RECORD.relative_to(ROOT)}.")
    elif failed:
        if record.get("toolchain", toolchain) != toolchain:
            print(f"The record is from {record['toolchain']}; this is {toolchain}.")
        sys.exit(
            f"The gate fails for {', '.join(failed)}.\n"
            "If the change is meant, run tools/gate.py --record and commit the counts."
        )


if __name__ == "__main__":
    main()
