// The lists of findings and of margins. Choosing an entry shows it on the timeline.

/**
 * @param {string} className
 * @param {Mark} mark
 * @param {(mark: Mark) => void} show
 * @param {...(Node | string)} children
 */
function choice(className, mark, show, ...children) {
  return button(className, (pressed) => {
    show(mark);
    pressed.setAttribute("aria-current", "true");
  }, ...children);
}

/**
 * @param {Finding} finding
 * @returns {Mark}
 */
function markOf(finding) {
  const { time_ns: time, measured_ns: measured, limit_ns: limit, rule, severity: tone } = finding;
  return { time, measured, limit, rule, tone, text: `${finding.message}.` };
}

const WORST_FIRST = ["error", "warning", "uncertain"];

/** @param {Report["tallies"]} tallies */
function worstSeverity(tallies) {
  return WORST_FIRST.find((severity) => tallies.some((each) => each.severity === severity));
}

/**
 * The findings of each rule and severity. Causes come first, then errors, and what follows from a cause last.
 * @param {PageData} data
 */
function groupsOf({ report, causes }) {
  /** @type {Map<string, Finding[]>} */
  const groups = new Map();
  for (const finding of report.findings) {
    const key = `${finding.rule} ${finding.severity}`;
    groups.set(key, [...(groups.get(key) || []), finding]);
  }
  /** @param {Finding} finding */
  const rank = (finding) => {
    if (finding.cause) return WORST_FIRST.length;
    return causes.includes(finding.rule) ? -1 : WORST_FIRST.indexOf(finding.severity);
  };
  return [...groups.values()].sort((a, b) => rank(a[0]) - rank(b[0]));
}

/**
 * @param {Finding[]} group
 * @param {number} count the exact one, of which the group has the first few
 * @param {(mark: Mark) => void} show
 */
function groupItem([first, ...rest], count, show) {
  const title = element("span", "", element("span", `badge ${first.severity}`, first.severity), " ",
    element("span", "rule", first.rule), element("span", "quiet", ` at ${formatTime(first.time_ns)}`));
  const advice = first.cause ? `This follows from ${first.cause}.` : first.hint && `Hint: ${first.hint}.`;
  const item = element("li", "", choice("choice", markOf(first), show, title,
    element("span", "", `${first.message}.`), element("span", "quiet", advice)));
  if (count > 1) {
    const listed = rest.length < count - 1 ? `; ${rest.length} of them are listed` : "";
    const summary = `${(count - 1).toLocaleString("en")} more like it${listed}`;
    const chips = rest.map((each) => choice("", markOf(each), show, formatTime(each.time_ns, 1)));
    item.append(element("details", "", element("summary", "quiet", summary), element("div", "chips", ...chips)));
  }
  return item;
}

/**
 * @param {PageData} data
 * @param {(mark: Mark) => void} show
 */
function listFindings(data, show) {
  const items = groupsOf(data).map((group) => {
    const tally = data.report.tallies.find((each) => each.rule === group[0].rule && each.severity === group[0].severity);
    return groupItem(group, tally ? tally.count : group.length, show);
  });
  byId("findings", HTMLElement).append(...(items.length > 0 ? items : [element("li", "quiet", "None.")]));
}

/**
 * The limit is at the middle of a bar, which is full from twice the limit on.
 * @param {Report} report
 * @param {(mark: Mark) => void} show
 */
function listMargins(report, show) {
  /** @param {Margin} margin */
  const ratio = (margin) => (margin.limit_ns > 0 ? 1 + margin.slack_ns / margin.limit_ns : 2);
  const items = report.margins.slice().sort((a, b) => ratio(a) - ratio(b)).map((margin) => {
    const { time_ns: time, measured_ns: measured, limit_ns: limit, slack_ns: slack, rule } = margin;
    const tone = slack < 0 ? worstSeverity(report.tallies.filter((each) => each.rule === rule)) || "error" : "good";
    const gap = `${formatTime(Math.abs(slack), Math.max(0.001, Math.abs(slack) / 1000))} ${slack < 0 ? "short" : "to spare"}`;
    const times = `${formatTime(measured)} against ${formatTime(limit)}`;
    const text = `the ${margin.checks > 1 ? `worst of ${counted(margin.checks, "check")}` : "only check"} of ${rule}: ${times}.`;
    const filled = element("span", "");
    filled.style.width = `${50 * Math.max(0, Math.min(2, ratio(margin)))}%`;
    const figures = element("span", "figures", element("span", "rule", rule), element("span", "quiet", gap));
    return element("li", "", choice(`choice ${tone}`, { time, measured, limit, rule, tone, text }, show,
      figures, element("span", "bar", filled)));
  });
  byId("margins", HTMLElement).append(...items);
  if (items.length === 0) byId("margins-help", HTMLElement).textContent = "No time was checked.";
}
