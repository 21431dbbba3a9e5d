// The glass, dot by dot.

const BEZEL = 2; // sizes in dots
const BORDER = 4;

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
