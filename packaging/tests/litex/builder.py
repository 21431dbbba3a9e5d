"""LiteX's Builder makes a SoC with displays for a real FPGA, with a CPU and with none."""

# mypy: disable-error-code="import-untyped, import-not-found, no-untyped-def, no-untyped-call"

import itertools
import json
import logging
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from litex.build.generic_platform import Pins, Subsignal
from litex.build.io import CRG
from litex.build.lattice import LatticeiCE40Platform
from litex.soc.integration.builder import Builder
from litex.soc.integration.soc_core import SoCCore, SoCMini

ROOT = Path(__file__).resolve().parents[3]
sys.path.insert(0, str(ROOT / "packaging"))
from lcdbus_litex import add_lcdbus  # noqa: E402

IO = [
    ("clk", 0, Pins("J3")),
    ("serial", 0, Subsignal("rx", Pins("B10")), Subsignal("tx", Pins("B12"))),
    (
        "lcd",
        0,
        Subsignal("e", Pins("A1")),
        Subsignal("rs", Pins("A2")),
        Subsignal("db", Pins("B1 B2 B3 B4")),
    ),
    ("backpack", 0, Subsignal("scl", Pins("C1")), Subsignal("sda", Pins("C2"))),
]


class Built(unittest.TestCase):
    def setUp(self):
        logging.disable(logging.INFO)
        # Each SoC writes its addresses into its class.
        self.enterContext(mock.patch.dict(SoCCore.mem_map))
        self.platform = LatticeiCE40Platform("ice40-hx8k-ct256", IO, toolchain="icestorm")
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def build(self, soc):
        """Gives the base of each region, once none is seen to overlap another."""
        soc.crg = CRG(self.platform.request("clk"))
        Builder(soc, output_dir=self.folder, compile_software=False, compile_gateware=False).build(
            build_name="top"
        )
        regions = json.loads((self.folder / "csr.json").read_text())["memories"]
        spans = sorted((each["base"], each["base"] + each["size"]) for each in regions.values())
        for (_, end), (start, _) in itertools.pairwise(spans):
            self.assertLessEqual(end, start, regions)
        # The Builder's own script has every source file.
        script = (self.folder / "gateware/top.ys").read_text().split("synth_ice40")[0]
        subprocess.run(
            [
                "yosys",
                "-q",
                "-p",
                f"{script}\nread_verilog -lib +/ice40/cells_sim.v; hierarchy -check -top top",
            ],
            cwd=self.folder / "gateware",
            check=True,
        )
        return {name: each["base"] for name, each in regions.items()}

    def test_with_no_cpu_the_displays_keep_clear_of_the_csrs_and_of_later_memory(self):
        soc = SoCMini(self.platform, clk_freq=12_000_000)
        soc.add_uartbone()
        add_lcdbus(soc, self.platform.request("lcd"))
        add_lcdbus(soc, self.platform.request("backpack"), name="second")
        soc.add_ram("sram", origin=soc.mem_map["sram"], size=0x100)
        bases = self.build(soc)
        self.assertEqual(
            (bases["csr"], bases["lcd"], bases["second"]), (0, 0x8000_0000, 0x8000_0040)
        )

    def test_csrs_at_the_first_address_are_passed_over(self):
        class Soc(SoCMini):  # type: ignore[misc]
            mem_map = {"csr": 0x8000_0000}  # noqa: RUF012

        soc = Soc(self.platform, clk_freq=12_000_000)
        soc.add_uartbone()
        add_lcdbus(soc, self.platform.request("lcd"))
        self.assertEqual(self.build(soc)["lcd"], 0x8001_0000)

    def test_with_a_cpu_the_driver_compiles_against_its_headers(self):
        soc = SoCCore(
            self.platform, clk_freq=12_000_000, cpu_type="picorv32", integrated_rom_size=0x1000
        )
        add_lcdbus(soc, self.platform.request("lcd"))
        self.assertEqual(self.build(soc)["lcd"], 0x8000_0000)
        program = """
            #include <generated/mem.h>
            #include <generated/soc.h>
            #include "lcdbus/lcd.hpp"
            constexpr lcdbus::Hertz kClock{CONFIG_CLOCK_FREQUENCY};
            constexpr auto kSettings = configure(lcdbus::kGeneric16x2, kClock);
            lcdbus::Lcd<lcdbus::Mmio<LCD_BASE>, kSettings> lcd;
            static_assert(LCD_INTERRUPT < 32);
        """
        # LiteX's CXXFLAGS have the first standard, and the manual's line adds the second.
        flags = [
            "-std=c++11",
            "-std=c++17",
            "-march=rv32i",
            "-mabi=ilp32",
            "-ffreestanding",
            "-fsyntax-only",
        ]
        folders = [f"-I{self.folder}/software/include", f"-I{ROOT}/sw/include"]
        subprocess.run(
            ["riscv64-unknown-elf-g++", *flags, *folders, "-xc++", "-"],
            input=program,
            text=True,
            check=True,
        )


if __name__ == "__main__":
    unittest.main()
