const { colours, element, quantity, percent, shade, bar, line, dashed, overDay } = Charts;
const { column, byPeriod, min, max } = Data;

const UNRATED = "#d3d9df";
const AT_LIMIT = 0.9995;
const largest = (rows, name) => max(column(rows, name).map(Math.abs)) || 1;
const entry = (...parts) => element("span", "", ...parts);

/** A patch of one colour, or a strip of several, for a key. */
const swatch = (...fills) =>
  Tree.shape("svg", { width: fills.length > 1 ? 110 : 9, height: 9, viewBox: `0 0 ${fills.length > 1 ? 110 : 9} 9`, class: "sample", "shape-rendering": "crispEdges" },
    ...fills.map((fill, at) => Tree.shape("rect", { x: (110 * at) / fills.length, width: fills.length > 1 ? 110 - (110 * at) / fills.length : 9, height: 9, fill })));

/** Colours from the light end's value to the dark end's, with an entry for the key. */
function scale(name, unit, light, dark) {
  return {
    colour: (value) => (value == null ? UNRATED : shade(dark === light ? 0.5 : (value - light) / (dark - light))),
    key: entry(element("span", "unit", `${name} (${Charts.label(unit)})`), Charts.number(light), swatch(...Array.from({ length: 22 }, (_, step) => shade(step / 21))), Charts.number(dark)),
  };
}

/** A network with no map, and no more branches than a forest has, is drawn as a tree. */
function diagram(view, network, entries, zoom = 1) {
  if (network.edges.some((edge) => edge.colour === UNRATED)) entries.push(entry(swatch(UNRATED), "no limit"));
  if (network.edges.some((edge) => edge.alarm)) entries.push(entry(swatch(colours.orange), network.alarm ?? "at or past a limit"));
  return element("div", "", element("div", "key", ...entries), (network.meshed ? Mesh : Tree).draw(network, view.width, zoom));
}

const STATES = [
  { name: "on the costliest day", flows: "worst-flows", voltages: "worst-voltages", loading: "loading", voltage: "voltage" },
  { name: "as scheduled", flows: "flows", voltages: "voltages", loading: "loading", voltage: "voltage" },
  { name: "as scheduled, AC check", flows: "flows", voltages: "voltages", loading: "AC loading", voltage: "AC voltage" },
];
const DEVICES = { generator: "G", renewable: "R", hub: "H" };
const ZOOMS = [1, 2, 4, 8];
const FEW_BUSES = 60;
const byBus = (rows, name, key = "bus") => new Map(rows.map((row) => [row[key], row[name]]));

/**
 * The power network in one state. `look` has its flows, its maps by bus of voltages, shifts and
 * perhaps prices, what to colour by and on which scale, and by how much a limit must be passed.
 */
