const { colours, element, quantity, percent, bar } = Charts;
const { column, max } = Data;
const { entry, branchName } = Network;

const MOST_BARS = 20;
const LONGEST_LABEL = 110;
/** A rating's 16 sides come this near to its circle. */
const WITHIN_POLYGON = 0.98;
const FIGURES = [
  { name: "cost", title: "Cost", unit: "$" },
  { name: "load lost", title: "Load lost", unit: "MW" },
  { name: "expected cost", title: "Expected cost over the day", unit: "$" },
  { name: "highest loading", title: "Highest loading", unit: "%" },
];
const STATUSES = { unmet: ["Not survived", "red"], priced: ["Priced", "blue"], survived: ["Survived", "green"], "left out": ["Left out", "grey"] };

Report.chart("outage-ranking", (view) => {
  const rows = view.table("outages").slice(0, MOST_BARS);
  const offered = FIGURES.filter(({ name }) => max(column(rows, name)) > 0);
  if (!offered.length) return null;
  const { name, title, unit } = offered[view.choice("outage-figure", column(offered, "name"))];
  const figure = (row) => (unit === "%" ? percent(row[name]) : row[name]);
  const series = Object.entries(STATUSES).map(([status, [label, colour]]) =>
    bar(label, rows.map((row) => (row.status === status ? figure(row) : null)), colours[colour], { stack: "outages" }));
  const x = Charts.categoryAxis("Outage", column(rows, "id"));
  const slanted = view.width < 120 * rows.length;
  x.axisLabel = { ...x.axisLabel, interval: 0, hideOverlap: false, rotate: slanted ? 60 : 0, width: LONGEST_LABEL, overflow: "truncate" };
  const drawing = Charts.plot(view, { x, title: (point) => rows[point.dataIndex].id, y: title, unit, series });
  return {
    ...drawing,
    xAxis: { ...x, name: "" },
    height: drawing.height + (slanted ? 60 : 0),
    onClick: (point) => Report.choose("outage", rows[point.dataIndex].id),
  };
});

/** Reads "2, 5 to 9". */
const isAmong = (runs) => {
  const spans = String(runs ?? "").split(", ").filter(Boolean).map((run) => run.split(" to ").map(Number));
  return (bus) => spans.some(([first, last = first]) => first <= bus && bus <= last);
};

