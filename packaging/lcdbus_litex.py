"""lcdbus for LiteX: `add_lcdbus(soc, platform.request("lcd"))`."""

# LiteX and Migen carry no types.
# mypy: disable-error-code="import-untyped", allow-subclassing-any

import math
from pathlib import Path
from types import SimpleNamespace

from litex.build.generic_platform import GenericPlatform
from litex.gen import LiteXModule
from litex.soc.integration.soc import SoC, SoCRegion
from litex.soc.interconnect import wishbone
from migen import Cat, ClockSignal, Constant, Instance, Record, ResetSignal, Signal
from migen.fhdl.specials import Tristate

RTL = Path(__file__).resolve().parent.parent / "rtl"
WINDOW_BYTES = 64

# For each engine, the pads that it needs and those that it can use as well.
LINKS = {
    "PARALLEL": ({"e", "rs", "db"}, {"rw"}),
    "SPI": ({"cs_n", "clk", "mosi"}, {"spi_rs"}),
    "UART": ({"tx"}, set()),
    "I2C": ({"scl", "sda"}, set()),
}
OUTPUTS = {
    "e": "lcd_e_o",
    "rs": "lcd_rs_o",
    "rw": "lcd_rw_o",
    "cs_n": "lcd_spi_cs_n_o",
    "clk": "lcd_spi_sck_o",
    "mosi": "lcd_spi_sdo_o",
    "spi_rs": "lcd_spi_rs_o",
    "rst_n": "lcd_rst_n_o",
    "tx": "lcd_uart_tx_o",
    "backlight": "lcd_backlight_o",
}


def engines_for(pads: Record) -> set[str]:
    """The engines that the pads call for. Raises ValueError if any pad would be left unused."""
    widths = {name: len(getattr(pads, name)) for name, *_ in getattr(pads, "layout", [])}
    known = {*OUTPUTS, "db", "scl", "sda"}
    for name, width in widths.items():
        if name not in known:
            raise ValueError(f"lcdbus has no pad {name}; it has {', '.join(sorted(known))}")
        if width not in ((4, 8) if name == "db" else (1,)):
            raise ValueError(f"the pad {name} has {width} pins; db has 4 or 8, and the others 1")
    engines = set()
    for link, (needed, optional) in LINKS.items():
        if (needed | optional) & widths.keys():
            if missing := needed - widths.keys():
                raise ValueError(f"the {link} link also needs {', '.join(sorted(missing))}")
            engines.add(link)
    if "rst_n" in widths and not engines & {"SPI", "I2C"}:
        raise ValueError("the pad rst_n is an ST7032's, and needs the pads of SPI or of I2C")
    if not engines:
        raise ValueError("the pads hold the subsignals of no link")
    return engines


