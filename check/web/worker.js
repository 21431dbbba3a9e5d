// Runs the command once. It reads the file piece by piece, where it is, so its size does not matter.

const PAGE_PATH = "/tmp/report.html";
const PROGRESS_MS = 100;

/** @param {Answer} message */
function answer(message) {
  self.postMessage(message);
}

/**
 * The file as Emscripten reads it, which tells the page how far each pass has come.
 * @param {File} file
 */
function watched(file) {
  let pass = 1;
  let furthest = 0;
  let told = 0;
  return {
    size: file.size,
    /** @type {(start: number, end: number) => Blob} */
    slice: (start, end) => {
      if (start === 0 && furthest > file.size / 4) pass++;
      furthest = start;
      if (Date.now() - told >= PROGRESS_MS) {
        told = Date.now();
        answer({ progress: { pass, share: start / file.size } });
      }
      return file.slice(start, end);
    },
  };
}

/**
 * @param {Job} job
 * @returns {Promise<Outcome>}
 */
async function runJob({ words, file }) {
  /** @type {(number | null)[][]} */
  const [out, error] = [[], []];
  let status = 0;
  const { callMain, FS } = await makeCommand({
    stdout: (byte) => out.push(byte),
    stderr: (byte) => error.push(byte),
    onExit: (code) => (status = code),
  });
  if (file) {
    FS.mkdir("/input");
    FS.mount(FS.filesystems.WORKERFS, { blobs: [{ name: file.name, data: watched(file) }] }, "/input");
    FS.chdir("/input");
  }
  callMain(file ? [...words, "--html", PAGE_PATH, "--", file.name === "-" ? "./-" : file.name] : words);
  /** @param {(number | null)[]} bytes */
  const text = (bytes) => new TextDecoder().decode(Uint8Array.from(bytes.filter(Boolean), Number));
  const page = file && status < 2 ? FS.readFile(PAGE_PATH, { encoding: "utf8" }) : "";
  return { status, out: text(out), error: text(error), page };
}

self.addEventListener("message", async (event) => {
  const outcome = await runJob(event.data).catch((cause) => {
    return { status: 2, out: "", error: `The checker stopped: ${cause}`, page: "" };
  });
  answer({ outcome });
});
