"""The LiteX wrapper picks engines from the pads, and refuses what it cannot wire."""

# mypy: disable-error-code="import-untyped, import-not-found"

import sys
import unittest
from pathlib import Path

from litex.build.generic_platform import GenericPlatform
from migen import Record, Signal

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
from lcdbus_litex import Lcdbus, engines_for


def pads(**widths: int) -> Record:
    return Record(list(widths.items()), name="pads")


class Wrapper(unittest.TestCase):
    def test_pads_choose_the_engines(self) -> None:
        self.assertEqual(engines_for(pads(e=1, rs=1, db=8, backlight=1)), {"PARALLEL"})
        self.assertEqual(engines_for(pads(cs_n=1, clk=1, mosi=1)), {"SPI"})
        self.assertEqual(engines_for(pads(tx=1, scl=1, sda=1)), {"UART", "I2C"})
        self.assertEqual(engines_for(pads(scl=1, sda=1, rst_n=1)), {"I2C"})

    def test_bad_pads_are_named(self) -> None:
        for bad, message in [
            (pads(en=1, rs=1, db=8), "no pad en"),
            (pads(e=1, rs=1, db=6), "db has 6 pins"),
            (pads(tx=2), "tx has 2 pins"),
            (pads(e=1, db=4), "PARALLEL link also needs rs"),
            (pads(tx=1, rst_n=1), "needs the pads of SPI or of I2C"),
            (pads(tx=1, spi_rs=1), "SPI link also needs clk, cs_n, mosi"),
            (pads(backlight=1), "no link"),
            (Signal(), "no link"),
        ]:
            with self.subTest(message), self.assertRaisesRegex(ValueError, message):
                engines_for(bad)

    def test_bad_parameters_are_named(self) -> None:
        platform = GenericPlatform("none", [], name="none")
        with self.assertRaisesRegex(ValueError, "1 to 200 MHz"):
            Lcdbus(platform, pads(tx=1), 250e6)
        with self.assertRaisesRegex(ValueError, "power of two"):
            Lcdbus(platform, pads(tx=1), 50e6, fifo_depth=48)


if __name__ == "__main__":
    unittest.main()
