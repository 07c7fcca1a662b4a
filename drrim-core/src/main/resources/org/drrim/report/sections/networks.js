const { colours, element, quantity, percent, bar, line, dashed, overDay } = Charts;
const { column, byPeriod, min, max } = Data;
const { entry, scale, branchName } = Network;

const AT_LIMIT = 0.9995;
const largest = (rows, name) => max(column(rows, name).map(Math.abs)) || 1;
const byBus = (rows, name, key = "bus") => new Map(rows.map((row) => [row[key], row[name]]));

const STATES = [
  { name: "on the costliest day", flows: "worst-flows", voltages: "worst-voltages", prefix: "", atLimit: "costliest day" },
  { name: "as scheduled", flows: "flows", voltages: "voltages", prefix: "", atLimit: "scheduled" },
  { name: "as scheduled, AC check", flows: "flows", voltages: "voltages", prefix: "AC " },
];

/** The units at the buses in one period, with their scheduled power. */
const scheduledUnits = (view, period) =>
  [...view.table("schedule"), ...view.table("hubs").map((hub) => ({ ...hub, kind: "hub", power: -hub.import }))].filter((row) => row.period === period);

/** The same on the costliest day. The tables do not give a hub's exchange on that day. */
function redispatchedUnits(view) {
  const outputs = new Map([
    ...view.now("worst-redispatch").map((row) => [`${row.kind} ${row.id}`, row.scheduled + row.change]),
    ...view.now("worst-renewables").map((row) => [`renewable ${row.id}`, row.used]),
  ]);
  return scheduledUnits(view, view.period).map((unit) => ({ ...unit, power: outputs.get(`${unit.kind} ${unit.id}`) }));
}

Report.chart("power-network", (view) => {
  const buses = view.now("voltages").length;
  if (!buses) return null;
  const states = STATES.filter((each) => each !== STATES[0] || view.table("worst-injections").length || view.table(each.flows).length);
  const state = states[view.choice("power-state", column(states, "name"))];
  const costliest = state === STATES[0];
  const rated = view.now("flows").filter((row) => row.loading != null).length;
  const day = column(view.table(state.voltages), `${state.prefix}voltage`);
  const offered = [...(max(day) == null ? [] : ["voltage"]), ...(rated ? ["loading"] : []), "price"];
  const colourBy = offered[view.choice("power-colour", offered, Math.max(0, 2 * rated >= buses ? offered.indexOf("loading") : 0))];
  const prices = byBus(view.now("prices").filter((row) => row.carrier === "power"), "price", "node");
  const paints = {
    voltage: () => scale("Voltage", "p.u.", max(day), min(day)),
    loading: () => scale("Loading", "%", 0, 100),
    price: () => scale("Day-ahead price", "$/MWh", min([...prices.values()]), max([...prices.values()])),
  };
  const full = Network.fullBranches(view, state.atLimit);
  return Network.power(view, "power", {
    period: view.period, colourBy, prices, paint: paints[colourBy](), past: AT_LIMIT - 1,
    state: costliest ? state.name : "as scheduled",
    units: costliest ? redispatchedUnits(view) : scheduledUnits(view, view.period),
    flows: view.now(state.flows).map((row) =>
      ({ ...row, power: row[`${state.prefix}power`], loading: row[`${state.prefix}loading`], full: full.has(branchName(row)) })),
    voltages: byBus(view.now(state.voltages), `${state.prefix}voltage`),
    shifts: byBus(costliest ? view.now("worst-shifts") : [], "shift"),
    widestShift: largest(view.table("worst-shifts"), "shift"),
    widestFlow: largest(view.table(state.flows), `${state.prefix}power`),
  });
});

