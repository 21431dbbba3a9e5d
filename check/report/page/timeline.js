// Which span of the recording is shown, and how the user moves it.

/**
 * @param {number} time
 * @param {string} text
 * @returns {Mark}
 */
function pointAt(time, text) {
  return { time, measured: null, limit: null, rule: "", tone: "accent", text };
}

/**
 * The times between neighbours, the shortest first.
 * @param {Timed[]} items
 */
function gapsBetween(items) {
  return items.slice(1).map((each, at) => each.time - items[at].time).sort((a, b) => a - b);
}

class Timeline {
  /**
   * @param {Recording} recording
   * @param {Finding[]} findings
   */
  constructor(recording, findings) {
    this.recording = recording;
    this.findings = findings;
    this.canvas = byId("timeline", HTMLCanvasElement);
    this.overview = byId("overview", HTMLCanvasElement);
    /** @type {Span} */
    this.view = recording;
    /** @type {Mark | null} */
    this.mark = null;
    /** @type {Element | null} what had the focus before takeTheFocus() */
    this.chooser = null;
    this.listenToButtonsAndKeys();
    this.listenToThePointer();
    new ResizeObserver(() => this.draw()).observe(this.overview);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.draw());
  }

  get span() {
    return this.view.to - this.view.from;
  }

  /** The time of what was chosen while that is in view, and else the middle of the view. */
  get now() {
    const { mark, view } = this;
    return mark && mark.time >= view.from && mark.time <= view.to ? mark.time : view.from + this.span / 2;
  }

  /** A nanosecond; or more in a run of hours, whose times a number does not hold so finely. */
  get narrowest() {
    return Math.max(1, Math.max(-this.recording.from, this.recording.to) / 2 ** 42);
  }

  /**
   * Keeps some of the recording in view.
   * @param {number} middle
   * @param {number} span
   */
  look(middle, span) {
    const { from, to } = this.recording;
    const limit = (this.mark && this.mark.limit) || 0;
    const width = Math.max(this.narrowest, Math.min(span, 1.04 * Math.max(to - from, 3 * limit)));
    const centre = Math.max(from, Math.min(middle, to + limit));
    this.view = { from: centre - width / 2, to: centre + width / 2 };
    this.draw();
  }

  showAll() {
    this.look((this.recording.from + this.recording.to) / 2, 1.04 * (this.recording.to - this.recording.from));
  }

  /** @param {number} share of the view */
  move(share) {
    this.look(this.view.from + (0.5 + share) * this.span, this.span);
  }

  /**
   * @param {number} factor by which the span grows
   * @param {number} [fixed] the share of the view that stays where it is
   */
  zoom(factor, fixed = 0.5) {
    const span = Math.max(this.narrowest, this.span * factor);
    this.look(this.view.from + fixed * this.span + (0.5 - fixed) * span, span);
  }

  /**
   * A span that shows a few bytes on each side of a time, at the pace of the quicker ones.
   * @param {number} time
   */
  spanOfBytesAround(time) {
    const bytes = this.recording.transactions.items;
    const place = placeAfter(bytes, time);
    const gaps = gapsBetween(bytes.slice(Math.max(0, place - 5), place + 4));
    const count = Math.max(3, this.canvas.clientWidth / 130);
    return gaps.length > 0 ? count * gaps[Math.floor(gaps.length / 4)] : this.recording.to - this.recording.from;
  }

  /**
   * A span in which the bits of the byte before a time can be counted.
   * @param {number} time
   */
  spanOfBitsBefore(time) {
    const { items } = this.recording.instants;
    const place = placeAfter(items, time);
    const gaps = gapsBetween(items.slice(Math.max(0, place - 12), place));
    return 40 * (gaps[gaps.length >> 1] || 0);
  }

  /** The keys then work on what was chosen, and Escape returns to the list. */
  takeTheFocus() {
    this.chooser = document.activeElement;
    this.canvas.focus({ preventScroll: true });
  }

  /** @param {Mark} mark */
  show(mark) {
    this.mark = mark;
    const chosen = byId("chosen", HTMLElement);
    chosen.hidden = false;
    chosen.className = `notice ${mark.tone}`;
    chosen.textContent = `${formatTime(mark.time)}: ${mark.text}`;
    const length = Math.max(mark.measured || 0, mark.limit || 0);
    const bits = ["framing", "spi-mode"].includes(mark.rule) ? this.spanOfBitsBefore(mark.time) : 0;
    if (length > 0) this.look(mark.time - (mark.measured || 0) + length / 2, 3 * length);
    else if (bits > 0) this.look(mark.time - bits / 3, bits);
    else this.look(mark.time, this.spanOfBytesAround(mark.time));
  }

  /** @param {Transaction} byte */
  showByte(byte) {
    const code = `0x${hex(byte.byte)}`;
    const meaning = byte.meaning.replace(`${code} `, "");
    this.show(pointAt(byte.time, `${byte.kind} ${code}, ${meaning}${byte.dropped ? ", dropped" : ""}.`));
  }

  /** @param {boolean} forwards */
  stepToAByte(forwards) {
    const bytes = this.recording.transactions.items;
    const byte = bytes[forwards ? placeAfter(bytes, this.now) : placeAfter(bytes, this.now - 0.0005) - 1];
    if (byte) this.showByte(byte);
  }

  listenToButtonsAndKeys() {
    /** @type {Record<string, () => void>} */
    const keys = {
      "ArrowLeft": () => this.move(-0.2),
      "ArrowRight": () => this.move(0.2),
      "+": () => this.zoom(0.5),
      "=": () => this.zoom(0.5),
      "-": () => this.zoom(2),
      "Home": () => this.showAll(),
      "Escape": () => this.chooser instanceof HTMLElement && this.chooser.focus(),
      "n": () => this.stepToAByte(true),
      "p": () => this.stepToAByte(false),
    };
    this.canvas.addEventListener("keydown", (event) => {
      const action = keys[event.key] || keys[event.key.toLowerCase()];
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    });
    byId("zoom-in", HTMLElement).addEventListener("click", keys["+"]);
    byId("zoom-out", HTMLElement).addEventListener("click", keys["-"]);
    byId("zoom-all", HTMLElement).addEventListener("click", keys.Home);
  }

  listenToThePointer() {
    const { canvas, overview } = this;
    /** @param {number} pixels */
    const share = (pixels) => pixels / (canvas.clientWidth - GUTTER);
    /** @type {Map<number, number>} where each pointer that is down was last */
    const fingers = new Map();
    canvas.addEventListener("pointerdown", (event) => {
      canvas.setPointerCapture(event.pointerId);
      fingers.set(event.pointerId, event.offsetX);
    });
    for (const end of /** @type {const} */ (["pointerup", "pointercancel"])) {
      canvas.addEventListener(end, (event) => fingers.delete(event.pointerId));
    }
    canvas.addEventListener("pointermove", ({ pointerId, offsetX }) => {
      const last = fingers.get(pointerId);
      if (last === undefined) return;
      const other = [...fingers].find(([id]) => id !== pointerId);
      /** @type {(from: number, to: number) => number} fingers have a width */
      const apart = (from, to) => Math.max(20, Math.abs(to - from));
      if (other) this.zoom(apart(last, other[1]) / apart(offsetX, other[1]), share(other[1] - GUTTER));
      else this.move(share(last - offsetX));
      fingers.set(pointerId, offsetX);
    });
    canvas.addEventListener("dblclick", (event) => this.zoom(0.25, share(event.offsetX - GUTTER)));
    // A plain wheel scrolls the page. A touchpad's pinch comes as Ctrl with the wheel.
    canvas.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && Math.abs(event.deltaX) <= Math.abs(event.deltaY)) return;
      event.preventDefault();
      if (event.ctrlKey) this.zoom(2 ** Math.max(-0.5, Math.min(0.5, event.deltaY / 40)), share(event.offsetX - GUTTER));
      else this.move(share(event.deltaX));
    }, { passive: false });
    /** @param {PointerEvent} event */
    const jump = (event) => {
      const { from, to } = this.recording;
      if (event.buttons === 1) this.look(from + share(event.offsetX - GUTTER) * (to - from), this.span);
    };
    overview.addEventListener("pointerdown", jump);
    overview.addEventListener("pointermove", jump);
  }

  draw() {
    const resolution = this.span / 100;
    byId("window", HTMLElement).textContent =
      `${formatTime(Math.max(this.view.from, this.recording.from), resolution)} to ${formatTime(this.view.to, resolution)}`;
    new Painter(this.canvas, this.recording, this.view).draw(this.mark);
    this.drawOverview();
  }

  /** The whole run, with its bytes, its findings and the place of the view. */
  drawOverview() {
    const { clientWidth: width, clientHeight: height } = this.overview;
    const context = freshContext(this.overview, width, height);
    const { from, to, transactions } = this.recording;
    /** @param {number} time */
    const x = (time) => GUTTER + Math.max(0, Math.min(1, (time - from) / (to - from))) * (width - GUTTER - 3);
    context.font = `11px ${themed("mono")}`;
    context.fillStyle = themed("quiet");
    context.fillText("run", 4, height / 2 + 4);
    context.fillStyle = themed("wash");
    context.fillRect(GUTTER, 0, width, height);
    context.fillStyle = themed("line");
    for (const gap of transactions.gaps) context.fillRect(x(gap.from), 9, x(gap.to) - x(gap.from), 8);
    context.fillStyle = themed("quiet");
    for (const column of new Set(transactions.items.map((each) => Math.round(x(each.time))))) {
      context.fillRect(column, 9, 1, 8);
    }
    for (const finding of this.findings) {
      context.fillStyle = themed(finding.severity);
      context.fillRect(x(finding.time_ns), 4, 2, height - 8);
    }
    context.strokeStyle = themed("accent");
    context.lineWidth = 2;
    context.strokeRect(x(this.view.from), 1, Math.max(2, x(this.view.to) - x(this.view.from)), height - 2);
  }
}
