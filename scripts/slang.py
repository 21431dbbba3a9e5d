"""Elaborate each top with slang, a front end that shares nothing with the others, as Verilog-2005.

Its default warnings are errors.
"""

import shlex
import sys
from pathlib import Path

from pyslang.driver import Driver

ROOT = Path(__file__).resolve().parent.parent
SMALLEST = "-GFIFO_DEPTH=1 -GFIXED_TIMING=1 -GENABLE_SPI=0 -GENABLE_UART=0 -GENABLE_I2C=0"
SERIAL_PANELS = [("nhd-c0216cz", "spi"), ("nhd-0216s3z", "uart"), ("nhd-0216s3z", "i2c")]


def builds() -> list[str]:
    """The arguments of each elaboration."""
    tops = [f"--top {path.stem}" for path in sorted(ROOT.glob("rtl/bus/*.v"))]
    texts = [f"""'-GPANEL="{panel}"' '-GLINK="{link}"'""" for panel, link in SERIAL_PANELS]
    return [
        *tops,
        f"--top lcdbus_wb {SMALLEST}",
        "--top lcdbus_wb -GFIFO_DEPTH=1024 -GCLK_HZ=200000000",
        *(f"--top lcdbus_text {each}" for each in ["", *texts]),
        "--top lcdbus_console",
        """--top lcdbus_console '-GPANEL="hd44780-20x4"'""",
        "--top lcdbus_number",
        "--top lcdbus_number -GWIDTH=40 -GSIGNED=1 -GPLACES=2",
        "--top lcdbus_soc_memory",
    ]


def elaborates(arguments: str) -> bool:
    """Run slang once; it prints its own complaints."""
    sources = [*sorted(ROOT.glob("rtl/*/*.v")), ROOT / "tb/soc/rtl/lcdbus_soc_memory.v"]
    command = f"slang --std 1364-2005 -Werror {arguments} {shlex.join(map(str, sources))}"
    driver = Driver()
    driver.addStandardArgs()
    return bool(
        driver.parseCommandLine(command)
        and driver.processOptions()
        and driver.parseAllSources()
        and driver.runFullCompilation(quiet=True)
    )


def main() -> int:
    """Try every build, and return the exit status."""
    failed = [arguments for arguments in builds() if not elaborates(arguments)]
    for arguments in failed:
        print(f"slang refuses {arguments}", file=sys.stderr)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