class Lcdbus(LiteXModule):
    """lcdbus_wb in the sys clock domain, with the engines that `pads` has pins for."""

    def __init__(
        self,
        platform: GenericPlatform,
        pads: Record,
        clk_freq: float,
        *,
        fifo_depth: int = 64,
        fixed_timing: bool = False,
    ) -> None:
        if not 1e6 <= clk_freq <= 200e6:
            raise ValueError(f"the clock is {clk_freq} Hz; lcdbus needs 1 to 200 MHz")
        if fifo_depth not in [1 << n for n in range(11)]:
            raise ValueError(f"fifo_depth is {fifo_depth}; it must be a power of two up to 1024")
        engines = engines_for(pads)
        sources = sorted(RTL.glob("*/*.v"))
        if not sources:
            raise FileNotFoundError(f"{RTL} holds no Verilog; import this file from where it ships")
        for source in sources:
            platform.add_source(str(source))

        self.bus = wishbone.Interface(data_width=32, address_width=32, addressing="word")
        # LiteX takes an interrupt from ev.irq. An EventManager would add a second mask, which the
        # driver does not know.
        self.ev = SimpleNamespace(irq=Signal(name="lcdbus_irq"))

        parameters = {
            "CLK_HZ": math.ceil(clk_freq),
            "FIFO_DEPTH": fifo_depth,
            "FIXED_TIMING": int(fixed_timing),
            **{f"ENABLE_{link}": int(link in engines) for link in LINKS},
        }
        outputs = {
            f"o_{port}": getattr(pads, pad) if hasattr(pads, pad) else Signal(name=port)
            for pad, port in OUTPUTS.items()
        }
        self.specials += Instance(
            "lcdbus_wb",
            **{f"p_{name}": Constant(value, 32) for name, value in parameters.items()},
            i_wb_clk_i=ClockSignal(),
            i_wb_rst_i=ResetSignal(),
            i_wb_cyc_i=self.bus.cyc,
            i_wb_stb_i=self.bus.stb,
            i_wb_we_i=self.bus.we,
            i_wb_adr_i=Cat(Constant(0, 2), self.bus.adr[:4]),
            i_wb_sel_i=self.bus.sel,
            i_wb_dat_i=self.bus.dat_w,
            o_wb_dat_o=self.bus.dat_r,
            o_wb_ack_o=self.bus.ack,
            o_wb_stall_o=Signal(name="lcdbus_stall"),
            o_irq_o=self.ev.irq,
            **outputs,
            **self._data_bus(pads),
            **self._open_drain(pads, "scl"),
            **self._open_drain(pads, "sda"),
        )

    def _data_bus(self, pads: Record) -> dict[str, Signal]:
        """Four pins are DB7 to DB4. With R/W tied low the panel never drives, so we always do."""
        out, enable, sensed = Signal(8), Signal(), Signal(8)
        if hasattr(pads, "db"):
            low = 8 - len(pads.db)
            if hasattr(pads, "rw"):
                self.specials += Tristate(pads.db, out[low:], enable, sensed[low:])
            else:
                self.comb += pads.db.eq(out[low:])
        return {"o_lcd_db_o": out, "o_lcd_db_oe_o": enable, "i_lcd_db_i": sensed}

    def _open_drain(self, pads: Record, line: str) -> dict[str, Signal]:
        pull_low, sensed = Signal(), Signal(reset=1)
        if hasattr(pads, line):
            self.specials += Tristate(getattr(pads, line), Constant(0), pull_low, sensed)
        return {f"o_lcd_{line}_oe_o": pull_low, f"i_lcd_{line}_i": sensed}


def free_origin(soc: SoC) -> int:
    """The first free I/O address. LiteX's own choice may be the CSRs', which it places last."""
    csrs = SoCRegion(origin=soc.mem_map["csr"], size=4 << soc.csr.address_width)
    taken = [csrs, *soc.bus.regions.values()]
    for space in soc.bus.io_regions.values():
        end = space.origin + space.size
        # With no CPU all addresses are for I/O, and memories added later take the low ones.
        origin = int(space.origin or end // 2)
        for region in sorted(taken, key=lambda region: region.origin):
            if region.origin < origin + WINDOW_BYTES and origin < region.origin + region.size_pow2:
                origin = region.origin + max(region.size_pow2, WINDOW_BYTES)
                origin -= origin % WINDOW_BYTES
        if origin + WINDOW_BYTES <= end:
            return origin
    raise ValueError("the SoC has no free I/O address for lcdbus; give `origin`")


def add_lcdbus(
    soc: SoC,
    pads: Record,
    *,
    name: str = "lcd",
    origin: int | None = None,
    fifo_depth: int = 64,
    fixed_timing: bool = False,
) -> Lcdbus:
    """Adds the peripheral, an uncached region and, if the CPU has them, an interrupt."""
    lcd = Lcdbus(
        soc.platform, pads, soc.sys_clk_freq, fifo_depth=fifo_depth, fixed_timing=fixed_timing
    )
    soc.add_module(name, lcd)
    if origin is None:
        origin = free_origin(soc)
    soc.bus.add_slave(name, lcd.bus, SoCRegion(origin=origin, size=WINDOW_BYTES, cached=False))
    if soc.irq.enabled:
        soc.irq.add(name, use_loc_if_exists=True)
    return lcd
