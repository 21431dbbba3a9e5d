"""Today's FuseSoC core under the versions of earlier releases.

A core that depends on ::lcdbus:0.1.0 takes no other version, and FuseSoC has no aliases. These
files stand beside lcdbus.core, because a core's sources must be under its own folder.
"""

from tops import NOTICE, ROOT, version

EARLIER_RELEASES = ["0.1.0"]


def core_as(release: str) -> str:
    text = (ROOT / "lcdbus.core").read_text(encoding="utf-8")
    name = f"name: ::lcdbus:{version()}\n"
    if name not in text:
        raise ValueError(f"lcdbus.core lacks the version of CMakeLists.txt, {version()}")
    return text.replace(
        name,
        f"# {NOTICE}\n# This is lcdbus.core, for those who ask for {release}.\n"
        f"name: ::lcdbus:{release}\n",
    )
