"""The tops as their Verilog declares them, and what their ports mean to other tools."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pyslang.syntax import SyntaxTree

ROOT = Path(__file__).resolve().parents[2]
NOTICE = "Generated from the RTL by scripts/vendors/generate.py. Do not edit."
INTERRUPT = "irq_o"
NO_CPU = ["lcdbus_text", "lcdbus_console", "lcdbus_number"]


@dataclass(frozen=True)
class Bus:
    """A bus top's interface. A port's logical name is what follows the prefix, in capitals."""

    name: str  # of the interface, and its ports' prefix
    clock: str
    reset: str
    definition: str  # the IP-XACT bus definition, as VENDOR:LIBRARY:NAME:VERSION
    renamed: dict[str, str] = field(default_factory=dict)

    def logical_name(self, port: str) -> str | None:
        if not port.startswith(self.name + "_") or port in (self.clock, self.reset):
            return None
        name = port.removeprefix(self.name + "_").upper()
        return self.renamed.get(name, name)


# Arm publishes the definitions of its buses. Those of the other two are ours, in name alone.
BUSES = {
    "lcdbus_ahb": Bus(
        "s_ahb", "hclk", "hresetn", "amba.com:AMBA3:AHBLiteTarget:r2p0_0", {"HSEL": "HSELx"}
    ),
    "lcdbus_apb": Bus("s_apb", "pclk", "presetn", "amba.com:AMBA4:APB4:r0p0_0", {"PSEL": "PSELx"}),
    "lcdbus_avalon": Bus("avs", "clk", "reset", "lcdbus:bus:avalon_mm:1.0"),
    "lcdbus_axil": Bus("s_axil", "aclk", "aresetn", "amba.com:AMBA4:AXI4:r0p0_0"),
    "lcdbus_wb": Bus("wb", "wb_clk_i", "wb_rst_i", "lcdbus:bus:wishbone:B4"),
}

DESCRIPTIONS = {
    "CLK_HZ": "The clock's rate, from 1 to 200 MHz",
    "ENABLE_PARALLEL": "0 leaves the parallel engine out",
    "ENABLE_SPI": "0 leaves the SPI engine out",
    "ENABLE_UART": "0 leaves the UART engine out",
    "ENABLE_I2C": "0 leaves the I2C engine out",
    "FIFO_DEPTH": "A power of two up to 1024; 1 uses no RAM",
    "FIXED_TIMING": "1 makes the timing registers constants",
}


@dataclass(frozen=True)
class Port:
    name: str
    is_input: bool
    left: str | None  # of a vector, whose right is 0: a number, or a sum of parameters

    @property
    def width(self) -> int:
        return int(self.left or 0) + 1


@dataclass(frozen=True)
class Top:
    name: str
    parameters: dict[str, int | str]
    ports: list[Port]


def read_port(syntax: Any) -> Port:
    ranges = [
        str(each.specifier.selector.left).strip() for each in syntax.header.dataType.dimensions
    ]
    is_input = syntax.header.direction.valueText == "input"
    return Port(syntax.declarator.name.value, is_input, ranges[0] if ranges else None)


def read_default(syntax: Any) -> int | str:
    text = str(syntax.initializer.expr).strip()
    return text.strip('"') if text.startswith('"') else int(text)


def read_top(name: str) -> Top:
    (path,) = ROOT.glob(f"rtl/*/{name}.v")
    tree = SyntaxTree.fromFile(str(path))
    root: Any = tree.root
    header = root.header if hasattr(root, "header") else root.members[0].header
    # The lists have their commas in them.
    parameters = [
        each.declarators[0]
        for each in header.parameters.declarations
        if hasattr(each, "declarators")
    ]
    ports = [read_port(each) for each in header.ports.ports if hasattr(each, "declarator")]
    return Top(name, {each.name.value: read_default(each) for each in parameters}, ports)


def sources(top: str) -> list[str]:
    """A bus top's files, as packaging/generated/ reaches them; its own is the last."""
    shared = [*sorted(ROOT.glob("rtl/core/*.v")), *sorted(ROOT.glob("rtl/engines/*.v"))]
    return [f"../../{path.relative_to(ROOT)}" for path in [*shared, ROOT / f"rtl/bus/{top}.v"]]


def version() -> str:
    found = re.search(r"project\(lcdbus VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())
    assert found is not None
    return found[1]
