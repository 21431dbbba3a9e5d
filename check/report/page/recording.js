// Unpacks the page's data, and searches it by time.

const PICOSECONDS = 1000; // in a nanosecond

/**
 * @template {Timed} Item
 * @param {PackedRun[]} runs
 * @param {number} size how many numbers an item has after its time
 * @param {(time: number, numbers: number[]) => Item} make
 * @returns {Track<Item>}
 */
function unpack(runs, size, make) {
  /** @type {Track<Item>} */
  const track = { items: [], gaps: [], leftOut: 0 };
  let time = 0;
  for (const { leftOutBefore, numbers } of runs) {
    if (leftOutBefore > 0) {
      track.gaps.push({ from: time / PICOSECONDS, to: (time + numbers[0]) / PICOSECONDS });
      track.leftOut += leftOutBefore;
    }
    for (let at = 0; at < numbers.length; at += 1 + size) {
      time += numbers[at];
      track.items.push(make(time / PICOSECONDS, numbers.slice(at + 1, at + 1 + size)));
    }
  }
  return track;
}

/**
 * @param {PageData} data
 * @returns {Recording}
 */
function readRecording(data) {
  const kinds = ["command", "data", "status", "read"];
  const instants = unpack(data.instants, 2, (time, [a, b]) => ({ time, a, b }));
  const transactions = unpack(data.transactions, 3, (time, [byte, kind, meaning]) => ({
    time,
    byte,
    kind: kinds[kind >> 1],
    dropped: kind % 2 === 1,
    meaning: data.texts[meaning],
  }));
  const busyPeriods = unpack(data.busyPeriods, 2, (time, [length, what]) => ({
    time,
    until: time + length / PICOSECONDS,
    what: data.texts[what],
  }));
  const firsts = [...instants.items.slice(0, 1), ...busyPeriods.items.slice(0, 1)];
  const end = data.end / PICOSECONDS;
  const from = Math.min(end, ...firsts.map((each) => each.time));
  return { from, to: Math.max(end, from + 1), pins: data.pins, instants, transactions, busyPeriods };
}

/**
 * The place of the first item that is later than `time`.
 * @param {Timed[]} items
 * @param {number} time
 */
function placeAfter(items, time) {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].time <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The items in a span, with the one before it and the one after.
 * @template {Timed} Item
 * @param {Item[]} items
 * @param {Span} span
 */
function itemsIn(items, span) {
  return items.slice(Math.max(0, placeAfter(items, span.from) - 1), placeAfter(items, span.to) + 1);
}
