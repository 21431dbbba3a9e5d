#!/usr/bin/env python3
"""Size and speed of each build, from Yosys and nextpnr. Fails on a miss or a regression."""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SOURCES = " ".join(str(path.relative_to(ROOT)) for path in sorted(ROOT.glob("rtl/*/*.v")))
PARALLEL_ONLY = "-set ENABLE_SPI 0 -set ENABLE_UART 0 -set ENABLE_I2C 0"
HX8K = ["--hx8k", "--package", "ct256"]
UP5K = ["--up5k", "--package", "sg48"]
HX8K_TARGET, UP5K_TARGET, MOST_RAMS = 140, 50, 2


@dataclass(frozen=True)
class Build:
    name: str
    top: str
    parameters: str
    target: int | None  # logic cells
    baseline: int  # with Yosys 0.23; lower it when the RTL shrinks
    quick: bool = True  # it is held to the target speeds


BUILDS = [
    Build(
        "smallest", "lcdbus_wb", f"{PARALLEL_ONLY} -set FIFO_DEPTH 1 -set FIXED_TIMING 1", 180, 177
    ),
    Build("parallel", "lcdbus_wb", PARALLEL_ONLY, 340, 329),
    Build("all links", "lcdbus_wb", "", 620, 588),
    Build("text", "lcdbus_text", "", 250, 196),
    Build("text, backpack", "lcdbus_text", '-set LINK "backpack"', 300, 292, quick=False),
    Build(
        "text, ST7032i",
        "lcdbus_text",
        '-set LINK "i2c" -set PANEL "aqm1602"',
        300,
        285,
        quick=False,
    ),
    Build("console", "lcdbus_console", "", 330, 277, quick=False),
    Build("console, I2C", "lcdbus_console", '-set LINK "backpack"', None, 379, quick=False),
    Build("number", "lcdbus_number", "", None, 144, quick=False),
]


def yosys(build: Build, script: str) -> None:
    # Without -defer, every other module would be elaborated too, and shift the names that ABC sees.
    read = f"read_verilog -defer {SOURCES}; chparam {build.parameters} $abstract\\{build.top}"
    subprocess.run(
        ["yosys", "-q", "-w", "Resizing cell port", "-p", f"{read}; {script}"], cwd=ROOT, check=True
    )


def nextpnr(netlist: Path, *options: str) -> dict[str, dict[str, dict[str, float]]]:
    report = netlist.with_suffix(".report")
    command = ["nextpnr-ice40", "-q", "--json", str(netlist), "--report", str(report), *options]
    subprocess.run(command, check=True, capture_output=True)
    result: dict[str, dict[str, dict[str, float]]] = json.loads(report.read_text())
    return result


def megahertz(netlist: Path, device: list[str]) -> float:
    """The median of seeds 1 to 3, from register to register."""
    reports = [nextpnr(netlist, *device, "--seed", str(seed)) for seed in (1, 2, 3)]
    return statistics.median(
        min(clock["achieved"] for clock in report["fmax"].values()) for report in reports
    )


def other_family(build: Build, command: str, luts: str, flip_flops: str, work: Path) -> str:
    statistic = work / "stat.json"
    yosys(build, f"{command} -top {build.top}; tee -q -o {statistic} stat -json")
    cells = json.loads(statistic.read_text())["design"]["num_cells_by_type"]
    totals = [
        sum(count for kind, count in cells.items() if kind.startswith(prefix))
        for prefix in (luts, flip_flops)
    ]
    return f"{totals[0]} / {totals[1]}"


def measure(build: Build, cells_only: bool) -> tuple[list[str], list[str]]:
    """Gives a row of the table, and what is wrong with it."""
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        whole, bare = work / "whole.json", work / "bare.json"
        # The UP5K has too few pins for a bus, so there every port but the clock is left open.
        open_ports = f"delete -port {build.top}/x:* {build.top}/w:*clk_i %d"
        yosys(build, f"synth_ice40 -top {build.top} -json {whole}; {open_ports}; write_json {bare}")
        used = nextpnr(whole, *HX8K, "--pack-only")["utilization"]
        cells, rams = int(used["ICESTORM_LC"]["used"]), int(used["ICESTORM_RAM"]["used"])
        row = [build.name, str(cells), str(build.target or ""), str(rams)]
        limits = [
            (cells > (build.target or cells) or rams > MOST_RAMS, "is over its target size"),
            (cells > build.baseline, f"has grown from {build.baseline} cells"),
        ]
        if not cells_only:
            hx8k, up5k = megahertz(whole, HX8K), megahertz(bare, UP5K)
            row += [f"{hx8k:.0f}", f"{up5k:.0f}"]
            row.append(other_family(build, "synth_ecp5", "LUT4", "TRELLIS_FF", work))
            row.append(other_family(build, "synth_xilinx -flatten -noiopad", "LUT", "FD", work))
            slow = hx8k < HX8K_TARGET or up5k < UP5K_TARGET
            limits.append((build.quick and slow, "is under its target speed"))
        return row, [f"{build.name} {problem}" for broken, problem in limits if broken]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--cells-only", action="store_true", help="skip placing, and the other FPGAs"
    )
    cells_only = parser.parse_args().cells_only
    with ThreadPoolExecutor(1 if cells_only else os.cpu_count()) as pool:
        results = list(pool.map(lambda build: measure(build, cells_only), BUILDS))
    heading = [
        "Build",
        "iCE40 cells",
        "Target",
        "RAMs",
        "HX8K MHz",
        "UP5K MHz",
        "ECP5 LUT / FF",
        "7-series LUT / FF",
    ]
    for row in [heading[: len(results[0][0])], *(row for row, _ in results)]:
        print(
            f"{row[0]:<15}"
            + "".join(
                f"{cell:>{len(title) + 2}}"
                for cell, title in zip(row[1:], heading[1:], strict=False)
            )
        )
    problems = [problem for _, found in results for problem in found]
    for problem in problems:
        print(problem, file=sys.stderr)
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
