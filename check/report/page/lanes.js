// Draws a span of the recording: a ruler, a lane for each pin, the bytes, the busy periods and a mark.

const GUTTER = 52; // sizes in pixels
const RULER = 24;
const MEASURES = 50;
const LANE = 24;
const BIT_LANE = 15;
const LONG_COUNT = 10000; // of the ruler's steps

/**
 * The lanes that a rule is about.
 * @type {Record<string, string[]>}
 */
const RULE_PINS = {
  "e-pulse": ["e"],
  "e-cycle": ["e"],
  "address-setup": ["rs", "rw"],
  "address-hold": ["rs", "rw"],
  "data-setup": ["db", "si", "sdi", "sda"],
  "data-hold": ["db", "si", "sdi", "sda"],
  "clock-period": ["scl", "sck"],
  "clock-high": ["scl", "sck"],
  "clock-low": ["scl", "sck"],
  "select-setup": ["csb", "ss_n"],
  "select-hold": ["csb", "ss_n"],
  "reset-pulse": ["rst_n"],
  "busy": ["busy"],
  "power-on": ["busy"],
};

/** @typedef {{ name: string, height: number, draw: (top: number, bottom: number) => void }} Lane */

class Painter {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Recording} recording
   * @param {Span} view
   */
  constructor(canvas, recording, view) {
    this.recording = recording;
    this.view = view;
    this.width = canvas.clientWidth;
    this.instants = itemsIn(recording.instants.items, view);
    this.lanes = this.chooseLanes();
    this.height = this.lanes.reduce((sum, lane) => sum + lane.height, RULER + MEASURES);
    canvas.style.height = `${this.height}px`;
    this.context = freshContext(canvas, this.width, this.height);
    this.context.font = `11px ${themed("mono")}`;
    this.context.textBaseline = "middle";
  }

  /** @returns {Lane[]} */
  chooseLanes() {
    const { pins, instants, transactions, busyPeriods } = this.recording;
    /** @type {Lane[]} */
    const lanes = [];
    /** @type {(name: string, height: number, gaps: Span[], draw: Lane["draw"]) => void} */
    const add = (name, height, gaps, draw) => {
      lanes.push({ name, height, draw: (top, bottom) => {
        draw(top, bottom);
        this.hatch(gaps, top, bottom);
      } });
    };
    const bits = pins.map((name, pin) => ({ name, pin })).filter(({ name }) => /^db\d$/.test(name));
    pins.forEach((name, pin) => {
      if (bits.length > 0 && pin === bits[0].pin) {
        add("db", LANE, instants.gaps, (top, bottom) => this.drawBus(bits.map((bit) => bit.pin), top, bottom));
      }
      const height = /^db\d$/.test(name) ? BIT_LANE : LANE;
      add(name, height, instants.gaps, (top, bottom) => this.drawPin(pin, top, bottom));
    });
    add("bytes", LANE + 4, transactions.gaps, (top, bottom) => this.drawBytes(top, bottom));
    add("busy", LANE, busyPeriods.gaps, (top, bottom) => this.drawBusy(top, bottom));
    return lanes;
  }

  /** @param {number} time */
  x(time) {
    const share = (time - this.view.from) / (this.view.to - this.view.from);
    return GUTTER + Math.max(-0.1, Math.min(1.1, share)) * (this.width - GUTTER);
  }

  /** @param {Mark | null} mark */
  draw(mark) {
    const { context } = this;
    const concerned = (mark && RULE_PINS[mark.rule]) || [];
    let top = RULER + MEASURES;
    const tops = this.lanes.map((lane) => (top += lane.height) - lane.height);
    this.lanes.forEach((lane, at) => {
      const stands = concerned.includes(lane.name);
      context.fillStyle = themed("wash");
      if (stands) context.fillRect(0, tops[at], this.width, lane.height);
      context.fillStyle = themed(stands ? "ink" : "quiet");
      const label = /^b/.test(lane.name) ? lane.name : lane.name.toUpperCase();
      context.fillText(label, lane.height === BIT_LANE ? 12 : 4, tops[at] + lane.height / 2);
    });
    context.beginPath();
    context.rect(GUTTER, 0, this.width, this.height);
    context.clip();
    this.drawRuler();
    this.lanes.forEach((lane, at) => {
      const inset = lane.height === BIT_LANE ? 3.5 : 4.5;
      lane.draw(tops[at] + inset, tops[at] + lane.height - inset);
    });
    if (mark) this.drawMark(mark);
  }

  /** Where whole times would be long and look alike, each after the first is told by its distance from that. */
  drawRuler() {
    const { context, view } = this;
    const sample = formatTime(view.to, (view.to - view.from) / 20);
    const least = ((view.to - view.from) * (context.measureText(sample).width + 28)) / (this.width - GUTTER);
    const power = 10 ** Math.floor(Math.log10(least));
    const step = power * ([1, 2, 5].find((each) => each * power >= least) || 10);
    const first = Math.ceil(view.from / step);
    const isLong = Math.abs(view.from) / step >= LONG_COUNT;
    for (let count = first; count * step <= view.to; count++) {
      const x = Math.round(this.x(count * step));
      context.fillStyle = themed("line");
      context.fillRect(x, 4, 1, this.height);
      context.fillStyle = themed("quiet");
      const label = isLong && count > first ? `+${formatTime((count - first) * step, step)}` : formatTime(count * step, step);
      if (x + 4 + context.measureText(label).width <= this.width) context.fillText(label, x + 4, RULER / 2);
    }
  }

  /**
   * Tells `visit` of each stretch in which some pins stay as they are. Those under a pixel wide are
   * joined into one, which has no instant.
   * @param {number} mask
   * @param {(left: number, right: number, instant: Instant | null) => void} visit
   */
  eachStretch(mask, visit) {
    const changes = this.instants.filter((each, at, all) => {
      return at === 0 || (((each.a ^ all[at - 1].a) | (each.b ^ all[at - 1].b)) & mask) !== 0;
    });
    let crowded = NaN;
    changes.forEach((change, at) => {
      const left = this.x(change.time);
      const right = this.x(at + 1 < changes.length ? changes[at + 1].time : this.recording.to);
      if (right - left < 1 && at + 1 < changes.length) {
        if (Number.isNaN(crowded)) crowded = left;
        return;
      }
      if (!Number.isNaN(crowded)) visit(crowded, Math.max(left, crowded + 1), null);
      crowded = NaN;
      visit(left, right, change);
    });
  }

  /**
   * @param {number} pin
   * @param {number} top
   * @param {number} bottom
   */
  drawPin(pin, top, bottom) {
    const { context } = this;
    const [trace, error, warning] = ["trace", "error", "warning"].map(themed);
    const mask = 1 << pin;
    this.eachStretch(mask, (left, right, instant) => {
      const high = instant !== null && (instant.a & mask) !== 0;
      const undriven = instant !== null && (instant.b & mask) !== 0;
      if (undriven && high) {
        this.box(left, right, top, bottom, error, ["x"]);
      } else if (undriven) {
        context.fillStyle = warning;
        context.fillRect(left, (top + bottom) / 2 - 0.75, right - left, 1.5);
      } else {
        context.fillStyle = trace;
        context.globalAlpha = instant === null ? 0.75 : high ? 0.14 : 0;
        context.fillRect(left, top, right - left, bottom - top);
        context.globalAlpha = 1;
        context.fillRect(left, (high ? top : bottom) - 0.75, right - left, 1.5);
        if (instant !== this.recording.instants.items[0]) context.fillRect(left - 0.5, top, 1, bottom - top);
      }
    });
  }

  /**
   * @param {number[]} pins the highest bit first
   * @param {number} top
   * @param {number} bottom
   */
  drawBus(pins, top, bottom) {
    const [trace, error, warning] = ["trace", "error", "warning"].map(themed);
    const mask = pins.reduce((sum, pin) => sum | (1 << pin), 0);
    this.eachStretch(mask, (left, right, instant) => {
      if (instant === null) return this.box(left, right, top, bottom, trace, []);
      if ((instant.a & instant.b & mask) !== 0) return this.box(left, right, top, bottom, error, ["x"]);
      if ((instant.b & mask) === mask) return this.box(left, right, top, bottom, warning, ["z"]);
      // A line that floats reads high.
      const value = pins.reduce((sum, pin) => 2 * sum + (((instant.a | instant.b) >> pin) & 1), 0);
      return this.box(left, right, top, bottom, trace, [hex(value).slice(pins.length > 4 ? 0 : 1)]);
    });
  }

  /**
   * A byte's box starts when the byte is complete.
   * @param {number} top
   * @param {number} bottom
   */
  drawBytes(top, bottom) {
    const [accent, error, quiet] = ["accent", "error", "quiet"].map(themed);
    const bytes = itemsIn(this.recording.transactions.items, this.view);
    let drawn = -Infinity;
    bytes.forEach((each, at) => {
      const left = this.x(each.time);
      if (left < GUTTER - 1 || (left < drawn && !each.dropped)) return;
      const code = each.meaning.includes(`0x${hex(each.byte)}`) ? "" : `${hex(each.byte)} `;
      const whole = `${each.dropped ? "dropped: " : ""}${code}${each.meaning}`;
      const next = at + 1 < bytes.length ? this.x(bytes[at + 1].time) - 1 : Infinity;
      drawn = Math.max(left + 1, Math.min(next, left + this.context.measureText(whole).width + 12));
      const colour = each.dropped ? error : each.kind === "status" ? quiet : accent;
      this.box(left, drawn, top, bottom, colour, [whole, `${hex(each.byte)} ${letterOf(each)}`, hex(each.byte)]);
    });
  }

  /**
   * @param {number} top
   * @param {number} bottom
   */
  drawBusy(top, bottom) {
    const colour = themed("busy");
    let drawn = -Infinity;
    for (const each of itemsIn(this.recording.busyPeriods.items, this.view)) {
      if (this.x(each.until) <= drawn) continue;
      const length = formatTime(each.until - each.time);
      drawn = Math.max(this.x(each.until), this.x(each.time) + 1);
      this.box(this.x(each.time), drawn, top, bottom, colour, [`${each.what}, ${length}`, length]);
    }
  }

  /**
   * @param {number} left
   * @param {number} right
   * @param {number} top
   * @param {number} bottom
   * @param {string} colour
   * @param {string[]} labels the first that fits is shown
   */
  box(left, right, top, bottom, colour, labels) {
    const { context } = this;
    context.fillStyle = colour;
    context.globalAlpha = right - left < 3 || labels.length === 0 ? 0.75 : 0.17;
    context.fillRect(left, top, right - left, bottom - top);
    context.globalAlpha = 1;
    context.fillRect(left, top, 1, bottom - top);
    const start = Math.max(left, GUTTER);
    const room = Math.min(right, this.width) - start - 6;
    const label = room > 6 && labels.find((each) => context.measureText(each).width <= room);
    if (label) {
      context.fillStyle = themed("ink");
      context.fillText(label, start + 4, (top + bottom) / 2 + 0.5);
    }
  }

  /**
   * @param {Span[]} gaps
   * @param {number} top
   * @param {number} bottom
   */
  hatch(gaps, top, bottom) {
    const { context } = this;
    for (const gap of gaps.filter((each) => each.to > this.view.from && each.from < this.view.to)) {
      const [left, right] = [this.x(gap.from) + 1, this.x(gap.to) - 1];
      if (right <= left) continue;
      context.fillStyle = themed("card");
      context.fillRect(left, top - 1, right - left, bottom - top + 2);
      this.box(left, right, top, bottom, themed("quiet"), bottom - top > 10 ? ["left out", ""] : [""]);
    }
  }

  /**
   * The time that was measured, and under it the limit from the same start.
   * @param {Mark} mark
   */
  drawMark(mark) {
    const { context } = this;
    const tone = themed(mark.tone);
    const start = mark.time - (mark.measured || 0);
    context.fillStyle = tone;
    context.globalAlpha = 0.1;
    context.fillRect(this.x(start), RULER, this.x(mark.time) - this.x(start), this.height);
    context.globalAlpha = 1;
    for (const time of [start, mark.time]) context.fillRect(this.x(time) - 0.75, RULER, 1.5, this.height);
    if (mark.measured === null) return;
    this.measure(start, mark.measured, "measured", tone, RULER + 12);
    if (mark.limit === null) return;
    this.measure(start, mark.limit, "limit", themed("ink"), RULER + 35);
    for (let y = RULER + 35; y < this.height; y += 8) context.fillRect(this.x(start + mark.limit) - 0.5, y, 1, 4);
  }

  /**
   * @param {number} start
   * @param {number} length
   * @param {string} name
   * @param {string} colour
   * @param {number} y
   */
  measure(start, length, name, colour, y) {
    const { context } = this;
    const [left, right] = [this.x(start), this.x(start + length)];
    if (right < GUTTER || left > this.width) return;
    const label = `${name} ${formatTime(length)}`;
    const width = context.measureText(label).width + 10;
    context.fillStyle = colour;
    context.fillRect(left, y - 1, right - left, 2);
    for (const x of [left, right]) context.fillRect(x - 1, y - 5, 2, 10);
    const wanted = right - left > width + 12 ? (left + right - width) / 2 : right + 3;
    const x = Math.max(GUTTER, Math.min(wanted, this.width - width));
    context.fillStyle = themed("card");
    context.fillRect(x, y - 8, width, 16);
    context.fillStyle = colour;
    context.fillText(label, x + 5, y);
  }
}

/**
 * The letter that a byte of text stands for, or nothing.
 * @param {Transaction} transaction
 */
function letterOf(transaction) {
  const isText = transaction.kind === "data" && transaction.byte >= 32 && transaction.byte < 126;
  return isText && /'/.test(transaction.meaning) ? String.fromCharCode(transaction.byte) : "";
}