/** The branches among some names, such as "branch:2-3#2 + gen:a". */
const branchesIn = (names) => [...(names ?? "").matchAll(/(?:^| \+ )branch:(\d+)-(\d+)(?:#(\d+))?/g)]
  .map((match) => ({ from: Number(match[1]), to: Number(match[2]), circuit: Number(match[3] ?? 1) }));

const stroke = (colour) => Tree.shape("svg", { width: 24, height: 9, viewBox: "0 0 24 9", class: "sample" }, Tree.shape("path", { d: "M0,5H24", stroke: colour, "stroke-width": 4 }));

function summary(view, outage) {
  const parts = [
    `${STATUSES[outage.status][0]}: ${outage.out}, in ${view.when(outage["worst period"]).replace(/^[A-Z]/, (letter) => letter.toLowerCase())}.`,
    `Load lost: ${quantity(outage["load lost"], "MW")}.`,
    outage["ties closed"] && `Closed: ${outage["ties closed"]}.`,
    outage["dead buses"] != null && `Dead buses: ${outage["dead buses"]}.`,
    outage["why unmet"] && `Without shedding: ${outage["why unmet"]}.`,
  ];
  return element("p", "state", parts.filter(Boolean).join(" "));
}

Report.chart("outage-network", (view) => {
  const outages = view.table("outages");
  if (!outages.length || !view.table("flows").length) return null;
  const outage = outages[view.choice("outage", column(outages, "id"))];
  const [own, before] = [(row) => row.id === outage.id, (row) => row.period === outage["worst period"]];
  const isDead = isAmong(outage["dead buses"]);
  const [lost, closed] = [branchesIn(outage.out), branchesIn(outage["ties closed"])];
  const flows = new Map(view.table("outage-flows").filter(own).map((row) => [branchName(row), row]));
  const voltages = new Map(view.table("outage-voltages").filter(own).map((row) => [row.bus, row.voltage]));
  const places = new Map(view.table("names").filter((row) => row.kind === "bus" && row.x != null).map((row) => [Number(row.id), [row.x, -row.y]]));
  const nodes = view.table("voltages").filter(before).map(({ bus }) => ({
    id: bus,
    place: places.get(bus),
    tip: `Bus ${bus}${isDead(bus) ? ": dead" : voltages.has(bus) ? `: ${quantity(voltages.get(bus), "p.u.")}` : ""}`,
  }));
  const paint = Network.scale("Loading", "%", 0, 100);
  const widest = max(column([...flows.values()], "power").map(Math.abs)) || 1;
  const describe = (branch) => {
    const flow = flows.get(branchName(branch));
    return flow ? `${quantity(flow.power, "MW")}, loading ${quantity(percent(flow.loading), "%")}` : "live";
  };
  const inService = view.table("flows").filter(before);
  // DistFlow draws parallel branches as one, which carries on when one of them is lost.
  const hasFailed = (branch) => lost.some((each) => each.from === branch.from && each.to === branch.to
    && (each.circuit === branch.circuit || !inService.some((other) => branchName(other) === branchName(each))));
  const edges = inService.map((branch) => {
    const [failed, dead, flow] = [hasFailed(branch), isDead(branch.from) && isDead(branch.to), flows.get(branchName(branch))];
    return {
      from: branch.from, to: branch.to,
      weight: failed ? 0.5 : Math.abs(flow?.power ?? 0) / widest,
      colour: failed ? colours.red : dead ? colours.ink : flows.size ? paint.colour(percent(flow?.loading)) : colours.sky,
      alarm: !failed && flow?.loading >= WITHIN_POLYGON,
      tip: `Branch ${branchName(branch)}: ${failed ? (flow ? `one circuit is out, the rest carry ${describe(branch)}` : "out") : dead ? "dead" : describe(branch)}`,
    };
  });
  const ties = view.table("open-branches").map((row) => (closed.some((each) => branchName(each) === branchName(row))
    ? { ...row, colour: colours.green, tip: `Branch ${branchName(row)}: closed, ${describe(row)}` }
    : { ...row, tip: `Branch ${branchName(row)}: open` }));
  nodes.filter((node) => isDead(node.id)).forEach((node) => Object.assign(node, { devices: "\u00d7" }));
  const roots = column(view.table("injections").filter((row) => before(row) && row.voltage != null), "bus");
  const key = [
    flows.size ? paint.key : entry(stroke(colours.sky), "live"),
    lost.length && entry(stroke(colours.red), "out"),
    outage["dead buses"] != null && entry(stroke(colours.ink), element("span", "devices", "\u00d7"), "dead"),
    closed.length && entry(stroke(colours.green), "closed tie"),
  ].filter(Boolean);
  const meshed = edges.length > nodes.length - roots.length || Mesh.hasMap(nodes);
  const network = { nodes, edges, ties, roots, meshed, focus: lost[0]?.from ?? nodes[0].id, alarm: "at or near its limit" };
  return {
    node: element("div", "", summary(view, outage), Network.diagram(view, "outage", network, key)),
    rows: [["Element", "State"], ...[...edges, ...ties, ...nodes].map(({ tip }) => [tip.split(": ")[0], tip.split(": ")[1] ?? "live"])],
  };
});

const cell = (name) => (row) => row[name];

Report.table("outage-table", (view) => Tables.of(view.table("outages"), [
  ["Outage", null, cell("id")],
  ["Status", null, cell("status")],
  ["Worst period", null, (row) => (view.periods > 1 ? view.when(row["worst period"]) : null)],
  ["Cost", "$", cell("cost")],
  ["Expected cost", "$", cell("expected cost")],
  ["Load lost", "MW", cell("load lost")],
  ["Other demand lost", "MW", (row) => row["other demand lost"] || null],
  ["Highest loading", "%", (row) => percent(row["highest loading"])],
  ["Lowest voltage", "p.u.", cell("lowest voltage")],
  ["Ties closed", null, cell("ties closed")],
  ["Balances missed", null, cell("balances missed")],
]));

Report.table("outage-attacks", (view) => Tables.of(view.table("outage-attacks"), [
  ["Outage", null, cell("id")],
  ["Cost at the forecast", "$", cell("cost at the forecast")],
  ["Highest cost found", "$", cell("highest cost found")],
  ["Load lost then", "MW", cell("load lost")],
  ["Highest true loading", "%", (row) => percent(row["highest true loading found"])],
  ["Lowest true voltage", "p.u.", cell("lowest true voltage found")],
  ["Hidden breach", null, cell("hidden breach")],
]));
