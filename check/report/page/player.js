// Which frame the glass shows, and how the user goes through them.

const FRAME_MS = 600;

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
 * Whether a time lies among frames that the page leaves out.
 * @param {PageData} data
 * @param {number} time in picoseconds
 */
function isLeftOut({ frames }, time) {
  const next = frames.find((frame) => frame.time >= time);
  return next !== undefined && next.time !== time && Boolean(next.leftOutBefore);
}

/**
 * What each frame is called, by its number in the whole run. The screen of --at has none if it lies among
 * those that are left out.
 * @param {PageData} data
 * @param {Glass[]} frames
 */
function titlesOf(data, frames) {
  let count = 0;
  const numbers = frames.map((frame) => {
    return frame === data.screen && isLeftOut(data, frame.time) ? 0 : (count += 1 + (frame.leftOutBefore || 0));
  });
  return numbers.map((number) => {
    return number > 0 && count > 1 ? `Frame ${number.toLocaleString("en")} of ${count.toLocaleString("en")}` : "";
  });
}

/**
 * Nothing if the frame is the right one for that time.
 * @param {PageData} data
 * @param {Glass} frame
 * @param {number} time
 */
function warningFor(data, frame, time) {
  const microsecond = 1000;
  const soonAfter = formatTime(Math.ceil(time / microsecond) * microsecond, microsecond);
  if (!isLeftOut(data, time * PICOSECONDS) || Math.abs(frame.time / PICOSECONDS - time) <= microsecond) return "";
  return `The screen at ${soonAfter} is not in this page, so this one is of another time. ` +
    `To see it, make the page again with --at ${soonAfter.replace(" ", "")}.`;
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
  const titles = titlesOf(data, frames);
  let timer = 0;

  const draw = (warning = "") => {
    const frame = frames[slider.valueAsNumber];
    const title = titles[slider.valueAsNumber];
    const why = data.texts[frame.whyBlank];
    const time = formatTime(frame.time / PICOSECONDS, 1000);
    const caption = [
      title ? `${title}, at ${time}.` : `At ${time}.`,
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
    show(pointAt(time, `The time of ${titles[slider.valueAsNumber].toLowerCase() || "this screen"}.`));
  });
  byId("pins-frame", HTMLElement).addEventListener("click", () => {
    pause();
    const time = timeOfThePins();
    slider.valueAsNumber = placeOfTheNearest(frames, time * PICOSECONDS);
    draw(warningFor(data, frames[slider.valueAsNumber], time));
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
