"""lcdbus_avalon for Platform Designer, after its Component Interface Tcl Reference."""

from tops import BUSES, DESCRIPTIONS, INTERRUPT, NOTICE, Port, Top, sources, version

# Each link's pins are a conduit, which exists while its engine does.
LINKS = {
    "spi": ("lcd_spi_",),
    "uart": ("lcd_uart_",),
    "i2c": ("lcd_scl_", "lcd_sda_"),
    "parallel": ("lcd_e_", "lcd_rs_", "lcd_rw_", "lcd_db_"),
}
RANGES = {"FIFO_DEPTH": " ".join(str(1 << n) for n in range(11))}

INTERFACES: dict[str, tuple[str, dict[str, str | int]]] = {
    "clock": ("clock", {}),
    "reset": ("reset", {"associatedClock": "clock", "synchronousEdges": "BOTH"}),
    "avs": (
        "avalon",
        {
            "associatedClock": "clock",
            "associatedReset": "reset",
            "addressUnits": "WORDS",
            "readLatency": 0,
            "readWaitTime": 0,
            "writeWaitTime": 0,
            "maximumPendingReadTransactions": 0,
        },
    ),
    "irq": (
        "interrupt",
        {
            "associatedClock": "clock",
            "associatedReset": "reset",
            "associatedAddressablePoint": "avs",
        },
    ),
    **{name: ("conduit", {}) for name in [*LINKS, "panel"]},
}

CALLBACK = """
proc elaborate {} {
  set hz [get_parameter_value CLK_HZ]
  if {$hz < 1000000 || $hz > 200000000} {
    send_message error "lcdbus needs a known clock rate of 1 to 200 MHz; this one is $hz Hz"
  }
  set_module_assignment embeddedsw.CMacro.CLK_HZ $hz
  set links 0
  foreach link {%s} {
    set built [get_parameter_value ENABLE_[string toupper $link]]
    set_interface_property $link ENABLED [expr {$built ? "true" : "false"}]
    incr links $built
  }
  if {$links == 0} {
    send_message error "enable at least one link"
  }
}
"""


def place_of(top: Top, port: Port) -> tuple[str, str]:
    """The port's interface, and its role there."""
    bus = BUSES[top.name]
    fixed = {bus.clock: ("clock", "clk"), bus.reset: ("reset", "reset"), INTERRUPT: ("irq", "irq")}
    if port.name in fixed:
        return fixed[port.name]
    if role := bus.logical_name(port.name):
        return bus.name, role.lower()
    link = next((name for name, starts in LINKS.items() if port.name.startswith(starts)), "panel")
    return link, port.name.removeprefix("lcd_").removeprefix(link + "_")


def parameter(name: str, default: int | str) -> list[str]:
    properties = {"HDL_PARAMETER": "true", "DESCRIPTION": f"{{{DESCRIPTIONS[name]}}}"}
    if name == "CLK_HZ":
        properties["SYSTEM_INFO"] = "{CLOCK_RATE clock}"
    else:
        properties["ALLOWED_RANGES"] = f"{{{RANGES.get(name, '0 1')}}}"
    lines = [f"set_parameter_property {name} {key} {value}" for key, value in properties.items()]
    return ["", f"add_parameter {name} INTEGER {default}", *lines]


def fileset(top: Top, kind: str) -> list[str]:
    files = [
        f"add_fileset_file {path.split('/')[-1]} VERILOG PATH {path}" for path in sources(top.name)
    ]
    files[-1] += " TOP_LEVEL_FILE"
    return [
        "",
        f'add_fileset {kind} {kind} "" ""',
        f"set_fileset_property {kind} TOP_LEVEL {top.name}",
        *files,
    ]


def interface(top: Top, name: str) -> list[str]:
    kind, properties = INTERFACES[name]
    lines = ["", f"add_interface {name} {kind} end"]
    lines += [f"set_interface_property {name} {key} {value}" for key, value in properties.items()]
    for port in top.ports:
        place, role = place_of(top, port)
        if place == name:
            direction = "Input" if port.is_input else "Output"
            lines.append(f"add_interface_port {name} {port.name} {role} {direction} {port.width}")
    return lines


def hw_tcl(top: Top) -> str:
    module = {
        "NAME": top.name,
        "VERSION": version(),
        "DISPLAY_NAME": '"lcdbus character LCD"',
        "GROUP": '"Peripherals/Display"',
        "ELABORATION_CALLBACK": "elaborate",
    }
    lines = [f"# {NOTICE}", "package require -exact qsys 14.0", ""]
    lines += [f"set_module_property {key} {value}" for key, value in module.items()]
    lines += fileset(top, "QUARTUS_SYNTH") + fileset(top, "SIM_VERILOG")
    lines += [line for each in top.parameters.items() for line in parameter(*each)]
    lines += [line for name in INTERFACES for line in interface(top, name)]
    return "\n".join(lines) + "\n" + CALLBACK % " ".join(LINKS)
