#!/usr/bin/env python3
"""Writes packaging/generated/ and the earlier FuseSoC cores; --check fails on drift."""

import argparse
import sys
from pathlib import Path

import earlier_cores
import ip_xact
import platform_designer
import vhdl
from tops import BUSES, NO_CPU, ROOT, read_top


def from_the_rtl() -> dict[str, str]:
    tops = {name: read_top(name) for name in [*BUSES, *NO_CPU]}
    return {
        "lcdbus_pkg.vhd": vhdl.package(list(tops.values())),
        "lcdbus_avalon_hw.tcl": platform_designer.hw_tcl(tops["lcdbus_avalon"]),
        **{f"{name}.xml": ip_xact.component(tops[name]) for name in BUSES},
    }


def outputs() -> dict[Path, str]:
    files = {ROOT / "packaging/generated" / name: text for name, text in from_the_rtl().items()}
    for release in earlier_cores.EARLIER_RELEASES:
        files[ROOT / f"lcdbus_{release}.core"] = earlier_cores.core_as(release)
    return files


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="compare, and write nothing")
    check = parser.parse_args().check
    status = 0
    for path, text in outputs().items():
        if not check:
            path.write_text(text, encoding="utf-8")
        elif not path.is_file() or path.read_text(encoding="utf-8") != text:
            print(f"{path.relative_to(ROOT)} is out of date; run `make registers`", file=sys.stderr)
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
