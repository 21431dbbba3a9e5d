// Fills the page from its data.

/**
 * The first part that is bad news stands out, or else the very first.
 * @param {string} verdict
 */
function partsOf(verdict) {
  const parts = verdict.split("; ").map((part, at, all) => (at + 1 < all.length ? `${part}; ` : part));
  const weightiest = Math.max(0, parts.findIndex((part) => !/^Every byte was taken|too close to call|not checked/.test(part)));
  return parts.map((part, at) => (at === weightiest ? element("strong", "", part) : element("span", "rest", part)));
}

/** @param {PageData} data */
function fillHeader(data) {
  const { verdict, tallies } = data.report;
  document.title = `${data.subject}: lcdbus report`;
  byId("subject", HTMLElement).textContent = data.subject;
  // Inside the checker's page, that page names the file.
  byId("eyebrow", HTMLElement).hidden = window !== top;
  byId("verdict", HTMLElement).append(...partsOf(verdict));
  byId("heading", HTMLElement).textContent = data.heading;
  byId("totals", HTMLElement).textContent = data.totals.replace(/\.$/, "");
  byId("totals", HTMLElement).classList.add(worstSeverity(tallies) || "good");
}

/** @param {PageData} data */
function fillNotes(data) {
  const pins = Object.entries(data.report.pins || {});
  const notes = data.report.notes.filter((note) => !data.frameNotes.includes(note));
  byId("signals", HTMLElement).append(...pins.map(([pin, signal]) => {
    return element("div", "", element("dt", "", pin), element("dd", "", signal));
  }));
  byId("notes", HTMLElement).append(...notes.map((note) => element("li", "notice", note)));
  byId("notes-card", HTMLElement).hidden = notes.length === 0;
  byId("signals-card", HTMLElement).hidden = pins.length === 0;
}

/** @param {Recording} recording */
function sayWhatIsLeftOut({ instants, transactions, busyPeriods }) {
  const notice = byId("left-out", HTMLElement);
  notice.hidden = instants.leftOut + transactions.leftOut + busyPeriods.leftOut === 0;
  notice.textContent =
    `To stay small, this page leaves out ${counted(instants.leftOut, "change")} of the pins, ` +
    `${counted(transactions.leftOut, "byte")} and ${counted(busyPeriods.leftOut, "busy period")}. It keeps the start, ` +
    "the end, and what lies around each listed finding and margin. " +
    "The verdict, the findings and the margins are of the whole run.";
}

function fillPage() {
  /** @type {PageData} */
  const data = JSON.parse(byId("data", HTMLElement).textContent || "");
  const recording = readRecording(data);
  const timeline = new Timeline(recording, data.report.findings);
  const reveal = () => {
    for (const each of document.querySelectorAll("[aria-current]")) each.removeAttribute("aria-current");
    timeline.takeTheFocus();
    const card = byId("pins-card", HTMLElement);
    if (card.offsetHeight < innerHeight) card.scrollIntoView({ block: "nearest" });
    else byId("chosen", HTMLElement).scrollIntoView();
  };
  /** @param {Mark} mark */
  const show = (mark) => {
    timeline.show(mark);
    reveal();
  };

  fillHeader(data);
  setUpGlass(data, show, () => timeline.now);
  listFindings(data, show);
  listMargins(data.report, show);
  listTransactions(recording.transactions, (transaction) => {
    timeline.showByte(transaction);
    reveal();
  });
  fillNotes(data);
  sayWhatIsLeftOut(recording);
  // With no byte or a blank glass, no finding is no good news, and only the notes can help.
  if (recording.transactions.items.length === 0 || (!data.report.visible && data.report.findings.length === 0)) {
    byId("totals", HTMLElement).classList.remove("good");
    byId("header", HTMLElement).after(byId("notes-card", HTMLElement));
  }

  // It opens on the first finding, or else on the first text.
  const [group] = groupsOf(data);
  const letter = recording.transactions.items.find(letterOf);
  if (group) {
    timeline.show(markOf(group[0]));
    byId("findings", HTMLElement).getElementsByTagName("button")[0].setAttribute("aria-current", "true");
  } else if (letter) {
    const span = timeline.spanOfBytesAround(letter.time);
    timeline.look(letter.time + span / 4, span);
  } else {
    timeline.showAll();
  }
}

fillPage();
