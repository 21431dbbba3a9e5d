// The list of transactions, and its search.

const ROWS_AT_A_TIME = 100;

/**
 * Those that have every word of the query in their line, or that spell the query on the glass. A byte
 * alone finds only itself, and no address.
 * @param {Transaction[]} all
 * @param {string} query
 */
function matching(all, query) {
  const wanted = query.trim().toLowerCase();
  const letters = all.filter(letterOf);
  const text = letters.map(letterOf).join("").toLowerCase();
  const spelling = new Set();
  for (let at = text.indexOf(wanted); at >= 0 && wanted.length > 1; at = text.indexOf(wanted, at + 1)) {
    for (const each of letters.slice(at, at + wanted.length)) spelling.add(each);
  }
  const words = wanted.split(/\s+/);
  if (/^0x[0-9a-f]{2}$/.test(wanted)) return all.filter((each) => spelling.has(each) || each.byte === Number(wanted));
  return all.filter((each) => {
    const line = `${each.kind} 0x${hex(each.byte)} ${each.meaning} ${each.dropped ? "dropped" : ""}`.toLowerCase();
    return spelling.has(each) || words.every((word) => line.includes(word));
  });
}

/**
 * @param {Track<Transaction>} track
 * @param {(transaction: Transaction) => void} show
 */
function listTransactions({ items: all, leftOut }, show) {
  const body = byId("transactions", HTMLTableSectionElement);
  const search = byId("search", HTMLInputElement);
  const more = byId("more", HTMLButtonElement);
  let matches = all;

  /** @param {Transaction} each */
  const row = (each) => {
    const time = button("", () => show(each), formatTime(each.time, 1));
    const cells = [time, each.kind, `0x${hex(each.byte)}`, each.meaning + (each.dropped ? " (dropped)" : "")];
    return element("tr", each.dropped ? "error" : "", ...cells.map((cell) => element("td", "", cell)));
  };
  const addRows = () => {
    body.append(...matches.slice(body.rows.length, body.rows.length + ROWS_AT_A_TIME).map(row));
    more.hidden = body.rows.length === matches.length;
  };
  const refresh = () => {
    matches = matching(all, search.value);
    const share = matches.length < all.length ? `${matches.length.toLocaleString("en")} of ` : "";
    const others = leftOut > 0 ? `; ${leftOut.toLocaleString("en")} more are not in this page` : "";
    byId("matches", HTMLElement).textContent = share + counted(all.length, "byte") + others;
    body.replaceChildren();
    addRows();
  };

  search.addEventListener("input", refresh);
  more.addEventListener("click", () => {
    const next = body.rows.length;
    addRows();
    body.rows[next].getElementsByTagName("button")[0].focus();
  });
  refresh();
}
