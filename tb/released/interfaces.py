#!/usr/bin/env python3
"""Holds a checkout to what a release offered: its RTL ports, its commands and its paths.

With --record, and a checkout of that release, it writes down what the release does.
"""

import argparse
import json
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

Json = dict[str, "Json"] | list["Json"] | str | int | float | bool | None

TOPS = ["lcdbus_wb", "lcdbus_axil", "lcdbus_apb", "lcdbus_avalon", "lcdbus_text"]
# The values of these keys are promised. Of the others, such as times and messages, only the names.
STABLE_KEYS = {"panel", "link", "rows", "codes", "visible", "cursor", "cgram", "panels"}


def read_tops(root: Path) -> Json:
    """Each top's ports, and its parameters with their defaults, in the order of declaration."""
    tops: dict[str, Json] = {}
    for top in TOPS:
        source = next(root.glob(f"rtl/*/{top}.v"))
        script = f'read_verilog -lib "{source}"; write_json'
        printed = subprocess.run(["yosys", "-q", "-p", script], check=True, capture_output=True)
        module = json.loads(printed.stdout)["modules"][top]
        defaults = module["parameter_default_values"]
        names = re.findall(r"^ *parameter [^=]*?(\w+) *=", source.read_text(), re.MULTILINE)
        ports = [f"{p['direction']} {len(p['bits'])} {name}" for name, p in module["ports"].items()]
        tops[top] = {
            "ports": " | ".join(ports),
            "parameters": [f"{name} = {int(defaults[name], 2):#x}" for name in names],
        }
    return tops


def key_paths(value: Json, path: str = "") -> Iterator[str]:
    """Name every key, such as "findings.rule"."""
    if isinstance(value, dict):
        for key, inner in value.items():
            yield path + key
            yield from key_paths(inner, f"{path}{key}.")
    elif isinstance(value, list):
        for inner in value:
            yield from key_paths(inner, path)


def run_commands(release: Path, build: Path) -> Json:
    """Run each line of commands.txt in one scratch folder, and keep what is promised of it."""
    results: dict[str, Json] = {}
    keys: set[str] = set()
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(release / "scripts", Path(folder, "scripts"))
        for line in (release / "commands.txt").read_text(encoding="utf-8").splitlines():
            options = [] if line.startswith("regress") else ["--json"]
            command = [str(build / "bin/lcdbus"), *shlex.split(line), *options]
            done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
            report = json.loads(done.stdout) if options and done.stdout else {}
            keys.update(key_paths(report))
            stable = {key: report[key] for key in report if key in STABLE_KEYS}
            results[line] = {"exit status": done.returncode, **stable}
    return {**results, "keys": dict.fromkeys(sorted(keys), True)}


def breaches(promised: Json, found: Json, place: str) -> Iterator[str]:
    """An object may gain keys, and a list may grow at its end. Nothing else may change."""
    if isinstance(promised, dict) and isinstance(found, dict):
        for key, value in promised.items():
            yield from breaches(value, found.get(key, "missing"), f"{place}: {key}")
    elif isinstance(promised, list) and isinstance(found, list) and len(found) >= len(promised):
        for index, value in enumerate(promised):
            yield from breaches(value, found[index], f"{place}[{index}]")
    elif promised != found:
        yield f"{place} was {promised!r}, and is {found!r}"


def missing_paths(release: Path, root: Path, build: Path) -> Iterator[str]:
    """Name each path and make target that is gone."""
    for line in (release / "paths.txt").read_text().splitlines()[1:]:
        path = build / line.removeprefix("build/") if line.startswith("build/") else root / line
        if not path.exists():
            yield f"{line} is gone"
    targets = re.findall(r"^([a-z-]+):", (root / "Makefile").read_text(), re.MULTILINE)
    for target in (release / "targets.txt").read_text().split():
        if target not in targets:
            yield f"make {target} is gone"


def unbuilt_tops(release: Path, root: Path) -> Iterator[str]:
    """Name each top that needs a file which a project that lists the released ones would lack."""
    files = re.findall(r"^rtl/.*\.v$", (release / "paths.txt").read_text(), re.MULTILINE)
    for top in TOPS:
        command = ["iverilog", "-t", "null", "-s", top, *files]
        if subprocess.run(command, cwd=root, check=False).returncode != 0:
            yield f"{top} does not build from the released files alone"


def main() -> int:
    """Check or record one part, and return the exit status."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["ports", "commands", "paths"])
    for name in ("release", "checkout", "build"):
        parser.add_argument(name, type=lambda word: Path(word).resolve())
    parser.add_argument("--record", action="store_true")
    given = parser.parse_args()

    if given.part == "paths":
        problems = list(missing_paths(given.release, given.checkout, given.build))
        problems += unbuilt_tops(given.release, given.checkout)
    else:
        ports = given.part == "ports"
        found = read_tops(given.checkout) if ports else run_commands(given.release, given.build)
        record = given.release / f"{given.part}.json"
        if given.record and isinstance(found, dict):
            lines = [f"{json.dumps(key)}: {json.dumps(value)}" for key, value in found.items()]
            record.write_text("{\n" + ",\n".join(lines) + "\n}\n")
        problems = list(breaches(json.loads(record.read_text()), found, given.part))
    print("\n".join(problems) or f"The {given.part} of {given.release.name} are kept.")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
