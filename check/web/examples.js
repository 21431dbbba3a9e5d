// The built-in examples: dumps of a small host on four wires, each with a mistake that people make.

/**
 * @typedef {object} Mistakes
 * @property {number} [pulse] of E, in nanoseconds
 * @property {number} [clearWait]
 * @property {boolean} [crossed] DB6 and DB7
 */

/** @type {{ file: string, title: string, about: string, mistakes: Mistakes }[]} */
const EXAMPLES = [
  { file: "healthy.vcd", title: "A healthy display",
    about: "A countdown, and the margin of each time", mistakes: {} },
  { file: "no-wait.vcd", title: "The first letters are missing",
    about: "The host does not wait after a clear", mistakes: { clearWait: 1.3e6 } },
  { file: "crossed.vcd", title: "The glass stays blank",
    about: "Two data wires are crossed", mistakes: { crossed: true } },
  { file: "short-pulse.vcd", title: "It works on some modules only",
    about: "The pulse of E is too short", mistakes: { pulse: 160 } },
];

/** @param {Mistakes} mistakes */
function exampleDump({ pulse = 600, clearWait = 2e6, crossed = false }) {
  const lines = [
    "$timescale 1 ns $end $scope module board $end",
    "$var wire 1 e lcd_e $end $var wire 1 r lcd_rs $end $var wire 4 d lcd_db [7:4] $end",
    "$upscope $end $enddefinitions $end",
    "#0 0e 0r b0000 d",
  ];
  let time = 50e6;

  /** @type {(rs: number, value: number, wait: number) => void} */
  const nibble = (rs, value, wait) => {
    const bits = value.toString(2).padStart(4, "0");
    const wires = crossed ? bits[1] + bits[0] + bits.slice(2) : bits;
    lines.push(`#${time} ${rs}r b${wires} d`, `#${time + 200} 1e`, `#${time + 200 + pulse} 0e`);
    time += 200 + pulse + wait;
  };
  /** @type {(rs: number, value: number, wait?: number) => void} */
  const send = (rs, value, wait = 60e3) => {
    nibble(rs, value >> 4, 1000);
    nibble(rs, value & 15, wait);
  };
  /** @param {string} text */
  const print = (text) => [...text].forEach((letter) => send(1, letter.charCodeAt(0)));

  for (const value of [3, 3, 3, 2]) nibble(0, value, 5e6);
  for (const value of [0x28, 0x0c, 0x06]) send(0, value);
  send(0, 0x01, clearWait);
  print("Hello, world!");
  for (const row of ["Launch in 3", "Launch in 2", "Launch in 1", "Lift-off!  "]) {
    send(0, 0xc0);
    print(row);
    time += 100e6;
  }
  return `${lines.join("\n")}\n#${time}\n`;
}
