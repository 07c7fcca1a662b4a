const { colours, palette, bar, line, band, dashed, overDay, quantity } = Charts;
const { column, byPeriod, min, max, sum } = Data;

const PARTS = {
  Market: colours.blue, Generators: colours.orange, Renewables: colours.green, CHP: colours.purple,
  "Heat pumps": colours.blue, Furnaces: colours.orange, Sources: colours.blue, Stores: colours.sky, Converters: colours.yellow, Shifted: colours.grey, Shed: colours.red,
};
const used = (series) => series.data.some((value) => value);
const demand = (rows) => line("Demand", column(rows, "Demand"), colours.ink);

function dispatch(id, name, unit, parts) {
  Report.chart(id, (view) => {
    const rows = view.table(`${id}-balance`);
    const bars = parts(view, rows).concat(bar("Shed", column(rows, "Shed"), PARTS.Shed)).filter(used);
    return overDay(view, name, unit, [...bars, demand(rows)]);
  });
  Report.chart(`${id}-reserves`, (view) => {
    const rows = view.table(`${id}-balance`);
    if (!rows.length || view.case.metrics.worstCost == null) return null;
    const bars = ["Generators", "Sources", "Stores"].flatMap((part) => [
      bar(part, column(rows, `${part} called up`), PARTS[part], { side: "up" }),
      bar(part, column(rows, `${part} called down`).map((value) => value && -value), PARTS[part], { side: "down" }),
    ]);
    // The axis would blow up the last digits of a solve to fill the chart.
    const tells = (series) => series.data.some((value) => Math.abs(value) > 1e-3 * max(column(rows, "Demand")));
    return overDay(view, "Most called", unit, bars.filter(tells))
      ?? `No outcome that was tried called for ${id} reserve beyond 0.1 % of the demand.`;
  });
}

/** Every supply of a balance, so that a new kind of device is drawn too. */
const supplies = (rows, ...drawn) => Object.keys(rows[0] ?? {})
  .filter((name) => !["period", "Demand", "Shed", ...drawn].includes(name) && !/ (up|down)$/.test(name))
  .map((name) => bar(name, column(rows, name), PARTS[name] ?? colours.quiet));

dispatch("power", "Power", "MW", (_, rows) => supplies(rows));
dispatch("heat", "Heat", "MW", (_, rows) => supplies(rows));
dispatch("gas", "Gas", "gas units/h", (view, rows) => {
  const sources = [...Data.groupBy(view.table("gas-supply"), "id")];
  return sources.length > 5
    ? supplies(rows)
    : sources.map(([id, supply], place) => bar(`Source ${id}`, column(supply, "supply"), palette[place])).concat(supplies(rows, "Sources"));
});

Report.chart("commitment", (view) => {
  const rows = view.table("commitment");
  if (!rows.length) return null;
  const nameOf = (row) => (row.kind === "generator" ? String(row.id) : `${row.kind} ${row.id}`);
  const names = Data.distinct(rows.map(nameOf));
  const day = overDay(view, "", "", [bar("", [0])]);
  const state = (row) => (row.start ? "starts" : row.stop ? "stops" : row.on ? "on" : "off");
  const cell = (row) => ({
    value: [row.period - 1, names.indexOf(nameOf(row)), row.on], row,
    itemStyle: { color: row.start ? colours.orange : row.on ? colours.blue : colours.faint },
  });
  const states = Object.entries({ On: colours.blue, Starts: colours.orange, Off: colours.faint }).map(([name, colour]) => bar(name, [], colour));
  const key = Charts.legend(states, view.width);
  return {
    height: 64 + key.height + Math.min(22 * names.length, 660),
    grid: { ...day.grid, top: 8 + key.height },
    xAxis: day.xAxis,
    yAxis: Charts.categoryAxis("", names, { inverse: true }),
    visualMap: { show: false, min: 0, max: 1, seriesIndex: 0 },
    legend: key.option,
    rows: [["Unit", day.xAxis.name, "State"], ...rows.map((row) => [nameOf(row), day.xAxis.labels[row.period - 1], state(row)])],
    tooltip: { formatter: ({ data: { row } }) => Charts.tip(nameOf(row), [[view.when(row.period), state(row)]]) },
    series: [{ type: "heatmap", data: rows.map(cell), itemStyle: { borderColor: colours.paper, borderWidth: view.periods > 100 ? 0 : 1 } }, ...states],
  };
});

/** The rows of the device that the reader has chosen. */
function device(view, table, choice, key = "id") {
  const devices = Data.groupBy(view.table(table), key);
  return [...devices.values()][view.choice(choice, [...devices.keys()])];
}

