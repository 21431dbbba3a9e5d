"""A VHDL package with a component for each top."""

from tops import NOTICE, Port, Top


def generic(name: str, default: int | str) -> tuple[str, str]:
    return name, f"integer := {default}" if isinstance(default, int) else f'string := "{default}"'


def port(each: Port) -> tuple[str, str]:
    kind = "std_logic" if each.left is None else f"std_logic_vector({each.left} downto 0)"
    if not each.is_input:
        return each.name, f"out {kind}"
    # The inputs of a link that is not used may be left open.
    idle = " := '1'" if each.left is None else " := (others => '1')"
    return each.name, f"in  {kind}{idle if each.name.startswith('lcd_') else ''}"


def clause(keyword: str, items: list[tuple[str, str]]) -> str:
    width = max(len(name) for name, _ in items)
    lines = ";\n".join(f"      {name:{width}} : {rest}" for name, rest in items)
    return f"    {keyword} (\n{lines}\n    );\n"


def component(top: Top) -> str:
    generics = clause("generic", [generic(*each) for each in top.parameters.items()])
    ports = clause("port", [port(each) for each in top.ports])
    return f"  component {top.name} is\n{generics}{ports}  end component;\n"


def package(tops: list[Top]) -> str:
    head = f"-- {NOTICE}\nlibrary ieee;\nuse ieee.std_logic_1164.all;\n\npackage lcdbus_pkg is\n"
    return head + "\n".join(map(component, tops)) + "end package;\n"
