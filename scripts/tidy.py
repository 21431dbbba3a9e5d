"""Run clang-tidy on the given C and C++ files, a whole CMake target at a time.

Nearly all of clang-tidy's time goes into library headers. Including the sources of a target in
one unit pays for those headers once.
"""

import argparse
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CLANG_COMMANDS = Path("tidy", "compile_commands.json")
INCLUDE_FOLDERS = (".", "model/include", "sw/include")
INCLUDE = re.compile(r'^#include [<"](.+)[>"]', re.MULTILINE)


@dataclass(frozen=True)
class Target:
    """How the build compiles a set of sources."""

    objects: str
    flags: tuple[str, ...]
    suffix: str


@dataclass(frozen=True)
class Unit:
    """Files for one run. With no target, clang-tidy borrows the flags of a neighbouring file."""

    files: list[Path]
    target: Target | None


def for_clang(flags: list[str]) -> list[str]:
    """Leave out GCC's precompiled header and its tuning."""
    if "-Winvalid-pch" in flags:
        start = flags.index("-Winvalid-pch")
        flags = flags[:start] + flags[flags.index("-include", start) + 2 :]
    return [flag for flag in flags if not flag.startswith(("--param", "-ffold-"))]


def copy_commands_for_clang(build: Path) -> None:
    """Write the build's compile commands, as clang can take them, under CLANG_COMMANDS."""
    entries = json.loads((build / "compile_commands.json").read_text())
    for entry in entries:
        entry["command"] = shlex.join(for_clang(shlex.split(entry["command"])))
    (build / CLANG_COMMANDS).parent.mkdir(exist_ok=True)
    (build / CLANG_COMMANDS).write_text(json.dumps(entries))


def read_targets(build: Path) -> dict[Path, Target]:
    """Map each source to its first target, looking through CMake's unity files."""
    targets: dict[Path, Target] = {}
    for entry in json.loads((build / CLANG_COMMANDS).read_text()):
        file = Path(entry["file"])
        words = shlex.split(entry["command"])
        output = words.index("-o")
        target = Target(words[output + 1].split(".dir/")[0], tuple(words[1:output]), file.suffix)
        sources = INCLUDE.findall(file.read_text()) if file.parent.name == "Unity" else [file]
        for source in sources:
            targets.setdefault(Path(source).resolve(), target)
    return targets


def plan_units(files: list[Path], targets: dict[Path, Target]) -> list[Unit]:
    """Cover every file. A header gets a run of its own only if no other file includes it."""
    included = {name for file in files for name in INCLUDE.findall(file.read_text())}
    endings = tuple("/" + name.lstrip("./") for name in included)
    groups: dict[Target, list[Path]] = {}
    units = []
    for file in files:
        if file in targets:
            groups.setdefault(targets[file], []).append(file)
        elif not str(file).endswith(endings):
            units.append(Unit([file], None))
    units += [Unit(sources, target) for target, sources in groups.items()]
    return sorted(units, key=lambda unit: -sum(file.stat().st_size for file in unit.files))


def run_clang_tidy(unit: Unit, build: Path, reported: str) -> subprocess.CompletedProcess[str]:
    """Check one unit, and report on the files that match the pattern `reported`."""
    command = [
        "clang-tidy",
        "--quiet",
        f"--config-file={ROOT / '.clang-tidy'}",
        f"--header-filter={reported}",
    ]
    if all("tests" in file.relative_to(ROOT).parts for file in unit.files):
        # Following every path through GoogleTest's macros takes minutes and finds nothing.
        command.append("--checks=-clang-analyzer-*,-readability-function-cognitive-complexity")
    with tempfile.TemporaryDirectory() as folder:
        if unit.target is None:
            command += [f"--extra-arg-before=-I{ROOT / each}" for each in INCLUDE_FOLDERS]
            command += ["-p", str((build / CLANG_COMMANDS).parent), str(unit.files[0])]
        else:
            # The analyser enters included sources only from a file with UnifiedSource in its name.
            merged = Path(folder, "UnifiedSource" + unit.target.suffix)
            merged.write_text("".join(f'#include "{file}"  // NOLINT\n' for file in unit.files))
            command += [str(merged), "--", *unit.target.flags]
        return subprocess.run(command, cwd=build, capture_output=True, text=True, check=False)


def complaints(unit: Unit, build: Path, reported: str) -> str:
    """Return what clang-tidy holds against a unit, or nothing."""
    result = run_clang_tidy(unit, build, reported)
    if "[clang-diagnostic-error]" in result.stdout and len(unit.files) > 1:
        # Two sources may use the same file-local name, which is legal while they stay apart.
        half = len(unit.files) // 2
        parts = (unit.files[:half], unit.files[half:])
        return "".join(complaints(Unit(part, unit.target), build, reported) for part in parts)
    if result.returncode == 0:
        return ""
    return result.stdout or f"clang-tidy failed on {unit.files[0]}:\n{result.stderr}"


def main() -> int:
    """Check the files on the command line and return the exit status."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help="a finished build, with tests")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("files", type=Path, nargs="+")
    arguments = parser.parse_args()
    build = arguments.build.resolve()
    if not (build / "compile_commands.json").is_file():
        parser.error(f"{build} holds no compile_commands.json; run `make lint`, or set BUILD")
    copy_commands_for_clang(build)

    files = [file.resolve() for file in arguments.files]
    reported = "(" + "|".join(re.escape(str(file.relative_to(ROOT))) for file in files) + ")$"
    units = plan_units(files, read_targets(build))
    status = 0
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for text in pool.map(partial(complaints, build=build, reported=reported), units):
            if text:
                print(text, end="", flush=True)
                status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
