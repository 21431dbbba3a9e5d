#!/usr/bin/env python3
"""Mutation testing: would the tests notice a wrong gate anywhere in lcdbus_wb?

Yosys puts every mutant in one netlist, behind a selector, so there is one build. The tests then run
once a mutant. One that survives is excused only if it is proved to behave as the original does.
"""

import argparse
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SOURCES = " ".join(map(str, sorted(ROOT.glob("rtl/*/*.v"))))
READ = f"read_verilog {SOURCES}; prep -flatten -top lcdbus_wb"
TARGET = 0.95
# The tests that aim at the RTL, quickest first, since most mutants fall to those. The driver's and
# the model's tests would add hours.
SLOW = "*AWaitLasts*:*FreeCounts*:*AFullQueue*:*AStepIs*:*ATickIs*:*I2cAddress*"
QUICK = [f"Registers.*:Contract.*:Wishbone/*-{SLOW}", f"*ParallelEngine*0216bz*:I2c*:{SLOW}"]
THOROUGH = ["Faults*-*ResetAtEvery*c0216cz*:*ResetAtEvery*s3z*", "*ResetAtEvery*s3z*"]


def yosys(script: str) -> None:
    subprocess.run(["yosys", "-q", "-p", script], check=True)


def keep_initial_values(original: Path, mutated: Path) -> None:
    """Yosys keeps a flip-flop's initial value on its output's wire, and a mutant there takes that
    wire over. This puts the value on whatever the flip-flop drives now."""
    before = json.loads(original.read_text())["modules"]["lcdbus_wb"]
    design = json.loads(mutated.read_text())
    after = design["modules"]["lcdbus_wb"]
    values = {
        bit: value
        for net in before["netnames"].values()
        for bit, value in zip(
            net["bits"], reversed(net["attributes"].get("init", "")), strict=False
        )
    }
    for net in after["netnames"].values():
        net["attributes"].pop("init", None)
    for name, cell in before["cells"].items():
        if initial := "".join(values.get(bit, "x") for bit in cell["connections"].get("Q", [])):
            bits = after["cells"][name]["connections"]["Q"]
            after["netnames"][f"{name}_q"] = {"bits": bits, "attributes": {"init": initial[::-1]}}
    mutated.write_text(json.dumps(design))


def build(work: Path, count: int, seed: int) -> list[str]:
    """Builds the tests on a netlist with `count` mutants, and gives the command for each."""
    listing, netlist = work / "mutants.ys", work / "mutants.v"
    yosys(f"{READ}; mutate -list {count} -seed {seed} -ctrl mutant 16 1 -o {listing}")
    original, mutated = work / "original.json", work / "mutants.json"
    yosys(f"{READ}; write_json {original}; script {listing}; write_json {mutated}")
    keep_initial_values(original, mutated)
    yosys(f"read_json {mutated}; opt_clean -purge; write_verilog -noattr {netlist}")
    # The selector stops being a port, so that the harness sees the module that it knows.
    text = re.sub(r"(?s)(module lcdbus_wb\(.*?), mutant\b", r"\1", netlist.read_text(), count=1)
    selector = 'reg [15:0] mutant;\n  initial mutant = $c16("atoi(getenv(\\"LCDBUS_MUTANT\\"))");'
    netlist.write_text(
        re.sub(r"input \[15:0\] mutant;(\s*wire \[15:0\] mutant;)?", lambda _: selector, text)
    )
    options = ["-DLCDBUS_BUILD_TESTS=ON", "-DLCDBUS_SANITIZE=OFF", f"-DLCDBUS_MUTANTS={netlist}"]
    subprocess.run(
        ["cmake", "-S", ROOT, "-B", work, "-G", "Ninja", "--log-level=WARNING", *options],
        check=True,
    )
    subprocess.run(["cmake", "--build", work, "--target", "lcdbus_tb_system_tests"], check=True)
    return [re.sub(r" -ctrl mutant 16 \d+", "", line) for line in listing.read_text().splitlines()]


def passes(work: Path, mutant: int, stage: str, seconds: int) -> bool:
    """Running out of processor time is a failure too: the mutant hangs the peripheral."""
    tests = [str(work / "tb/tests/lcdbus_tb_system_tests"), f"--gtest_filter={stage}"]
    command = ["prlimit", f"--cpu={seconds}", "--core=0", *tests, "--gtest_break_on_failure"]
    environment = {**os.environ, "LCDBUS_MUTANT": str(mutant)}
    return (
        subprocess.run(command, env=environment, capture_output=True, check=False).returncode == 0
    )


def time_limit(work: Path, stage: str) -> int:
    """Twice what a stage takes with no mutant, and a little more."""
    before = os.times().children_user
    if not passes(work, 0, stage, 3600):
        sys.exit(f"with no mutant selected, {stage} fails")
    return round(2 * (os.times().children_user - before)) + 2


def is_equivalent(work: Path, mutant: int, mutation: str) -> bool:
    """Whether no sequence of inputs after a reset tells the mutant from the original."""
    circuit = work / f"miter{mutant}.aig"
    yosys(
        f"{READ}; copy lcdbus_wb lcdbus_original; {mutation}; "
        f"read_verilog -sv {ROOT}/tb/mutate/lcdbus_miter.sv; prep -flatten -top lcdbus_miter; "
        "opt_merge; memory; techmap; opt -fast; dffunmap; aigmap; setundef -zero -init -undriven; "
        f"opt_clean; write_aiger -zinit {circuit}"
    )
    script = f"read_aiger {circuit}; strash; lcorr; scorr; dc2; pdr -T 10"
    output = subprocess.run(
        ["prlimit", "--cpu=60", "yosys-abc", "-c", script],
        capture_output=True,
        text=True,
        check=False,
    ).stdout
    circuit.unlink()
    return "Property proved" in output


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--work", type=Path, default=ROOT / "build/mutate")
    parser.add_argument("--count", type=int, default=220)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("only", type=int, nargs="*", help="try just these mutants again")
    arguments = parser.parse_args()
    work = arguments.work.resolve()
    work.mkdir(parents=True, exist_ok=True)
    mutations = build(work, arguments.count, arguments.seed)
    limits = {stage: time_limit(work, stage) for stage in QUICK + THOROUGH}

    def survives(mutant: int, stages: list[str]) -> bool:
        return all(passes(work, mutant, stage, limits[stage]) for stage in stages)

    def judge(mutant: int) -> str:
        if not survives(mutant, QUICK):
            return "caught"
        equivalent = is_equivalent(work, mutant, mutations[mutant - 1])
        if not equivalent and not survives(mutant, THOROUGH):
            return "caught"
        verdict = "equivalent" if equivalent else "SURVIVED"
        print(f"{verdict} {mutant}: {mutations[mutant - 1].replace(f'{ROOT}/', '')}", flush=True)
        return verdict

    with ThreadPoolExecutor(arguments.jobs) as pool:
        verdicts = list(pool.map(judge, arguments.only or range(1, len(mutations) + 1)))
    caught, survived = verdicts.count("caught"), verdicts.count("SURVIVED")
    share = caught / max(caught + survived, 1)
    excused = verdicts.count("equivalent")
    print(f"{len(verdicts)} mutants: {excused} equivalent, {caught} caught, {survived} survived")
    print(f"Caught {share:.1%} of those that may change behaviour; the target is {TARGET:.0%}")
    return 0 if share >= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
