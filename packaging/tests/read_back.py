"""The SVD and IP-XACT files, read by parsers that are not ours, say what the SystemRDL says."""

# mypy: disable-error-code="import-untyped"

import unittest
from pathlib import Path
from typing import Any, NamedTuple

from cmsis_svd.parser import SVDParser
from peakrdl_ipxact.importer import IPXACTImporter
from systemrdl.compiler import RDLCompiler
from systemrdl.node import FieldNode

REGISTERS = Path(__file__).resolve().parents[2] / "rtl/registers"


class Field(NamedTuple):
    offset: int
    low: int
    width: int
    readable: bool
    writable: bool
    one_clears: bool
    reset: object
    encoding: dict[str, int]


def fields_of(compiler: RDLCompiler) -> dict[str, Field]:
    return {
        f"{node.parent.inst_name}.{node.inst_name}": Field(
            node.parent.absolute_address,
            node.low,
            node.width,
            node.is_sw_readable,
            node.is_sw_writable,
            bool(node.get_property("woclr")),
            node.get_property("reset"),
            {member.name: member.value for member in node.get_property("encode") or ()},
        )
        for node in compiler.elaborate().top.descendants()
        if isinstance(node, FieldNode)
    }


def svd_field(register: Any, field: Any) -> Field:
    def bits(word: int) -> int:
        return int(word >> field.bit_offset & (1 << field.bit_width) - 1)

    effect = field.modified_write_values
    return Field(
        register.address_offset,
        field.bit_offset,
        field.bit_width,
        "read" in field.access.value,
        "write" in field.access.value,
        effect is not None and effect.value == "oneToClear",
        bits(register.reset_value) if bits(register.reset_mask) else None,
        {
            m.name: m.value
            for group in field.enumerated_values or ()
            for m in group.enumerated_values
        },
    )


class ReadBack(unittest.TestCase):
    maxDiff = None

    def setUp(self) -> None:
        compiler = RDLCompiler()
        compiler.compile_file(str(REGISTERS / "lcdbus.rdl"))
        self.described = fields_of(compiler)
        self.assertEqual(self.described["STATUS.NACK"], (0x14, 7, 1, True, True, True, 0, {}))

    def test_svd_fits_the_schema_and_the_description(self) -> None:
        parser = SVDParser.for_xml_file(REGISTERS / "generated/lcdbus.svd")
        (peripheral,) = parser.get_device(xml_validation=True).get_peripherals()
        found = {
            f"{register.name}.{field.name}": svd_field(register, field)
            for register in peripheral.get_registers()
            for field in register.get_fields()
        }
        self.assertEqual(found, self.described)

    def test_ip_xact_fits_the_description(self) -> None:
        compiler = RDLCompiler()
        IPXACTImporter(compiler).import_file(str(REGISTERS / "generated/lcdbus.xml"))
        self.assertEqual(fields_of(compiler), self.described)


if __name__ == "__main__":
    unittest.main()
