#!/usr/bin/env python3
"""Generates every file that derives from rtl/registers/lcdbus.rdl; --check fails on drift."""

import argparse
import re
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from xml.etree import ElementTree

from peakrdl_cheader.exporter import CHeaderExporter
from peakrdl_ipxact.exporter import IPXACTExporter  # type: ignore[import-untyped]
from systemrdl.compiler import RDLCompiler
from systemrdl.node import AddrmapNode, FieldNode, RegNode

ROOT = Path(__file__).resolve().parent.parent
SOURCE = "rtl/registers/lcdbus.rdl"
NOTICE = f"Generated from {SOURCE} by scripts/registers.py. Do not edit."
WINDOW_BYTES = 64
SVD_BASE = 0x8000_0000  # SVD has no relative addresses; this is the base of the guide's examples
SVD_ACCESS = {"r": "read-only", "w": "write-only", "rw": "read-write", "rw1c": "read-write"}


def exported(name: str, export: Callable[[str], None]) -> str:
    """Returns the text of the file that a PeakRDL exporter writes."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / name
        export(str(path))
        return path.read_text(encoding="utf-8")


def access(field: FieldNode) -> str:
    if field.get_property("onwrite"):
        return "rw1c"
    return ("r" if field.is_sw_readable else "") + ("w" if field.is_sw_writable else "")


def reset(field: FieldNode) -> int | None:
    value = field.get_property("reset")
    return value if isinstance(value, int) else None


def c_header(top: AddrmapNode) -> str:
    """PeakRDL's header, made freestanding, with the offsets and encodings that it leaves out."""
    text = exported("lcdbus_registers.h", lambda path: CHeaderExporter().export(top, path))
    # A bare cross compiler has no <assert.h>. On a CPU without misaligned access, a packed
    # struct is written byte by byte, which the peripheral refuses.
    text = re.sub(
        r"#include <assert.h>\n|\nstatic_assert.*\n|__attribute__ .*__packed__\)\) ", "", text
    )
    text = text.replace("} lcdbus_t;", "} lcdbus_registers_t;")
    extra = ["// Byte offsets and encodings"]
    for register in top.registers():
        prefix = f"#define LCDBUS__{register.inst_name}"
        extra.append(f"{prefix}_offset {register.address_offset:#x}")
        for field in register.fields():
            for member in field.get_property("encode") or ():
                extra.append(f"{prefix}__{field.inst_name}__{member.name} {member.value}")
    text = text.replace("// addrmap", "\n".join(extra) + "\n\n// addrmap")
    return f"// {NOTICE}\n{text.rstrip()}\n"


def manual(top: AddrmapNode) -> str:
    """One table a register. PeakRDL's Markdown exporter leaves encodings out, so it is not used."""
    lines = [f"<!-- {NOTICE} -->", "# Registers", "", str(top.get_property("desc")), ""]
    lines += ["| Offset | Register | Purpose |", "|---|---|---|"]
    for register in top.registers():
        name, purpose = register.inst_name, register.get_property("name")
        lines.append(f"| {register.address_offset:#04x} | [{name}](#{name.lower()}) | {purpose} |")
    for register in top.registers():
        lines += ["", f"## {register.inst_name}", ""]
        if description := register.get_property("desc"):
            lines += [description, ""]
        lines += ["| Bits | Field | Access | Reset | Meaning |", "|---|---|---|---|---|"]
        encodings = []
        for field in register.fields():
            bits = f"{field.high}:{field.low}" if field.width > 1 else str(field.low)
            value = reset(field)
            shown = "" if value is None else f"{value:#x}" if value > 9 else str(value)
            cells = [bits, field.inst_name, access(field), shown, str(field.get_property("desc"))]
            lines.append(f"| {' | '.join(cells)} |")
            if encoding := field.get_property("encode"):
                encodings += ["", f"| {field.inst_name} | Name | Meaning |", "|---|---|---|"]
                encodings += [f"| {m.value} | {m.name} | {m.rdl_desc} |" for m in encoding]
        lines += encodings
    return "\n".join(lines) + "\n"


def field_table(top: AddrmapNode) -> str:
    """Rows of {name, offset, mask, access, has reset, reset} for the register test."""
    lines = [f"// {NOTICE}"]
    for register in top.registers():
        for field in register.fields():
            mask = ((1 << field.width) - 1) << field.low
            value = reset(field)
            lines.append(
                f'{{"{register.inst_name}.{field.inst_name}", {register.address_offset:#x}, '
                f'{mask:#x}, "{access(field)}", {str(value is not None).lower()}, '
                f"{(value or 0) << field.low:#x}}},"
            )
    return "\n".join(lines) + "\n"


