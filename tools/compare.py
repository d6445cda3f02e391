#!/usr/bin/env python3
"""Times stvm beside other interpreters, and prints Markdown tables.

Runs benches/programs against their Lua twins, or, with --awfy, the Are We Fast Yet suite.
The VMs take turns, so that a change in the machine's load falls on all of them alike.
"""

import argparse
import re
import shlex
import shutil
import sys
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean, median

import chart
from measure import (
    ROOT,
    CommandFailed,
    Run,
    add_binary_option,
    measure,
    positive,
    print_table,
    stvm_binary,
)

MEAN = "geometric mean"
# The suite's folders come before SOM's library, so that the suite's own Vector is the one used.
AWFY_CLASS_PATH = [".", "Core", "CD", "DeltaBlue", "Havlak", "Json", "NBody", "Richards"]
# Each peer's command, and the folder and harness of its version of Are We Fast Yet.
PEERS = {
    "luajit": ("luajit -joff", "Lua", "harness.lua"),
    "lua5.4": ("lua5.4", "Lua", "harness.lua"),
    "node": ("node --jitless", "JavaScript", "harness.js"),
    "python3": ("python3", "Python", "harness.py"),
}

# A figure for each benchmark and VM.
Figures = dict[str, dict[str, float]]


@dataclass(frozen=True)
class Job:
    benchmark: str
    vm: str
    command: list[str]
    folder: Path
    # What the output of a run that reached its end and verified its result contains.
    proof: str


def twin_jobs(stvm: Path, peers: list[str], small: bool) -> list[Job]:
    folder, size = ROOT / "benches", ["small"] if small else []
    jobs = []
    for name in sorted(path.stem for path in folder.glob("programs/*.st")):
        commands = {"stvm": [str(stvm), "run", f"programs/{name}.st", "--", *size]}
        for vm, language, _ in (PEERS[peer] for peer in peers):
            if language == "Lua":
                commands[vm] = [*vm.split(), f"lua/{name}.lua", *size]
        jobs += [Job(name, vm, command, folder, f"{name} ") for vm, command in commands.items()]
    return jobs


def awfy_sizes(awfy: Path, small: bool) -> dict[str, str]:
    settings = awfy / "rebench.conf"
    if not settings.is_file():
        sys.exit(f"{awfy} is not a checkout of are-we-fast-yet: it has no rebench.conf")
    sizes = dict(re.findall(r"- (\w+):\s+extra_args: (\d+)", settings.read_text()))
    # CD can verify no fewer than two aircraft.
    return {name: "2" if name == "CD" else "1" for name in sizes} if small else sizes


def awfy_jobs(stvm: Path, peers: list[str], options: argparse.Namespace) -> list[Job]:
    class_path = list(AWFY_CLASS_PATH)
    if options.som:
        library = options.som.resolve() / "Smalltalk"
        if not (library / "Object.som").is_file():
            sys.exit(f"{options.som} is not a checkout of SOM: it has no Smalltalk/Object.som")
        class_path.append(str(library))
    # SOM++ takes an argument for a file only if it has a folder.
    som_harness = ["-cp", ":".join(class_path), "./Harness.som"]
    harnesses = {"stvm": ([str(stvm), "som", *som_harness], "SOM")}
    for vm, language, harness in (PEERS[peer] for peer in peers):
        harnesses[vm] = ([*vm.split(), harness], language)
    if options.som_vm:
        program, *flags = shlex.split(options.som_vm)
        found = shutil.which(program) or sys.exit(f"cannot find the SOM VM {program}")
        harnesses[options.som_vm_name] = (
            [str(Path(found).absolute()), *flags, *som_harness],
            "SOM",
        )
    folder = options.awfy / "benchmarks"
    return [
        Job(name, vm, [*command, name, "1", size], folder / language, "Total Runtime")
        for name, size in awfy_sizes(options.awfy, options.small).items()
        for vm, (command, language) in harnesses.items()
    ]


def run_rounds(jobs: list[Job], rounds: int) -> dict[tuple[str, str], list[Run]]:
    """The runs of each benchmark and VM. A pair that ever fails is reported, and left out."""
    runs: dict[tuple[str, str], list[Run]] = {(job.benchmark, job.vm): [] for job in jobs}
    for number in range(1, rounds + 1):
        for job in jobs:
            key = job.benchmark, job.vm
            if key not in runs:
                continue
            if sys.stderr.isatty():
                progress = f"round {number} of {rounds}: {job.benchmark} on {job.vm}"
                print(f"\x1b[K{progress}", end="\r", file=sys.stderr)
            try:
                run = measure(job.command, job.folder)
                if job.proof not in run.output:
                    raise CommandFailed(f"it stopped before its end\n{run.output[-2000:]}")
                runs[key].append(run)
            except CommandFailed as failure:
                print(f"{job.benchmark} failed on {job.vm}: {failure}", file=sys.stderr)
                del runs[key]
    if sys.stderr.isatty():
        print("\x1b[K", end="", file=sys.stderr, flush=True)
    return runs