Report.chart("nodes", (view) => {
  const rows = device(view, "node-balance", "carrier", "carrier");
  if (!rows) return null;
  const bars = [...supplies(rows, "carrier"), bar("Shed", column(rows, "Shed"), PARTS.Shed)];
  return overDay(view, "Supply", "MW", [...bars.filter(used), demand(rows)]);
});

Report.chart("converters", (view) => {
  const rows = device(view, "converters", "converter");
  const flow = ([terminal, own], place) => bar(String(terminal), byPeriod(own, "supply", sum), palette[place]);
  return rows && overDay(view, "Supply", "MW", [...Data.groupBy(rows, "terminal")].map(flow));
});

Report.chart("shiftable", (view) => {
  const rows = device(view, "shiftable", "shiftable");
  return rows && overDay(view, "Demand", "MW", [
    bar("Raised", column(rows, "raised"), colours.blue),
    bar("Lowered", rows.map((row) => -row.lowered), colours.orange),
    line("Before shifting", column(rows, "demand"), colours.ink),
  ]);
});

Report.chart("emissions", (view) => {
  const rows = view.table("emissions");
  const soFar = (name) => {
    let total = 0;
    return column(rows, name).map((tonnes) => (tonnes == null ? null : (total += tonnes)));
  };
  return overDay(view, "Emissions", "t", [
    bar("Scheduled", soFar("scheduled"), colours.sky),
    line("Mean test day", soFar("mean test day"), colours.blue),
    line("Costliest day", soFar("costliest day"), colours.orange),
    line("Cap", rows.map(() => view.case.settings.carbonCap), colours.red, dashed),
  ]);
});

Report.chart("constraints", (view) => {
  const rows = device(view, "constraints", "constraint");
  return rows && overDay(view, "Sum", rows[0].unit ?? "count", [
    bar("Scheduled", column(rows, "sum"), colours.blue),
    ...["min", "max"].map((end) => line("Limit", column(rows, end), colours.red, { ...dashed, side: end })),
  ]);
});

Report.chart("stores", (view) => {
  const rows = device(view, "stores", "store");
  return rows && overDay(view, "Energy at the period's end", "MWh", [
    band("Corridor", column(rows, "corridor low"), column(rows, "corridor high"), colours.sky),
    line("Scheduled", column(rows, "energy"), colours.blue),
    ...["maximum", "minimum"].map((end) => line("Limits", column(rows, end), colours.quiet, { ...dashed, side: end })),
  ]);
});

Report.chart("hubs", (view) => {
  const rows = device(view, "hubs", "hub");
  if (!rows) return null;
  const energy = (power) => view.case.settings.periodHours * sum(rows.map((row) => Math.max(0, power(row))));
  const of = (name) => (row) => row[name];
  const powerStores = (row) => row["power load"] + row["heat pump input"] - row.import - row["CHP power"];
  const heatStores = (row) => row["heat load"] - row["CHP heat"] - row["heat pump heat"] - row["furnace heat"];
  // What is not the hub's own plant is known only as a remainder.
  const others = ["converters", "shiftable"].some((table) => view.table(table).length);
  const [battery, tank] = others ? ["other power", "other heat"] : ["battery", "tank"];
  const flows = [
    ["Grid", "Power", of("import")], [`From ${battery}`, "Power", powerStores], ["CHP", "Power", of("CHP power")],
    ["CHP", "Heat", of("CHP heat")], ["Furnace", "Heat", of("furnace heat")], ["Heat pump", "Heat", of("heat pump heat")],
    [`From ${tank}`, "Heat", heatStores], ["Gas", "CHP", of("CHP input")], ["Gas", "Furnace", of("furnace input")],
    ["Power", "Power load", of("power load")], ["Power", "Export", (row) => -row.import],
    ["Power", `To ${battery}`, (row) => -powerStores(row)], ["Power", "To heat pump", of("heat pump input")],
    ["Heat", "Heat load", of("heat load")], ["Heat", `To ${tank}`, (row) => -heatStores(row)],
  ].map(([source, target, power]) => ({ source, target, value: energy(power) }));
  // What is smaller is the round-off of the page's data.
  const links = flows.filter((flow) => flow.value > 2e-3 * max(column(flows, "value")));
  if (!links.length) return "This hub is idle.";
  const carrier = (name) => (/Gas|CHP|Furnace/.test(name) ? colours.orange : /Heat|tank|other heat/.test(name) ? colours.purple : colours.blue);
  const figure = (value) => Charts.tick(Number(value.toPrecision(3)));
  const names = Data.distinct(links.flatMap((link) => [link.source, link.target]));
  const through = (name) => max(["source", "target"].map((end) => sum(column(links.filter((link) => link[end] === name), "value"))));
  const depthOf = (name) => ({ Gas: 0, Power: 2, Heat: 2 })[name] ?? (links.some((link) => link.source === name) ? 1 : 3);
  return {
    height: 280,
    rows: [["From", "To", "Energy (MWh)"], ...links.map((link) => [link.source, link.target, link.value])],
    tooltip: { formatter: ({ data, name, value }) => Charts.tip(data.source ? `${data.source} to ${data.target}` : name, [["Energy", quantity(value, "MWh")]]) },
    series: [{
      type: "sankey", left: 2, right: 84, top: 14, bottom: 16, nodeWidth: 8, nodeGap: 22, draggable: false, layoutIterations: 0,
      label: { fontSize: 11, lineHeight: 13, color: colours.ink, formatter: ({ name, value }) => `${name}\n${figure(value)}` },
      lineStyle: { color: "source", opacity: 0.25 },
      data: names.map((name) => ({ name, value: through(name), depth: depthOf(name), itemStyle: { color: carrier(name) } })),
      links,
    }],
  };
});

