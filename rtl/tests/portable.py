"""Refuses two forms that are legal Verilog-2005, and that tools still in use do not take.

ISE 14.7 rejects $clog2, and Quartus is reported to infer no RAM from a write to part of a word.
"""

import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SYNTHESIZED = ["rtl/*/*.v", "tb/soc/rtl/*.v", "constraints/**/*.v", "examples/hello/hello.v"]


def partly_written(source: Path) -> Iterator[str]:
    """Name each memory of a module that has a write whose bits are not all enabled together."""
    script = (
        f'read_verilog "{source}"; proc; opt_expr; opt_merge; opt_reduce; opt_clean; write_json'
    )
    printed = subprocess.run(["yosys", "-q", "-p", script], check=True, capture_output=True)
    for module in json.loads(printed.stdout)["modules"].values():
        for cell in module["cells"].values():
            if cell["type"].startswith("$memwr") and len(set(cell["connections"]["EN"])) > 1:
                yield cell["parameters"]["MEMID"].lstrip("\\")


def main() -> int:
    """Check every file that goes into an FPGA, and return the exit status."""
    problems = []
    for source in sorted(path for pattern in SYNTHESIZED for path in ROOT.glob(pattern)):
        name, text = source.relative_to(ROOT), source.read_text()
        if "$clog2" in text:
            problems.append(f"{name} uses $clog2")
        problems += [f"{name} writes part of a word of {ram}" for ram in partly_written(source)]
    print("\n".join(problems) or "Every file is portable.")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