def ratios(times: Figures, pairs: dict[str, tuple[str, str]]) -> Figures:
    """A column for each named pair of VMs, and the means of the columns that have no gap."""
    rows = {
        benchmark: {name: row[a] / row[b] for name, (a, b) in pairs.items() if {a, b} <= set(row)}
        for benchmark, row in times.items()
    }
    whole = [name for name in pairs if all(name in row for row in rows.values())]
    rows[MEAN] = {name: geometric_mean(row[name] for row in rows.values()) for name in whole}
    return rows


def print_figures(title: str, columns: list[str], figures: Figures, decimals: int) -> None:
    rows = [
        [benchmark, *(f"{row[vm]:.{decimals}f}" if vm in row else "failed" for vm in columns)]
        for benchmark, row in figures.items()
    ]
    print_table(title, ["benchmark", *columns], rows)


def report(
    jobs: list[Job], runs: dict[tuple[str, str], list[Run]], options: argparse.Namespace
) -> None:
    summarise: Callable[[list[float]], float] = min if options.best else median
    times: Figures = {job.benchmark: {} for job in jobs}
    memory: Figures = defaultdict(dict)
    for (benchmark, vm), samples in runs.items():
        times[benchmark][vm] = summarise([run.seconds * 1000 for run in samples])
        memory[benchmark][vm] = max(run.peak_megabytes for run in samples)
    vms = list(dict.fromkeys(job.vm for job in jobs))
    peers = vms[1:]
    how = f"{'best' if options.best else 'median'} of {options.rounds}"
    print_figures(f"Wall time in ms, {how}:", vms, times, 0)
    if peers:
        against = ratios(times, {peer: ("stvm", peer) for peer in peers})
        print_figures("stvm's time as a multiple of each peer's:", peers, against, 2)
    print_figures("Peak resident memory in MB:", vms, memory, 1)
    if options.chart:
        rows = ratios(times, {vm: (vm, peers[0]) for vm in vms if vm != peers[0]})
        if any(rows.values()):
            suite = "Are We Fast Yet" if options.awfy else "Benchmarks and their Lua twins"
            title = f"{suite}: time relative to {peers[0]} (less is faster)"
            options.chart.write_text(chart.draw(title, rows), encoding="utf-8")


def option_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("names", nargs="*", metavar="NAME", help="the benchmarks to run (default: all)")
    add_binary_option(parser)
    add("--peers", metavar="A,B", help=f"some of {','.join(PEERS)}, or none (default: all found)")
    add("--rounds", type=positive, default=5, help="runs of each benchmark on each VM (default: 5)")
    add("--best", action="store_true", help="report the least time rather than the median")
    add("--small", action="store_true", help="the smallest sizes, to check that everything runs")
    add("--chart", type=Path, metavar="FILE", help="draw the times relative to the first peer's")
    add("--awfy", type=Path, metavar="DIR", help="a checkout of smarr/are-we-fast-yet")
    add("--som", type=Path, metavar="DIR", help="a checkout of SOM-st/SOM, to run on its library")
    add("--som-vm", metavar="COMMAND", help="another SOM VM, which takes -cp PATH CLASS.som ARG...")
    add("--som-vm-name", default="SOM VM", metavar="NAME", help="that VM's name in the tables")
    return parser


def main() -> int:
    parser = option_parser()
    options = parser.parse_args()
    if (options.som and not options.awfy) or (options.som_vm and not options.som):
        parser.error("--som needs --awfy, and --som-vm needs both")
    peers = [peer for peer in PEERS if shutil.which(peer)]
    if options.peers:
        chosen = [peer for peer in options.peers.split(",") if peer != "none"]
        if missing := [peer for peer in chosen if peer not in peers]:
            parser.error(f"no peer {', '.join(missing)}; found: {', '.join(peers) or 'none'}")
        peers = chosen

    stvm = stvm_binary(options.stvm)
    jobs = (
        awfy_jobs(stvm, peers, options) if options.awfy else twin_jobs(stvm, peers, options.small)
    )
    known = list(dict.fromkeys(job.benchmark for job in jobs))
    if unknown := [name for name in options.names if name not in known]:
        parser.error(f"no benchmark {', '.join(unknown)}; there are: {', '.join(known)}")
    jobs = [job for job in jobs if job.benchmark in (options.names or known)]
    if options.chart and all(job.vm == "stvm" for job in jobs):
        parser.error("--chart needs a peer")

    runs = run_rounds(jobs, options.rounds)
    report(jobs, runs, options)
    return 0 if len(runs) == len(jobs) else 1


if __name__ == "__main__":
    sys.exit(main())