def map_version(top: AddrmapNode) -> str:
    """What the VERSION register reads, as MAJOR.MINOR."""
    register = top.get_child_by_name("VERSION")
    assert isinstance(register, RegNode)
    values = {field.inst_name: reset(field) for field in register.fields()}
    return f"{values['MAJOR']}.{values['MINOR']}"


def ip_xact(top: AddrmapNode) -> str:
    """The memory map as an IEEE 1685-2014 component."""
    exporter = IPXACTExporter(vendor="lcdbus", library="lcdbus", version=map_version(top))
    text = exported("lcdbus.xml", lambda path: exporter.export(top, path))
    return text.replace("?>\n", f"?>\n<!-- {NOTICE} -->\n", 1)


def element(parent: ElementTree.Element, tag: str, **children: object) -> ElementTree.Element:
    """Appends an element, with one child of plain text for each keyword that is not None."""
    node = ElementTree.SubElement(parent, tag)
    return with_text(node, **children)


def with_text(node: ElementTree.Element, **children: object) -> ElementTree.Element:
    for tag, text in children.items():
        if text is not None:
            ElementTree.SubElement(node, tag).text = str(text)
    return node


def svd_field(parent: ElementTree.Element, field: FieldNode) -> None:
    node = element(
        parent,
        "field",
        name=field.inst_name,
        description=field.get_property("desc"),
        bitOffset=field.low,
        bitWidth=field.width,
        access=SVD_ACCESS[access(field)],
        modifiedWriteValues="oneToClear" if access(field) == "rw1c" else None,
    )
    if encoding := field.get_property("encode"):
        values = element(node, "enumeratedValues")
        for m in encoding:
            element(values, "enumeratedValue", name=m.name, description=m.rdl_desc, value=m.value)


def svd_register(parent: ElementTree.Element, register: RegNode) -> None:
    known = [(field, value) for field in register.fields() if (value := reset(field)) is not None]
    unknown = [field for field in register.fields() if reset(field) is None]
    purpose = [register.get_property("name"), register.get_property("desc")]
    node = element(
        parent,
        "register",
        name=register.inst_name,
        description=". ".join(filter(None, purpose)),
        addressOffset=f"{register.address_offset:#04x}",
        access=SVD_ACCESS["r" * register.has_sw_readable + "w" * register.has_sw_writable],
        resetValue=f"{sum(value << field.low for field, value in known):#010x}",
        resetMask=f"{0xFFFFFFFF - sum((1 << f.width) - 1 << f.low for f in unknown):#010x}",
    )
    fields = element(node, "fields")
    for field in register.fields():
        svd_field(fields, field)


def svd(top: AddrmapNode) -> str:
    """A CMSIS-SVD device of one peripheral. The schema fixes the order of the elements."""
    device = with_text(
        ElementTree.Element("device", schemaVersion="1.1"),
        name=top.inst_name,
        version=map_version(top),
        description=top.get_property("name"),
        addressUnitBits=8,
        width=32,
        size=32,
    )
    peripheral = element(
        element(device, "peripherals"),
        "peripheral",
        name=top.inst_name.upper(),
        description=top.get_property("desc"),
        baseAddress=f"{SVD_BASE:#x}",
    )
    element(peripheral, "addressBlock", offset=0, size=f"{WINDOW_BYTES:#x}", usage="registers")
    registers = element(peripheral, "registers")
    for register in top.registers():
        svd_register(registers, register)
    ElementTree.indent(device)
    body = ElementTree.tostring(device, encoding="unicode")
    return f'<?xml version="1.0" encoding="utf-8"?>\n<!-- {NOTICE} -->\n{body}\n'


OUTPUTS: dict[str, Callable[[AddrmapNode], str]] = {
    "sw/include/lcdbus/generated/lcdbus_registers.h": c_header,
    "docs/registers.md": manual,
    "tb/tests/generated/register_fields.inc": field_table,
    "rtl/registers/generated/lcdbus.xml": ip_xact,
    "rtl/registers/generated/lcdbus.svd": svd,
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="compare, and write nothing")
    check = parser.parse_args().check

    compiler = RDLCompiler()
    compiler.compile_file(str(ROOT / SOURCE))
    top = compiler.elaborate().top
    stale = []
    for name, generate in OUTPUTS.items():
        path, text = ROOT / name, generate(top)
        if not check:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        elif not path.exists() or path.read_text(encoding="utf-8") != text:
            stale.append(name)
    if stale:
        print(f"out of date: {', '.join(stale)}; run `make registers`", file=sys.stderr)
    return 1 if stale else 0


if __name__ == "__main__":
    sys.exit(main())
