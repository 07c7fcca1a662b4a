/** Tables that follow the reader's choices. */
const Tables = (() => {
  const { element } = Charts;
  const MOST_DECIMALS = 6;
  const LONG = 16;
  /** As in page.css. */
  const PRINTED = 10;

  /** Four digits of the column's largest figure, but none that the page's data do not have. */
  function decimalsOf(cells, unit) {
    if (unit === "%" || unit.startsWith("$")) return 2;
    if (unit === "p.u.") return 4;
    const sizes = cells.filter((cell) => typeof cell === "number").map(Math.abs);
    const held = Data.max(sizes.map((size) => size.toFixed(MOST_DECIMALS).replace(/^\d+\.|0+$/g, "").length));
    return Math.max(0, Math.min(held, 3 - Math.floor(Math.log10(Data.max(sizes)))));
  }

  function textsOf(cells, unit) {
    const decimals = unit == null ? null : decimalsOf(cells, unit);
    const format = new Intl.NumberFormat("en-US", { minimumFractionDigits: decimals ?? 0, maximumFractionDigits: decimals ?? MOST_DECIMALS, useGrouping: unit != null });
    return cells.map((cell) => (typeof cell === "number" ? format.format(cell).replace(/^-(?=[0.]*$)/, "") : cell ?? ""));
  }

  /**
   * A drawing of these rows, or null without any. A column is [heading, unit, cell of a row]. Its
   * unit is null for text. A column of empty cells is left out. Paper gets only the first rows of a
   * long table, unless it is to be printed whole.
   */
  function of(rows, columns, { whole = false } = {}) {
    if (!rows.length) return null;
    const kept = columns
      .map(([heading, unit, cell]) => ({ heading, unit, cells: rows.map(cell) }))
      .filter(({ cells }) => cells.some((cell) => cell != null && cell !== ""));
    const kind = ({ unit }) => (unit == null ? "text" : "");
    const unitOf = ({ unit }) => (unit ? ` (${Charts.label(unit)})` : "");
    const head = element("tr", "", ...kept.map((each) =>
      Object.assign(element("th", kind(each), each.heading, element("span", "unit", unitOf(each))), { scope: "col" })));
    const texts = kept.map(({ cells, unit }) => textsOf(cells, unit));
    const body = element("tbody", "");
    rows.forEach((_, row) => body.append(element("tr", "", ...kept.map((each, at) => element(at ? "td" : "th", kind(each), texts[at][row])))));
    const node = element("div", `scroll${rows.length > (whole ? 2 : 1) * LONG ? " long" : ""}`, element("table", "", element("thead", "", head), body));
    node.tabIndex = 0;
    if (rows.length > LONG && !whole) node.dataset.cut = `and ${rows.length - PRINTED} more rows`;
    return { node, rows: [kept.map((each) => each.heading + unitOf(each)), ...rows.map((_, row) => kept.map(({ cells }) => cells[row]))] };
  }

  return { of };
})();