Report.chart("gas-network", (view) => {
  const [pressures, pipes] = [view.now("gas-pressures"), view.now("gas-flows")];
  if (!pipes.length) return null;
  const byPressure = view.choice("gas-colour", ["loading", "pressure"]) === 1;
  const day = column(view.table("gas-pressures"), "pressure");
  const paint = byPressure ? scale("Pressure", "pressure units", max(day), min(day)) : scale("Loading", "%", 0, 100);
  const pressureAt = new Map(pressures.map((row) => [row.node, row.pressure]));
  const sources = Data.groupBy(view.now("gas-supply"), "node");
  const widest = largest(view.table("gas-flows"), "flow");
  const nodes = pressures.map(({ node, pressure, "exact pressure": exact }) => ({
    id: node,
    tip: [
      `Node ${node}: ${quantity(pressure, "pressure units")}`,
      ...(exact == null ? [] : [`On the exact equations: ${quantity(exact, "pressure units")}`]),
      ...(sources.get(node) ?? []).map((source) => `Source ${source.id}: ${quantity(source.supply, "gas units/h")}`),
    ].join("\n"),
  }));
  const edges = pipes.map((pipe) => {
    const [from, to] = pipe.direction === "backward" ? [pipe.to, pipe.from] : [pipe.from, pipe.to];
    const [flow, limit, ratio] = [Math.abs(pipe.flow), pipe.limit, pipe["compression ratio"]];
    return {
      from, to,
      directed: true,
      compressor: ratio != null && pipe.direction !== "backward",
      weight: flow / widest,
      colour: paint.colour(byPressure ? pressureAt.get(to) : limit ? percent(flow / limit) : null),
      alarm: !byPressure && limit > 0 && flow / limit >= AT_LIMIT,
      tip: [
        `Pipe ${from} to ${to}: ${quantity(flow, "gas units/h")} of ${Charts.number(limit)}`,
        pipe.direction && "two-way",
        ratio != null && `compression ratio ${Charts.number(ratio)}`,
        pipe.regulated === "yes" && "regulated",
      ].filter(Boolean).join(", "),
    };
  });
  const key = [paint.key, entry(Tree.sample(0, true), "source")];
  if (edges.some((edge) => edge.compressor)) key.push(entry("\u25b6 compressor"));
  const meshed = pipes.some((pipe) => pipe["exact flow"] != null);
  return {
    node: Network.diagram(view, "gas", { nodes, edges, meshed, roots: [...sources.keys()], focus: nodes[0].id }, key),
    rows: [
      ["Element", ...["Flow", "Limit"].map((name) => `${name} (${Charts.label("gas units/h")})`), "Pressure (pressure units)"],
      ...pipes.map((pipe) => [`Pipe ${pipe.from}-${pipe.to}`, pipe.flow, pipe.limit, null]),
      ...pressures.map((row) => [`Node ${row.node}`, null, null, row.pressure]),
    ],
  };
});

Report.chart("worst-costs", (view) => {
  if (view.periods < 2) return null;
  const costs = column(view.table("costs"), "real time on the costliest day");
  const bars = costs.map((value, place) => value == null ? null : { value, itemStyle: place + 1 === view.period ? { color: colours.orange } : {} });
  const chart = overDay(view, "Cost", "$", [bar("Real-time cost", bars, colours.sky)]);
  return chart && { ...chart, onClick: (point) => Report.choose("period", point.dataIndex + 1) };
});

Report.chart("loadings", (view) => {
  const highest = (table, name) => byPeriod(view.table(table), name, max).map(percent);
  const scheduled = highest("flows", "loading");
  if (view.periods < 2 || max(scheduled) == null) return null;
  const marks = (symbol, symbolSize) => ({ showSymbol: true, showAllSymbol: true, symbol, symbolSize, lineStyle: { width: 0 } });
  const whereFull = (state, loadings) => {
    const periods = new Set(column(view.table("branches-at-limit").filter((row) => row.state === state), "period"));
    return line("A branch is at its limit", loadings.map((loading, at) => (periods.has(at + 1) ? loading : null)), colours.red, { ...marks("emptyCircle", 8), side: state });
  };
  const costliest = highest("worst-flows", "loading");
  return overDay(view, "Loading", "%", [
    line("As scheduled", scheduled, colours.blue),
    line("AC check", highest("flows", "AC loading"), colours.orange, marks("triangle", 6)),
    line("Costliest day", costliest, colours.green),
    line("Limit", scheduled.map(() => 100), colours.red, dashed),
    whereFull("scheduled", scheduled),
    whereFull("costliest day", costliest),
  ], { scale: true });
});

