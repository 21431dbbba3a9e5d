// The glass, dot by dot, and the player of its frames.

const BEZEL = 2; // sizes in dots
const BORDER = 4;
const FRAME_MS = 600;

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Glass} glass
 * @param {string[]} texts
 * @param {number} pitch pixels from one dot to the next
 */
function drawGlass(canvas, glass, texts, pitch) {
  const columns = glass.cells.length / glass.rows.length;
  const width = (columns * 6 - 1 + 2 * BORDER) * pitch;
  const height = (glass.rows.length * 9 - 1 + 2 * BORDER) * pitch;
  const context = freshContext(canvas, width, height);
  const [back, on, off] = glass.colours;
  canvas.style.width = `${width}px`;
  canvas.setAttribute("aria-label", texts[glass.whyBlank] ? "A blank display" : glass.rows.join(" / "));

  context.fillStyle = "#2b2d32";
  context.fillRect(0, 0, width, height);
  context.fillStyle = back;
  context.fillRect(BEZEL * pitch, BEZEL * pitch, width - 2 * BEZEL * pitch, height - 2 * BEZEL * pitch);
  glass.cells.forEach((cell, place) => {
    const left = BORDER + (place % columns) * 6;
    const top = BORDER + Math.floor(place / columns) * 9;
    for (let dot = 0; dot < 40; dot++) {
      const [x, y] = [dot % 5, Math.floor(dot / 5)];
      if (cell === null) {
        context.fillStyle = (x + y) % 2 === 0 ? "#c22a2a" : off;
      } else {
        context.fillStyle = parseInt(texts[cell].slice(2 * y, 2 * y + 2), 16) & (16 >> x) ? on : off;
      }
      context.fillRect((left + x) * pitch, (top + y) * pitch, pitch - 0.6, pitch - 0.6);
    }
  });
}

/**
 * The frames in order, and where among them the report's own screen is.
 * @param {PageData} data
 */
function framesWithTheScreen(data) {
  const frames = data.frames.slice();
  const place = placeAfter(frames, data.screen.time);
  const before = frames[place - 1];
  const same = before && String(before.cells) === String(data.screen.cells);
  const screen = same ? Object.assign({}, before, data.screen, { time: before.time }) : data.screen;
  frames.splice(same ? place - 1 : place, same ? 1 : 0, screen);
  return { frames, first: frames.indexOf(screen) };
}

/**
 * @param {Glass[]} frames
 * @param {number} time in picoseconds
 */
function placeOfTheNearest(frames, time) {
  const distances = frames.map((frame) => Math.abs(frame.time - time));
  return distances.indexOf(Math.min(...distances));
}

/**
 * Whether a frame that the page leaves out may be nearer to a time than those that it has.
 * @param {Glass[]} frames
 * @param {number} time in picoseconds
 */
function isLeftOut(frames, time) {
  const next = frames.find((frame) => frame.time >= time);
  return next !== undefined && next.time !== time && Boolean(next.leftOutBefore);
}

/**
 * Each frame's number in the whole run.
 * @param {Glass[]} frames
 */
function numbersOf(frames) {
  let number = 0;
  return frames.map((frame) => (number += 1 + (frame.leftOutBefore || 0)));
}

/**
 * @param {PageData} data
 * @param {(mark: Mark) => void} show
 * @param {() => number} timeOfThePins
 */
function setUpGlass(data, show, timeOfThePins) {
  const { frames, first } = framesWithTheScreen(data);
  const slider = byId("frame", HTMLInputElement);
  const play = byId("play", HTMLButtonElement);
  const columns = data.screen.cells.length / data.screen.rows.length;
  const pitch = columns > 20 || data.screen.rows.length > 2 ? 4 : 5;
  const numbers = numbersOf(frames).map((number) => number.toLocaleString("en"));
  let timer = 0;

  const draw = (warning = "") => {
    const frame = frames[slider.valueAsNumber];
    const why = data.texts[frame.whyBlank];
    const time = formatTime(frame.time / PICOSECONDS, 1000);
    const caption = [
      frames.length > 1 ? `Frame ${numbers[slider.valueAsNumber]} of ${numbers[frames.length - 1]}, at ${time}.` : `At ${time}.`,
      why ? `The glass is blank: ${why}.` : "",
      frame.cells.includes(null) ? "A red cell was written with unknown levels." : "",
    ].join(" ").trim();
    drawGlass(byId("glass", HTMLCanvasElement), frame, data.texts, pitch);
    byId("glass-caption", HTMLElement).textContent = caption;
    byId("frame-warning", HTMLElement).textContent = warning;
    byId("frame-warning", HTMLElement).hidden = !warning;
    slider.setAttribute("aria-valuetext", `${warning} ${caption}`.trim());
  };
  const pause = () => {
    clearInterval(timer);
    timer = 0;
    play.textContent = "Play";
  };
  const step = () => {
    slider.valueAsNumber = (slider.valueAsNumber + 1) % frames.length;
    draw();
    if (slider.valueAsNumber === frames.length - 1) pause();
  };

  slider.max = String(frames.length - 1);
  slider.valueAsNumber = first;
  slider.addEventListener("input", () => {
    pause();
    draw();
  });
  play.addEventListener("click", () => {
    if (timer) return pause();
    timer = setInterval(step, frames.length > 30 ? FRAME_MS / 5 : FRAME_MS);
    play.textContent = "Pause";
    return step();
  });
  byId("frame-pins", HTMLElement).addEventListener("click", () => {
    const time = frames[slider.valueAsNumber].time / PICOSECONDS;
    show(pointAt(time, `The time of frame ${numbers[slider.valueAsNumber]}.`));
  });
  byId("pins-frame", HTMLElement).addEventListener("click", () => {
    pause();
    const time = timeOfThePins();
    const warning = `The screen at ${formatTime(time, 1000)} is not in this page, so this one is of another time. ` +
      `To see it, make the page again with --at ${formatTime(time, 1000).replace(" ", "")}.`;
    slider.valueAsNumber = placeOfTheNearest(frames, time * PICOSECONDS);
    draw(isLeftOut(data.frames, time * PICOSECONDS) ? warning : "");
    slider.focus({ preventScroll: true });
    byId("glass-card", HTMLElement).scrollIntoView({ block: "nearest" });
  });
  for (const id of ["player", "pins-frame"]) byId(id, HTMLElement).hidden = frames.length < 2;
  byId("frame-notes", HTMLElement).textContent = data.frameNotes.join(" ");
  byId("frame-notes", HTMLElement).hidden = data.frameNotes.length === 0;
  draw();

  for (const aside of data.asides) {
    const canvas = element("canvas", "");
    canvas.setAttribute("role", "img");
    drawGlass(canvas, aside.glass, data.texts, 3);
    byId("asides", HTMLElement).append(element("figure", "", canvas, element("figcaption", "", `${aside.caption} this.`)));
  }
}