Report.chart("prices", (view) => {
  const carriers = Data.groupBy(view.table("prices"), "carrier");
  const looks = [["power", "Power", colours.blue], ["gas", "Gas", colours.orange], ["heat", "Heat", colours.purple]];
  const further = [...carriers.keys()].filter((carrier) => !looks.some(([known]) => known === carrier));
  looks.push(...further.map((carrier, place) => [carrier, String(carrier), [colours.green, colours.sky, colours.red, colours.grey][place % 4]]));
  const series = looks.filter(([carrier]) => carriers.has(carrier)).flatMap(([carrier, name, colour]) => {
    const prices = (combine) => byPeriod(carriers.get(carrier), "price", combine);
    return [line(name, prices((all) => sum(all) / all.length), colour), band(name, prices(min), prices(max), colour)];
  });
  return overDay(view, "Price", "$/MWh", series);
});

Report.chart("period-costs", (view) => {
  const parts = [
    ["Market", colours.blue], ["Generators", colours.orange], ["Gas", colours.purple],
    ["Reserves", colours.green], ["Planned shedding", colours.red], ["Converters", colours.yellow], ["Starts and stops", colours.grey],
    ["Carbon", colours.ink], ["Stores and shifting", colours.sky],
  ];
  return overDay(view, "Cost", "$", parts.map(([name, colour]) => bar(name, column(view.table("costs"), name.toLowerCase()), colour)).filter(used));
});

/** A limit far from every voltage would flatten the curves, so it is left out. */
function voltageLimits(rows, limits) {
  const voltages = [...column(rows, "voltage"), ...column(rows, "AC voltage")];
  const [least, most] = [min(voltages), max(voltages)];
  const reach = Math.max(0.02, (most - least) / 2);
  const near = (limit) => limit != null && limit > least - reach && limit < most + reach;
  return ["minimum", "maximum"].map((end) => line("Limit", limits(end).map((limit) => (near(limit) ? limit : null)), colours.red, { ...dashed, side: end }));
}

const plannedName = (view) => (view.case.settings.network === "ac" ? "As planned" : "Linear model");

Report.chart("voltage-profile", (view) => {
  const rows = view.now("voltages");
  const points = { showSymbol: true, showAllSymbol: true, symbolSize: rows.length > 60 ? 4 : 6, lineStyle: { width: 0 } };
  return Charts.plot(view, {
    x: Charts.categoryAxis("Bus (number)", column(rows, "bus")),
    title: (point) => `Bus ${rows[point.dataIndex].bus}`,
    y: "Voltage", unit: "p.u.", yAxis: { scale: true },
    series: [
      line(plannedName(view), column(rows, "voltage"), colours.blue, points),
      line("AC check", column(rows, "AC voltage"), colours.orange, { ...points, symbol: "triangle" }),
      ...voltageLimits(view.table("voltages"), (end) => column(rows, end)),
    ],
  });
});

Report.chart("voltage-range", (view) => {
  const rows = view.table("voltages");
  if (view.periods < 2) return null;
  const ends = (name, source, colour, look) => Object.entries({ highest: max, lowest: min }).map(([side, end]) => line(name, byPeriod(rows, source, end), colour, { ...look, side }));
  return overDay(view, "Voltage", "p.u.", [
    ...ends(plannedName(view), "voltage", colours.blue),
    ...ends("AC check", "AC voltage", colours.orange, { showSymbol: true, symbol: "triangle", symbolSize: 6, lineStyle: { width: 0 } }),
    ...voltageLimits(rows, (end) => byPeriod(rows, end, end === "minimum" ? min : max)),
  ], { scale: true });
});
