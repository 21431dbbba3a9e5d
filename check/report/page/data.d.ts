// The object that html.cpp writes into the page. Its times are in picoseconds, but those of `report`,
// which is what `--json` prints, are in nanoseconds. The scripts use nanoseconds.

interface PageData {
  subject: string;
  heading: string;
  totals: string;
  report: Report;
  /** The rules of the findings that explain the others. */
  causes: string[];
  screen: Glass;
  frames: Glass[];
  asides: { caption: string; glass: Glass }[];
  frameNotes: string[];
  pins: string[];
  end: number;
  instants: PackedRun[];
  transactions: PackedRun[];
  busyPeriods: PackedRun[];
  /** Other members name a text by its place in this list. */
  texts: string[];
}

interface Report {
  visible: boolean;
  verdict: string;
  findings: Finding[];
  tallies: { rule: string; severity: string; count: number }[];
  margins: Margin[];
  notes: string[];
  pins?: Record<string, string>;
}

interface Finding {
  rule: string;
  severity: string;
  time_ns: number;
  measured_ns: number | null;
  limit_ns: number | null;
  message: string;
  hint: string;
  cause: string | null;
}

interface Margin {
  rule: string;
  time_ns: number;
  measured_ns: number;
  limit_ns: number;
  slack_ns: number;
  checks: number;
}

interface Glass {
  time: number;
  rows: string[];
  /** Row by row: a text of eight bytes in hexadecimal, or null for a cell that is unknown. */
  cells: (number | null)[];
  whyBlank: number;
  /** The glass, a dot that is on, and one that is off. */
  colours: string[];
  /** On a frame: how many are left out between it and the one before. */
  leftOutBefore?: number;
}

/** Each item is the time since the one before, and then its own few numbers. */
interface PackedRun {
  leftOutBefore: number;
  numbers: number[];
}

interface Timed {
  time: number;
}

/** Bit N is pin N: low in neither mask, high in `a`, z in `b`, and x in both. */
interface Instant extends Timed {
  a: number;
  b: number;
}

interface Transaction extends Timed {
  byte: number;
  kind: string;
  dropped: boolean;
  meaning: string;
}

interface BusyPeriod extends Timed {
  until: number;
  what: string;
}

interface Span {
  from: number;
  to: number;
}

interface Track<Item> {
  items: Item[];
  /** Between the items at each end of one, others were left out. */
  gaps: Span[];
  leftOut: number;
}

interface Recording extends Span {
  pins: string[];
  instants: Track<Instant>;
  transactions: Track<Transaction>;
  busyPeriods: Track<BusyPeriod>;
}

/** What the timeline points at. `tone` is a class of theme.css. */
interface Mark extends Timed {
  measured: number | null;
  limit: number | null;
  rule: string;
  tone: string;
  text: string;
}