function powerDiagram(view, name, look) {
  const { flows, voltages, shifts, prices, colourBy, paint, past } = look;
  const inPeriod = (table) => view.table(table).filter((row) => row.period === look.period);
  const limits = new Map(inPeriod("voltages").map((row) => [row.bus, row]));
  const roots = column(inPeriod("injections").filter((row) => row.voltage != null), "bus");
  const meshed = flows.length > limits.size - roots.length;
  const hubs = inPeriod("hubs").map((hub) => ({ ...hub, kind: "hub", power: -hub.import }));
  const units = Data.groupBy([...inPeriod("schedule"), ...hubs], "bus");
  const atBuses = { voltage: voltages, price: prices }[colourBy];
  const labels = new Map(view.table("names").map((row) => [`${row.kind} ${row.id}`, row]));
  const named = (...keys) => keys.map((key) => labels.get(key)?.name).filter(Boolean).slice(0, 1).map((name) => ` (${name})`).join("");
  const nodes = [...limits.keys()].map((bus) => ({
    id: bus,
    place: labels.get(`bus ${bus}`)?.x == null ? null : [labels.get(`bus ${bus}`).x, -labels.get(`bus ${bus}`).y],
    shift: (shifts.get(bus) ?? 0) / look.widestShift,
    colour: atBuses && paint.colour(atBuses.get(bus)),
    devices: Data.distinct((units.get(bus) ?? []).map((unit) => DEVICES[unit.kind] ?? "")).join(""),
    tip: [
      `Bus ${bus}${named(`bus ${bus}`)}${voltages.get(bus) == null ? "" : `: ${quantity(voltages.get(bus), "p.u.")}`}`,
      ...(prices ? [`Price: ${quantity(prices.get(bus), "$/MWh")}`] : []),
      ...(shifts.get(bus) ? [`False shift: ${quantity(shifts.get(bus), "MW")}`] : []),
      ...(units.get(bus) ?? []).map((unit) => `${unit.kind} ${unit.id}${named(`${unit.kind} ${unit.id}`, `generator ${unit.id}`)}: ${quantity(unit.power, "MW")} scheduled`),
    ].join("\n"),
  }));
  const strained = (bus) => {
    const [voltage, { minimum, maximum }] = [voltages.get(bus), limits.get(bus)];
    return voltage != null && minimum != null && (voltage < minimum - past / 10 || voltage > maximum + past / 10);
  };
  const edges = flows.map(({ from, to, circuit, power, loading }) => ({
    from, to,
    weight: Math.abs(power) / look.widestFlow,
    colour: paint.colour(atBuses ? (colourBy === "price" ? max : min)([atBuses.get(from), atBuses.get(to)]) : percent(loading)),
    alarm: colourBy === "voltage" ? strained(from) || strained(to) : loading >= 1 + past,
    tip: `Branch ${from} to ${to}${circuit > 1 ? `, circuit ${circuit}` : ""}${named(`branch ${from}-${to} circuit ${circuit}`, `branch ${from}-${to}`)}: ${quantity(power, "MW")}\nLoading: ${quantity(percent(loading), "%")}`,
  }));
  const key = [paint.key.cloneNode(true), entry(Tree.sample(0, true), "reference bus")];
  if (nodes.some((node) => node.shift)) {
    key.push(entry(Tree.sample(0.5), "load overstated"), entry(Tree.sample(-0.5), `understated, by up to ${quantity(max([...shifts.values()].map(Math.abs)), "MW")}`));
  }
  for (const [kind, letter] of Object.entries(DEVICES)) {
    if (nodes.some((node) => node.devices.includes(letter))) key.push(entry(element("span", "devices", letter), kind));
  }
  const zoom = ZOOMS[view.choice(`${name}-zoom`, ZOOMS.map((each) => `${each}×`))];
  const mapped = Mesh.hasMap(nodes);
  const zoomable = (meshed || mapped) && nodes.length > FEW_BUSES;
  document.querySelector(`select[name="${name}-zoom"]`).parentElement.hidden = !zoomable;
  const stress = (row) => row["true loading"] ?? row.loading ?? 0;
  const focus = zoomable && flows.reduce((most, row) => (stress(row) > stress(most) ? row : most)).from;
  return diagram(view, { nodes, edges, roots, meshed: meshed || mapped, focus, alarm: past > 0 ? "past a limit" : null }, key, zoomable ? zoom : 1);
}

