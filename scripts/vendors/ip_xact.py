"""A bus top as an IEEE 1685-2014 component, with the memory map of the register description."""

from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from tops import BUSES, DESCRIPTIONS, INTERRUPT, NOTICE, ROOT, Top, sources, version

NAMESPACE = "http://www.accellera.org/XMLSchema/IPXACT/1685-2014"
REGISTERS = ROOT / "rtl/registers/generated/lcdbus.xml"
MEMORY_MAP = "lcdbus_mmap"

# The clock and the reset are members of Arm's buses, and of Wishbone.
CLOCKS_AND_RESETS = {
    "s_ahb": ("HCLK", "HRESETn"),
    "s_apb": ("PCLK", "PRESETn"),
    "s_axil": ("ACLK", "ARESETn"),
    "avs": ("CLK", "RESET"),
    "wb": ("CLK_I", "RST_I"),
}


def add(parent: Element, path: str, text: object = None, **attributes: str) -> Element:
    """Appends elements, each inside the one before, and gives the last."""
    for tag in path.split("/"):
        parent = ElementTree.SubElement(parent, f"{{{NAMESPACE}}}{tag}")
    parent.text = None if text is None else str(text)
    parent.attrib.update(attributes)
    return parent


def add_interface(
    interfaces: Element, name: str, definition: str, ports: dict[str, str]
) -> Element:
    """`ports` gives the port for each logical name."""
    vendor, library, bus, release = definition.split(":")
    interface = add(interfaces, "busInterface")
    add(interface, "name", name)
    add(interface, "busType", vendor=vendor, library=library, name=bus, version=release)
    abstraction = add(interface, "abstractionTypes/abstractionType")
    add(
        abstraction,
        "abstractionRef",
        vendor=vendor,
        library=library,
        name=f"{bus}_rtl",
        version=release,
    )
    maps = add(abstraction, "portMaps")
    for logical, physical in ports.items():
        port_map = add(maps, "portMap")
        add(port_map, "logicalPort/name", logical)
        add(port_map, "physicalPort/name", physical)
    return interface


def add_interfaces(component: Element, top: Top) -> None:
    bus = BUSES[top.name]
    ports = dict(zip(CLOCKS_AND_RESETS[bus.name], (bus.clock, bus.reset), strict=True))
    ports |= {name: port.name for port in top.ports if (name := bus.logical_name(port.name))}
    interfaces = add(component, "busInterfaces")
    target = add_interface(interfaces, bus.name, bus.definition, ports)
    add(target, "slave/memoryMapRef", memoryMapRef=MEMORY_MAP)
    interrupt = "spiritconsortium.org:busdef.interrupt:interrupt:1.0"
    add(add_interface(interfaces, "irq", interrupt, {"IRQ": INTERRUPT}), "master")


def add_model(component: Element, top: Top) -> None:
    model = add(component, "model")
    view = add(model, "views/view")
    add(view, "name", "rtl")
    add(view, "componentInstantiationRef", "verilog")

    verilog = add(model, "instantiations/componentInstantiation")
    add(verilog, "name", "verilog")
    add(verilog, "language", "verilog")
    add(verilog, "moduleName", top.name)
    parameters = add(verilog, "moduleParameters")
    for name, default in top.parameters.items():
        parameter = add(parameters, "moduleParameter", parameterId=name, resolve="user", type="int")
        add(parameter, "name", name)
        add(parameter, "description", DESCRIPTIONS[name])
        add(parameter, "value", default)
    add(verilog, "fileSetRef/localName", "rtl")

    ports = add(model, "ports")
    for port in top.ports:
        element = add(ports, "port")
        add(element, "name", port.name)
        wire = add(element, "wire")
        add(wire, "direction", "in" if port.is_input else "out")
        if port.left is not None:
            vector = add(wire, "vectors/vector")
            add(vector, "left", port.left)
            add(vector, "right", 0)


def component(top: Top) -> str:
    ElementTree.register_namespace("ipxact", NAMESPACE)
    root = Element(f"{{{NAMESPACE}}}component")
    for tag, text in {
        "vendor": "lcdbus",
        "library": "lcdbus",
        "name": top.name,
        "version": version(),
    }.items():
        add(root, tag, text)
    add_interfaces(root, top)
    root.extend(ElementTree.parse(REGISTERS).findall(f"{{{NAMESPACE}}}memoryMaps"))
    add_model(root, top)
    files = add(root, "fileSets/fileSet")
    add(files, "name", "rtl")
    for path in sources(top.name):
        file = add(files, "file")
        add(file, "name", path)
        add(file, "fileType", "verilogSource")
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<!-- {NOTICE} -->\n{body}\n'
