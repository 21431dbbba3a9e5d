// The lcdbus command, in a worker of its own for each run, so that the page never freezes.

const workerAddress = URL.createObjectURL(
  new Blob([byId("worker", HTMLElement).textContent || ""], { type: "text/javascript" }));

/**
 * Gives the function that stops it.
 * @param {Job} job
 * @param {(outcome: Outcome) => void} onEnd
 * @param {(pass: number, share: number) => void} [onProgress]
 */
function startCommand(job, onEnd, onProgress) {
  const worker = new Worker(workerAddress);
  const stop = () => {
    worker.onmessage = worker.onerror = null;
    worker.terminate();
  };
  /** @param {MessageEvent<Answer>} event */
  worker.onmessage = ({ data }) => {
    if ("outcome" in data) {
      stop();
      onEnd(data.outcome);
    } else if (onProgress) {
      onProgress(data.progress.pass, data.progress.share);
    }
  };
  worker.onerror = (event) => {
    stop();
    onEnd({ status: 2, out: "", error: `This browser cannot run the checker: ${event.message}`, page: "" });
  };
  worker.postMessage(job);
  return stop;
}
