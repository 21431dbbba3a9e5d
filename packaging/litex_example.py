"""Elaborates a LiteX SoC of a PicoRV32 and three displays; writes its Verilog and C headers."""

# LiteX carries no types.
# mypy: disable-error-code="import-untyped"

import argparse
import os
from pathlib import Path

from lcdbus_litex import add_lcdbus
from litex.build.generic_platform import GenericPlatform, Pins, Subsignal
from litex.build.io import CRG
from litex.soc.integration import export
from litex.soc.integration.common import get_mem_data
from litex.soc.integration.soc_core import SoCCore


def subsignals(**widths: int) -> list[Subsignal]:
    return [Subsignal(name, Pins(width)) for name, width in widths.items()]


# A board's platform has pin names in place of these counts.
IO = [
    ("clk", 0, Pins(1)),
    ("lcd", 0, *subsignals(e=1, rs=1, rw=1, db=4, backlight=1)),
    ("cog", 0, *subsignals(cs_n=1, clk=1, mosi=1, spi_rs=1, rst_n=1)),
    ("bridge", 0, *subsignals(tx=1, scl=1, sda=1)),
]


def example_soc(firmware: Path | None) -> SoCCore:
    platform = GenericPlatform("example", IO, name="example")
    soc = SoCCore(
        platform,
        clk_freq=2_000_000,
        cpu_type="picorv32",
        cpu_variant="minimal",
        integrated_rom_size=0x1000,
        integrated_rom_init=get_mem_data(str(firmware), endianness="little") if firmware else [],
        with_uart=False,
    )
    soc.crg = CRG(platform.request("clk"))
    add_lcdbus(soc, platform.request("lcd"))
    add_lcdbus(soc, platform.request("cog"), name="cog", origin=0x9000_0000, fifo_depth=1)
    add_lcdbus(soc, platform.request("bridge"), name="bridge", fixed_timing=True)
    return soc


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where to write")
    parser.add_argument("--firmware", type=Path, help="a binary image for the ROM")
    arguments = parser.parse_args()

    soc = example_soc(arguments.firmware)
    soc.finalize()
    # LiteX's Builder writes the same files, but wants the packages of the BIOS too.
    (arguments.folder / "generated").mkdir(parents=True, exist_ok=True)
    os.chdir(arguments.folder)
    Path("generated/mem.h").write_text(export.get_mem_header(soc.mem_regions))
    Path("generated/soc.h").write_text(export.get_soc_header(soc.constants))
    soc.platform.get_verilog(soc.get_fragment(), name="example", regular_comb=False).write(
        "example.v"
    )
    Path("sources.txt").write_text("".join(f"{path}\n" for path, *_ in soc.platform.sources))


if __name__ == "__main__":
    main()
