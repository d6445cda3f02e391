#!/usr/bin/env python3
"""Fails if a handler in the release binary reaches the next one by a call rather than a jump.

Rust does not promise tail calls, and a handler that misses one grows the native stack at every
instruction. Handlers are the functions in one link section (Linux, on x86-64 and AArch64).
None may call another, only those named for primitives may call through a pointer, and only `halt`
may return; so a build that dispatches through the trampoline fails too.
"""

import argparse
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field

from measure import CommandFailed, add_binary_option, output_of, require, stvm_binary

SECTION = "stvm_handlers"


@dataclass
class Handler:
    name: str
    # The address, mnemonic and operands of each instruction.
    code: list[tuple[int, str, str]] = field(default_factory=list)


def parse(listing: str) -> list[Handler]:
    handlers = []
    for line in listing.splitlines():
        if start := re.fullmatch(r"[0-9a-f]+ <(.+)>:", line):
            handlers.append(Handler(start[1]))
        elif step := re.fullmatch(
            r"\s*([0-9a-f]+):\s+(?:(?:notrack|bnd|addr32) )*(\S+)\s*(.*)", line
        ):
            handlers[-1].code.append((int(step[1], 16), step[2], step[3]))
    return handlers


def faults(handler: Handler, section: range) -> Iterator[str]:
    for address, mnemonic, operands in handler.code:
        direct = re.match(r"([0-9a-f]+) <", operands)
        if mnemonic in ("ret", "retq", "retaa", "retab"):
            # Whatever the route of a missed tail call, a return follows it.
            is_fault = not handler.name.endswith("::halt")
        elif mnemonic in ("call", "callq", "bl", "blr"):
            if direct:
                is_fault = int(direct[1], 16) in section
            else:
                # The offset table holds only named functions. A primitive is called by its pointer.
                is_fault = "(%rip)" not in operands and "primitive" not in handler.name
        else:
            # A jump out of the section would leave the dispatch to code that is not checked.
            is_fault = direct is not None and int(direct[1], 16) not in section
        if is_fault:
            yield f"{handler.name} at {address:x}: {mnemonic} {operands}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_binary_option(parser)
    stvm = stvm_binary(parser.parse_args().stvm)
    objdump = [require("objdump", "binutils"), "--disassemble", "--demangle", "--no-show-raw-insn"]
    try:
        handlers = parse(output_of([*objdump, f"--section={SECTION}", stvm]))
    except CommandFailed as failure:
        sys.exit(f"found no handlers in {stvm}\n{failure}")
    addresses = [address for handler in handlers for address, _, _ in handler.code]
    if not addresses:
        sys.exit(f"found no handlers in {stvm}")
    section = range(min(addresses), max(addresses) + 1)
    if found := [fault for handler in handlers for fault in faults(handler, section)]:
        sys.exit(
            "\n".join(
                [
                    f"{len(found)} instructions do not pass control on by a jump to a handler:",
                    *found[:40],
                ]
            )
        )
    print(f"All {len(handlers)} handlers reach the next by a jump.")


if __name__ == "__main__":
    main()
