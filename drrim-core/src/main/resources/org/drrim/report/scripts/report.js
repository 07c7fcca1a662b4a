/** Draws the page's figures, and draws each again when a choice that it has read changes. */
const Report = (() => {
  const figures = [];
  /** What the reader has chosen, by the control's name. The address holds the same. */
  let chosen = Address.choices();
  const control = (name) => document.getElementsByName(name)[0];
  const leadingCase = Number(control("case")?.value ?? 0);
  const namedCase = () => Data.cases.findIndex((each) => each.name === chosen.get("case"));
  const chosenCase = () => (namedCase() < 0 ? leadingCase : namedCase());
  const hours = () => Data.cases[chosenCase()].settings.periodHours;
  const periodName = () => (hours() === 1 ? "Hour" : "Period");
  const costs = () => Data.table(chosenCase(), "costs");

  /** When each period of the chosen case starts, as it is read out; none without stamps. */
  const times = () => costs().flatMap((row) => row.time?.replace("T", " ") ?? []);

  /** A period by its time, as in "2025-04-08 22:00 to 23:00", or else by its number. */
  function when(period) {
    const start = /^(\S+ )?(\d\d):(\d\d)/.exec(times()[period - 1]);
    if (!start) return `${periodName()} ${period}`;
    const minutes = Math.round(60 * (Number(start[2]) + hours()) + Number(start[3]));
    const end = [Math.floor(((minutes - 1) % 1440 + 1) / 60), minutes % 60].map((part) => String(part).padStart(2, "0"));
    return `${start[0]} to ${end.join(":")}`;
  }

  /** Until the reader chooses, it is the period in which the leading case's costliest day costs the most. */
  let firstPeriod;

  function chosenPeriod() {
    if (!firstPeriod) {
      const [realTime, dayAhead] = ["real time on the costliest day", "day-ahead"].map((name) => Data.column(Data.table(leadingCase, "costs"), name));
      const peaks = Data.max(realTime) > 0 ? realTime : dayAhead;
      firstPeriod = 1 + Math.max(0, peaks.indexOf(Data.max(peaks)));
    }
    return Math.max(1, Math.min(costs().length, Math.floor(chosen.get("period")) || firstPeriod));
  }

  /** What a figure is drawn from. It notes which choices the figure reads. */
  function viewFor(figure) {
    const read = (name, value) => {
      figure.choices.set(name, value);
      return value;
    };
    const readCase = () => read("case", Data.cases[chosenCase()].name) && chosenCase();
    const table = (name) => Data.table(readCase(), name);
    return {
      width: figure.plot.clientWidth,
      /** The chosen case's name, status, settings and metrics. */
      get case() { return Data.cases[readCase()]; },
      get period() { return read("period", chosenPeriod()); },
      get periods() { return table("costs").length; },
      get times() { return table("costs") && times(); },
      periodName: periodName(),
      when,
      table,
      /** A table's rows for the chosen period. */
      now(name) {
        const period = this.period;
        return table(name).filter((row) => row.period === period);
      },
      /** Offers labels in a drop-down list, and returns the place of the chosen one. */
      choice(name, labels, initial = 0) {
        const select = control(name);
        const kept = labels.map(String).indexOf(chosen.get(name));
        select.replaceChildren(...labels.map((label) => new Option(label, label)));
        select.selectedIndex = kept < 0 ? initial : kept;
        read(name, select.value);
        return select.selectedIndex;
      },
    };
  }

  function draw(figure) {
    const { node, plot } = figure;
    const frames = () => [...plot.querySelectorAll(".tree, .scroll")];
    const scrolled = frames().map((frame) => ({ zoom: frame.dataset.zoom, left: frame.scrollLeft, top: frame.scrollTop }));
    figure.chart?.dispose();
    figure.chart = null;
    plot.replaceChildren();
    node.hidden = false;
    figure.choices.clear();
    const made = figure.make(viewFor(figure));
    const drawing = (figure.drawing = made instanceof Node ? { node: made, rows: [] } : made);
    node.hidden = !drawing;
    plot.style.height = drawing?.series ? `${drawing.height}px` : "";
    for (const part of node.querySelectorAll(".note, .save")) part.hidden = typeof drawing === "string";
    if (drawing?.series) {
      figure.chart = mount(plot, drawing);
    } else if (drawing) {
      plot.append(drawing.node ?? Charts.element("p", "message", drawing));
      frames().forEach((frame, at) => frame.scrollTo(scrolled[at] && scrolled[at].zoom === frame.dataset.zoom ? scrolled[at] : frame.opensAt ?? {}));
    }
  }

  function mount(plot, { height, onClick, tooltip, rows, ...option }) {
    const width = plot.clientWidth;
    const chart = echarts.init(plot, null, { renderer: "svg", width, height });
    const textStyle = { fontFamily: getComputedStyle(plot).fontFamily.replaceAll('"', "") };
    const themed = { backgroundColor: "var(--paper)", borderColor: "var(--rule)", textStyle: { color: "var(--ink)" } };
    chart.setOption({ animation: false, textStyle, tooltip: { confine: true, ...themed, ...tooltip }, ...option });
    const svg = plot.querySelector("svg");
    svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    svg.classList.add(option.visualMap?.inRange ? "shaded" : "themed");
    // A click may redraw this very chart, which must wait until ECharts has handled the event.
    if (onClick) chart.on("click", (event) => setTimeout(() => onClick(event)));
    return chart;
  }

  function showChoices() {
    const fill = (selector, text) => document.querySelectorAll(selector).forEach((node) => (node.textContent = text));
    const theme = ["light", "dark"].find((name) => name === chosen.get("theme")) ?? "system";
    document.documentElement.dataset.theme = theme;
    if (control("theme")) control("theme").value = theme;
    if (control("case")) control("case").value = chosenCase();
    for (const block of document.querySelectorAll("[data-case]")) {
      block.hidden = Number(block.dataset.case) !== chosenCase();
    }
    const [period, count, timed] = [chosenPeriod(), costs().length, times().length > 0];
    fill(".whose", `case ${Data.cases[chosenCase()].name}`);
    fill(".when", count > 1 || timed ? when(period) : "");
    if (!control("period")) return;
    Object.assign(control("period"), { max: Math.max(1, count), value: period, ariaValueText: when(period) }).parentElement.hidden = count < 2;
    fill("#period-name", timed ? "Time" : periodName());
    fill("#period-number", timed ? when(period) : `${period} of ${count}`);
  }

  /** What the reader is looking at stays where it is, though figures above it change their height. */
  function redraw(stale) {
    const anchor = [...document.querySelectorAll("figure, h2")].find((node) => node.getBoundingClientRect().bottom > innerHeight / 3);
    const top = anchor?.getBoundingClientRect().top;
    document.body.style.minHeight = `${document.body.offsetHeight}px`;
    showChoices();
    figures.filter(stale).forEach(draw);
    document.body.style.minHeight = "";
    if (scrollY > 0 && anchor?.offsetParent) scrollBy(0, anchor.getBoundingClientRect().top - top);
  }

  function show(name, value) {
    chosen.set(name, String(value));
    redraw((figure) => figure.choices.has(name));
  }

  /** Makes a choice as the reader would. A case is chosen by its name. */
  function choose(name, value) {
    show(name, value);
    Address.write(chosen, { step: name === "case" });
  }

  function followAddress() {
    const before = chosen;
    chosen = Address.choices();
    redraw((figure) => [...figure.choices.keys()].some((name) => before.get(name) !== chosen.get(name)));
  }

  /** A link within the page keeps the choices. */
  function followLink(event) {
    const link = event.target.closest("a[href^='#']");
    if (!link) return;
    event.preventDefault();
    if (link.dataset.choose) show("case", link.dataset.choose);
    Address.write(chosen, { at: link.hash.slice(1), step: true });
    document.getElementById(Address.place())?.scrollIntoView();
  }

  function linkCases() {
    if (!document.getElementById("day")) return;
    for (const cell of document.querySelectorAll("#costs tbody th")) {
      const link = Object.assign(Charts.element("a", "", ...cell.childNodes), { href: "#day" });
      link.dataset.choose = link.textContent;
      cell.append(link);
    }
  }

  function start() {
    document.documentElement.classList.add("scripted");
    linkCases();
    redraw(() => true);
    const chooser = document.querySelector(".chooser");
    if (chooser) chooser.hidden = Data.cases.length === 1 ? costs().length < 2 : !Data.cases.some((each) => each.metrics.totalCost != null);
    document.getElementById(Address.place())?.scrollIntoView();
    document.addEventListener("change", ({ target }) => choose(target.name, target.name === "case" ? Data.cases[target.value].name : target.value));
    document.addEventListener("click", followLink);
    control("period")?.addEventListener("input", ({ target }) => show("period", target.value));
    addEventListener("popstate", followAddress);
    let width = document.body.clientWidth;
    let pending;
    addEventListener("resize", () => {
      clearTimeout(pending);
      pending = setTimeout(() => {
        if (width !== document.body.clientWidth) redraw(() => true);
        width = document.body.clientWidth;
      }, 150);
    });
  }

  function register(id, make, kinds) {
    const node = document.getElementById(id);
    if (!node) return;
    const figure = { node, make, plot: node.querySelector(".plot"), choices: new Map() };
    const name = () => [id, ...[...figure.choices].filter(([choice, value]) => value && !choice.endsWith("-zoom"))
      .map(([choice, value]) => (choice === "period" ? when(value) : value))];
    node.querySelector("figcaption").append(Save.buttons(kinds, node.querySelector("h3").textContent, () => ({ ...figure, name: name() })));
    figures.push(figure);
  }

  return {
    /**
     * Fills the figure with this id. From a view, `make` returns an ECharts option with a height and
     * perhaps an onClick, or { node }, or a sentence to show instead, or null to hide the figure.
     * Its `rows`, with the headings first, are the data that are saved as CSV.
     */
    chart: (id, make) => register(id, make, ["SVG", "PNG", "CSV"]),
    /** The same for a `make` that returns Tables.of(...). */
    table: (id, make) => register(id, make, ["CSV"]),
    choose,
    start,
  };
})();