const HIDDEN = [
  { metric: "trueMaxLoading", name: "highest true loading", colourBy: "loading", sign: 1 },
  { metric: "trueMinVoltage", name: "lowest true voltage", colourBy: "voltage", sign: -1 },
  { metric: "trueMaxVoltage", name: "highest true voltage", colourBy: "voltage", sign: 1 },
];

/** The outcome behind one metric, with the one element that the metric is about, and by how much it passes its limit. */
function hiddenState(view, kind) {
  const { metric, colourBy, sign } = kind;
  const [buses, flows] = ["hidden-buses", "hidden-flows"].map((name) => view.table(name).filter((row) => row.metric === metric));
  const known = (colourBy === "loading" ? flows : buses).filter((row) => row[`true ${colourBy}`] != null);
  if (!known.length) return [];
  const limitAt = byBus(view.table("voltages").filter((row) => row.period === buses[0].period), sign > 0 ? "maximum" : "minimum");
  const worst = known.reduce((most, row) => (sign * row[`true ${colourBy}`] > sign * most[`true ${colourBy}`] ? row : most));
  const limit = colourBy === "loading" ? 1 : limitAt.get(worst.bus);
  const breach = limit == null ? 0 : Math.max(0, sign * (worst[`true ${colourBy}`] - limit));
  return [{ ...kind, buses, flows, worst, limit, breach }];
}

Report.chart("hidden-network", (view) => {
  const offered = HIDDEN.flatMap((kind) => hiddenState(view, kind));
  if (!offered.length) return null;
  const breaches = column(offered, "breach");
  const { colourBy, buses, flows, worst, limit } = offered[view.choice("hidden-metric", column(offered, "name"), breaches.indexOf(max(breaches)))];
  const voltages = [...column(buses, "seen voltage"), ...column(buses, "true voltage")];
  const paint = colourBy === "voltage" ? scale("Voltage", "p.u.", max(voltages), min(voltages)) : scale("Loading", "%", 0, 100);
  const beside = flows.length >= buses.length && buses.length <= Mesh.FEW_BUSES && view.width > 900;
  const half = { table: view.table, choice: view.choice, width: beside ? (view.width - 36) / 2 : view.width };
  const [subject, shown] = colourBy === "voltage"
    ? [`bus ${worst.bus}`, (voltage) => `${voltage.toFixed(4)}\u00a0p.u.`]
    : [`branch ${branchName(worst)}`, (loading) => `${percent(loading).toFixed(2)}\u00a0%`];
  const { period } = buses[0];
  const pictures = [["seen", "What the operator sees"], ["true", "What is true"]].map(([state, title]) => {
    const { node, rows } = Network.power(half, "hidden", {
      period, colourBy, paint, past: 1 - AT_LIMIT, focus: worst.bus ?? worst.from,
      units: scheduledUnits(view, period).map((unit) => ({ ...unit, power: null })),
      flows: flows.map((row) => ({ ...row, power: row[`${state} power`], loading: row[`${state} loading`] })),
      voltages: byBus(buses, `${state} voltage`),
      shifts: byBus(state === "seen" ? buses : [], "shift"),
      widestShift: largest(buses, "shift"),
      widestFlow: largest(flows, "true power"),
    });
    const against = limit == null ? "" : `, against a limit of ${shown(limit)}`;
    const words = `${view.periods > 1 ? ` (${view.when(period)})` : ""}: ${subject} at ${shown(worst[`${state} ${colourBy}`])}${against}`;
    return {
      node: element("div", "", element("p", "state", element("strong", "", title), words), node),
      rows: rows.map((row, at) => [at ? state : "State", ...row.slice(0, -1)]),
    };
  });
  return { node: element("div", beside ? "figures" : "", ...column(pictures, "node")), rows: [...pictures[0].rows, ...pictures[1].rows.slice(1)] };
});