Report.chart("power-network", (view) => {
  const buses = view.now("voltages").length;
  if (!buses) return null;
  const state = STATES[view.choice("power-state", column(STATES, "name"))];
  const rated = view.now("flows").filter((row) => row.loading != null).length;
  const day = column(view.table(state.voltages), state.voltage);
  const offered = [...(max(day) == null ? [] : ["voltage"]), ...(rated ? ["loading"] : []), "price"];
  const colourBy = offered[view.choice("power-colour", offered, Math.max(0, 2 * rated >= buses ? offered.indexOf("loading") : 0))];
  const prices = byBus(view.now("prices").filter((row) => row.carrier === "power"), "price", "node");
  const paints = {
    voltage: () => scale("Voltage", "p.u.", max(day), min(day)),
    loading: () => scale("Loading", "%", 0, 100),
    price: () => scale("Day-ahead price", "$/MWh", min([...prices.values()]), max([...prices.values()])),
  };
  return powerDiagram(view, "power", {
    period: view.period, colourBy, prices, paint: paints[colourBy](), past: AT_LIMIT - 1,
    flows: view.now(state.flows).map((row) => ({ ...row, loading: row[state.loading] })),
    voltages: byBus(view.now(state.voltages), state.voltage),
    shifts: byBus(view.now("worst-shifts"), "shift"),
    widestShift: largest(view.table("worst-shifts"), "shift"),
    widestFlow: largest(view.table(state.flows), "power"),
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
  return diagram(view, { nodes, edges, meshed, roots: [...sources.keys()] }, key);
});

Report.chart("worst-costs", (view) => {
  if (view.periods < 2) return null;
  const costs = column(view.table("costs"), "real time on the costliest day");
  const bars = costs.map((value, place) => ({ value, itemStyle: place + 1 === view.period ? { color: colours.ink } : {} }));
  return { ...overDay(view, "Cost", "$", [bar("Real-time cost", bars, colours.sky)]), onClick: (point) => Report.choose("period", point.dataIndex + 1) };
});

Report.chart("loadings", (view) => {
  const highest = (table, name) => byPeriod(view.table(table), name, max).map(percent);
  const scheduled = highest("flows", "loading");
  if (view.periods < 2 || max(scheduled) == null) return null;
  return overDay(view, "Loading", "%", [
    line("As scheduled", scheduled, colours.blue),
    line("AC check", highest("flows", "AC loading"), colours.orange, { showSymbol: true, symbol: "triangle", symbolSize: 6, lineStyle: { width: 0 } }),
    line("Costliest day", highest("worst-flows", "loading"), colours.green),
    line("Limit", scheduled.map(() => 100), colours.red, dashed),
  ], { scale: true });
});

const HIDDEN = [
  { metric: "trueMaxLoading", name: "highest true loading", colourBy: "loading" },
  { metric: "trueMinVoltage", name: "lowest true voltage", colourBy: "voltage" },
  { metric: "trueMaxVoltage", name: "highest true voltage", colourBy: "voltage" },
];

Report.chart("hidden-network", (view) => {
  const offered = HIDDEN.filter(({ metric }) => view.table("hidden-buses").some((row) => row.metric === metric));
  if (!offered.length) return null;
  const { metric, colourBy } = offered[view.choice("hidden-metric", column(offered, "name"))];
  const [buses, flows] = ["hidden-buses", "hidden-flows"].map((name) => view.table(name).filter((row) => row.metric === metric));
  const voltages = [...column(buses, "seen voltage"), ...column(buses, "true voltage")];
  const paint = colourBy === "voltage" ? scale("Voltage", "p.u.", max(voltages), min(voltages)) : scale("Loading", "%", 0, 100);
  const beside = flows.length >= buses.length && buses.length <= FEW_BUSES && view.width > 900;
  const half = { table: view.table, choice: view.choice, width: beside ? (view.width - 36) / 2 : view.width };
  const picture = (state, title) => {
    const figure = colourBy === "voltage"
      ? quantity((metric === "trueMinVoltage" ? min : max)(column(buses, `${state} voltage`)), "p.u.")
      : quantity(percent(max(column(flows, `${state} loading`))), "%");
    const when = view.periods > 1 ? ` in ${view.periodName.toLowerCase()} ${buses[0].period}` : "";
    return element("div", "", element("p", "state", element("strong", "", title), `${when}: ${figure} at worst`), powerDiagram(half, "hidden", {
      period: buses[0].period, colourBy, paint, past: 1 - AT_LIMIT,
      flows: flows.map((row) => ({ ...row, power: row[`${state} power`], loading: row[`${state} loading`] })),
      voltages: byBus(buses, `${state} voltage`),
      shifts: state === "seen" ? byBus(buses, "shift") : new Map(),
      widestShift: largest(buses, "shift"),
      widestFlow: largest(flows, "true power"),
    }));
  };
  return element("div", beside ? "figures" : "", picture("seen", "What the operator sees"), picture("true", "What is true"));
});
