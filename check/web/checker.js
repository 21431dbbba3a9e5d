// The page: a file and a form go in, and the report comes out.

/** @typedef {"start" | "working" | "trouble" | "report"} Stage */

class Checker {
  constructor() {
    this.form = byId("settings", HTMLFormElement);
    /** @type {File | undefined} */
    this.file = undefined;
    /** @type {Outcome | undefined} */
    this.outcome = undefined;
    /** @type {(() => void) | undefined} */
    this.stop = undefined;
    this.listenForFiles();
    this.listenToButtons();
  }

  /** @param {Stage} stage */
  show(stage) {
    for (const id of ["start", "working", "trouble", "report"]) byId(id, HTMLElement).hidden = id !== stage;
    for (const id of ["save-page", "save-json", "found-pins"]) byId(id, HTMLElement).hidden = stage !== "report";
    byId("bar", HTMLElement).hidden = stage === "start";
    if (stage !== "working" && stage !== "report") this.showForm(stage === "trouble");
  }

  /** @param {boolean} shown */
  showForm(shown) {
    this.form.hidden = !shown;
    byId("toggle", HTMLElement).setAttribute("aria-expanded", String(shown));
  }

  /** @param {File} file */
  open(file) {
    this.file = file;
    this.form.reset();
    this.showForm(false);
    byId("name", HTMLElement).textContent = file.name;
    this.check();
    byId("toggle", HTMLElement).focus();
  }

  /** Each field has the name of the command's option. */
  words() {
    const words = ["check", "--json"];
    for (const field of this.form.querySelectorAll("[name]")) {
      if (!(field instanceof HTMLInputElement || field instanceof HTMLSelectElement)) continue;
      if (field instanceof HTMLInputElement && field.type === "checkbox") {
        if (field.checked) words.push(`--${field.name}`);
      } else if (field.value.trim()) {
        words.push(`--${field.name}=${field.value.trim()}`);
      }
    }
    return words;
  }

  check() {
    const progress = byId("progress", HTMLProgressElement);
    const stage = byId("stage", HTMLElement);
    if (this.stop) this.stop();
    progress.removeAttribute("value");
    stage.textContent = "Looking for the pins";
    this.show("working");
    this.stop = startCommand({ words: this.words(), file: this.file }, (outcome) => this.present(outcome), (pass, share) => {
      progress.value = share;
      stage.textContent = pass === 1 ? "Reading the file" : `Reading the file again, pass ${pass}`;
    });
  }

  /** @param {Outcome} outcome */
  present(outcome) {
    this.outcome = outcome;
    if (!outcome.page) {
      byId("why", HTMLElement).textContent = outcome.error.replace(/^lcdbus: /, "").trimEnd();
      this.show("trouble");
      scrollTo(0, 0);
      return;
    }
    // A new frame, since a change of the old one would be a step in the browser's history.
    const old = byId("report", HTMLIFrameElement);
    const frame = /** @type {HTMLIFrameElement} */ (old.cloneNode());
    frame.srcdoc = outcome.page;
    old.replaceWith(frame);
    this.show("report");
  }

  /**
   * @param {"page" | "out"} part
   * @param {string} suffix
   */
  save(part, suffix) {
    if (!this.outcome || !this.file) return;
    const link = element("a", "");
    link.href = URL.createObjectURL(new Blob([this.outcome[part]]));
    link.download = `${this.file.name}.${suffix}`;
    link.click();
    URL.revokeObjectURL(link.href);
  }

  listenForFiles() {
    const input = byId("file", HTMLInputElement);
    input.addEventListener("change", () => {
      if (input.files && input.files.length > 0) this.open(input.files[0]);
      input.value = "";
    });
    for (const name of ["dragenter", "dragover"]) {
      addEventListener(name, (event) => {
        event.preventDefault();
        document.body.classList.add("dragging");
      });
    }
    addEventListener("dragleave", () => document.body.classList.remove("dragging"));
    addEventListener("drop", (event) => {
      event.preventDefault();
      document.body.classList.remove("dragging");
      const files = event.dataTransfer ? event.dataTransfer.files : [];
      if (files.length > 0) this.open(files[0]);
      if (files.length > 1) byId("name", HTMLElement).append(`, the first of the ${files.length} files`);
    });
    byId("examples", HTMLElement).append(...EXAMPLES.map(({ file, title, about, mistakes }) => {
      const open = () => this.open(new File([exampleDump(mistakes)], file));
      return element("li", "", button("", open, element("strong", "", title), element("span", "quiet", about)));
    }));
  }

  listenToButtons() {
    /** @type {Record<string, () => void>} */
    const actions = {
      "toggle": () => this.showForm(this.form.hidden),
      "save-page": () => this.save("page", "html"),
      "save-json": () => this.save("out", "json"),
      "another": () => {
        if (this.stop) this.stop();
        this.show("start");
        byId("file", HTMLElement).focus();
      },
      "stop": () => {
        if (this.stop) this.stop();
        this.present({ status: 2, out: "", error: "You stopped it.", page: "" });
      },
      "found-pins": () => {
        /** @type {Report} */
        const report = JSON.parse(this.outcome ? this.outcome.out : "{}");
        const map = byId("map", HTMLInputElement);
        map.value = Object.entries(report.pins || {}).map(([pin, signal]) => `${pin}=${signal}`).join(",");
        map.focus();
      },
    };
    for (const [id, action] of Object.entries(actions)) byId(id, HTMLElement).addEventListener("click", action);
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.check();
    });
  }
}

/** The command knows them. */
function listPanelsAndLinks() {
  startCommand({ words: ["panels", "--json"] }, (outcome) => {
    /** @type {{ name: string, links: string[] }[]} */
    const panels = outcome.status === 0 ? JSON.parse(outcome.out).panels : [];
    const links = new Set(panels.flatMap((panel) => panel.links));
    byId("panel", HTMLElement).append(...panels.map((panel) => new Option(panel.name)));
    byId("link", HTMLElement).append(...[...links].map((link) => new Option(link)));
  });
}

new Checker().show("start");
listPanelsAndLinks();
