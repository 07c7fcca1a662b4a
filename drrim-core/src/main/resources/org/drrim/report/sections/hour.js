const { percent } = Charts;
const { branchName } = Network;
const GAS = "gas units/h";

const unitName = (row) => `${row.kind} ${row.id}`;
const cell = (name) => (row) => row[name];
const share = (name) => (row) => percent(row[name]);
const falling = (rows, size) => [...rows].sort((a, b) => (size(b) ?? -Infinity) - (size(a) ?? -Infinity) || 0);

/** Gives the cells of another table's row for the same element in the chosen period. */
function beside(view, table, keyOf) {
  const rows = new Map(view.now(table).map((row) => [keyOf(row), row]));
  return (name) => (row) => rows.get(keyOf(row))?.[name];
}

function reserveColumns(view, unit, prefix = "") {
  const reserve = beside(view, "reserves", unitName);
  return [["Reserve up", unit, reserve(`${prefix}up`)], ["Reserve down", unit, reserve(`${prefix}down`)]];
}

const redispatch = (view, name = "change") => beside(view, "worst-redispatch", unitName)(name);

Report.table("hour-units", (view) => {
  const converters = [...Data.groupBy(view.now("converters"), "id").values()].map(([row]) => ({ kind: "converter", id: row.id, power: row.level }));
  const hubs = view.now("hubs").flatMap((hub) => ["CHP input", "heat pump input", "furnace input"]
    .filter((input) => view.table("hubs").some((row) => row.id === hub.id && row[input]) || redispatch(view)({ kind: input, id: hub.id }))
    .map((kind) => ({ kind, id: hub.id, bus: hub.bus, power: hub[kind] })));
  const errors = beside(view, "worst-renewables", cell("id"));
  const renewable = (name) => (row) => (row.kind === "renewable" ? errors(name)(row) : null);
  const [change, used, on, nameOf] = [redispatch(view), renewable("used"), beside(view, "commitment", unitName)("on"), Network.namer(view)];
  return Tables.of([...view.now("schedule"), ...converters, ...hubs], [
    ["Unit", null, unitName],
    ["Name", null, (row) => nameOf(unitName(row).replace(/^market/, "generator"))],
    ["Bus", null, cell("bus")],
    ["State", null, (row) => ["off", "on"][on(row)]],
    ["Scheduled", "MW", cell("power")],
    ["Reactive", "MVAr", cell("reactive power")],
    ...reserveColumns(view, "MW"),
    ["Change on the costliest day", "MW", (row) => (used(row) == null ? change(row) : used(row) - row.power)],
    ["Forecast", "MW", cell("forecast")],
    ["Its error on the costliest day", "MW", renewable("error")],
  ], { whole: true });
});

Report.table("hour-stores", (view) =>
  Tables.of(view.now("stores"), [
    ["Store", null, unitName],
    ["Action", null, (row) => [row.charge && "charge", row.discharge && "discharge"].filter(Boolean).join(" and ") || "wait"],
    ["Charge", "MW", cell("charge")],
    ["Discharge", "MW", cell("discharge")],
    ["Energy at the end", "MWh", cell("energy")],
    ...reserveColumns(view, "MW"),
    ["Change on the costliest day", "MW", redispatch(view)],
  ], { whole: true }));

Report.table("hour-gas", (view) =>
  Tables.of(view.now("gas-supply").map((row) => ({ ...row, kind: "gas source" })), [
    ["Source", null, cell("id")],
    ["Node", null, cell("node")],
    ["Scheduled", GAS, cell("supply")],
    ...reserveColumns(view, GAS, "gas "),
    ["Change on the costliest day", GAS, redispatch(view, "gas change")],
  ], { whole: true }));

Report.table("hour-limits", (view) =>
  view.periods && (Tables.of(falling(view.now("binding-limits"), cell("shadow price")), [
    ["Element", null, cell("element")],
    ["Limit", null, (row) => `${row.quantity} ${row.sense} ${Charts.tick(row.bound)} ${row.unit ?? ""}`],
    ["Column", null, cell("column")],
    ["Saving", "$/unit", cell("shadow price")],
  ]) ?? "No limit costs anything in this period."));

/** Without a costliest day, only the schedule's tables say what is shed. */
function plannedShedding(view) {
  return [
    ...view.now("loads").map((row) => ({ carrier: "power", node: row.bus, planned: row.shed })),
    ...view.now("gas-pressures").map((row) => ({ carrier: "gas", node: row.node, "gas planned": row.shed })),
    ...view.now("nodes").map((row) => ({ carrier: row.carrier, node: row.id, planned: row.shed })),
  ].filter((row) => row.planned || row["gas planned"]);
}

Report.table("hour-shed", (view) =>
  view.periods && (Tables.of(view.case.metrics.worstCost == null ? plannedShedding(view) : view.now("worst-shedding"), [
    ["Load", null, (row) => `${row.carrier} at ${row.node}`],
    ["Planned", "MW", cell("planned")],
    ["More on the costliest day", "MW", cell("further")],
    ["Gas, planned", GAS, cell("gas planned")],
    ["Gas, more on the costliest day", GAS, cell("gas further")],
  ]) ?? "No load is shed in this period."));

Report.table("hour-shifts", (view) =>
  view.table("worst-shifts").length && (Tables.of(falling(view.now("worst-shifts").filter(cell("shift")), (row) => Math.abs(row.shift)), [
    ["Bus", null, cell("bus")],
    ["Demand", "MW", cell("demand")],
    ["Shift", "MW", cell("shift")],
  ]) ?? "The costliest day shifts no load in this period."));

Report.table("hour-flows", (view) => {
  const worst = beside(view, "worst-flows", branchName);
  const full = ["scheduled", "costliest day"].map((state) => [state, Network.fullBranches(view, state)]);
  const nameOf = Network.namer(view);
  return Tables.of(falling(view.now("flows"), (row) => Data.max([row.loading, worst("loading")(row)])), [
    ["Branch", null, branchName],
    ["Name", null, (row) => nameOf(`branch ${row.from}-${row.to} circuit ${row.circuit}`, `branch ${row.from}-${row.to}`)],
    ["Scheduled", "MW", cell("power")],
    ["Loading", "%", share("loading")],
    ["AC check", "MW", cell("AC power")],
    ["AC loading", "%", share("AC loading")],
    ["Costliest day", "MW", worst("power")],
    ["Its loading", "%", (row) => percent(worst("loading")(row))],
    ["At its limit", null, (row) => full.filter(([, names]) => names.has(branchName(row))).map(([state]) => state).join(", ")],
  ]);
});

Report.table("hour-buses", (view) => {
  const prices = new Map(view.now("prices").filter((row) => row.carrier === "power").map((row) => [row.node, row.price]));
  const nameOf = Network.namer(view);
  return Tables.of(falling(view.now("voltages"), (row) => -(row.voltage ?? row["AC voltage"] ?? Infinity)), [
    ["Bus", null, cell("bus")],
    ["Name", null, (row) => nameOf(`bus ${row.bus}`)],
    ["Scheduled", "p.u.", cell("voltage")],
    ["AC check", "p.u.", cell("AC voltage")],
    ["Costliest day", "p.u.", beside(view, "worst-voltages", cell("bus"))("voltage")],
    ["Vmin", "p.u.", cell("minimum")],
    ["Vmax", "p.u.", cell("maximum")],
    ["Day-ahead price", "$/MWh", (row) => prices.get(row.bus)],
  ]);
});

Report.table("hour-pipes", (view) =>
  Tables.of(view.now("gas-flows"), [
    ["Pipe", null, (row) => `${row.from}-${row.to}`],
    ["Flow", GAS, cell("flow")],
    ["Limit", GAS, cell("limit")],
    ["Compression", "ratio", cell("compression ratio")],
  ]));

Report.table("hour-pressures", (view) =>
  Tables.of(view.now("gas-pressures"), [
    ["Node", null, cell("node")],
    ["Pressure", "", cell("pressure")],
    ["On the exact equations", "", cell("exact pressure")],
    ["Least", "", cell("minimum")],
    ["Most", "", cell("maximum")],
  ]));
