const { colours, bar, line, dashed, overDay, plot, categoryAxis, percent } = Charts;
const { column, byPeriod, max } = Data;
const MOST_METERS = 12;

const TESTS = [
  { name: "Chi-square", statistic: "chi-square", threshold: "chi-square threshold", alarms: "chi-square alarms", unit: "σ²" },
  { name: "Largest residual", statistic: "largest residual", threshold: "residual threshold", alarms: "residual alarms", unit: "σ" },
];
const marks = (symbol, symbolSize) => ({ showSymbol: true, showAllSymbol: true, symbol, symbolSize, lineStyle: { width: 0 } });

/** Charts the chosen test, from a function that makes a series for each set of readings. */
function detection(id, draw) {
  Report.chart(id, (view) => {
    const sets = Data.groupBy(view.table("attack-detection"), "readings");
    if (!sets.size) return null;
    const test = TESTS[view.choice("attack-test", column(TESTS, "name"))];
    const series = (value) => [
      line("Honest", sets.get("honest").map(value), colours.sky, marks("circle", 11)),
      line("Loads alone", sets.get("loads alone").map(value), colours.orange, marks("triangle", 8)),
      line("Coordinated", sets.get("coordinated").map(value), colours.ink, marks("diamond", 6)),
    ];
    return draw(view, test, series, sets.get("honest"));
  });
}

detection("attack-statistic", (view, test, series, honest) =>
  overDay(view, test.name, test.unit, [
    ...series((row) => row[test.statistic] || null),
    line("Threshold", column(honest, test.threshold), colours.red, dashed),
  ], { type: "log" }));

detection("attack-alarms", (view, test, series) =>
  overDay(view, "Flagged", "%", series((row) => percent(row[test.alarms])), { min: 0, max: 100, interval: 25 }));

const believedAndTrue = (values, size) => [
  line("Believed", values("believed"), colours.orange, marks("triangle", size)),
  line("True", values("true"), colours.blue, marks("circle", size)),
];

Report.chart("attack-voltages", (view) => {
  const rows = view.now("attack-voltages");
  return plot(view, {
    x: categoryAxis("Bus (number)", column(rows, "bus")),
    title: (point) => `Bus ${rows[point.dataIndex].bus}`,
    y: "Voltage", unit: "p.u.", yAxis: { scale: true },
    series: believedAndTrue((state) => column(rows, `${state} voltage`), rows.length > 60 ? 4 : 6),
  });
});

Report.chart("attack-loadings", (view) => {
  const highest = (state) => byPeriod(view.table("attack-flows"), `${state} loading`, max).map(percent);
  return overDay(view, "Loading", "%", believedAndTrue(highest, 7), { scale: true });
});

const OBJECTIVES = {
  totalCost: { y: "Cost", unit: "$" },
  worstCost: { y: "Cost", unit: "$" },
  worstPowerShed: { y: "Shed", unit: "MWh" },
  trueMaxLoading: { y: "Loading", unit: "%", shown: percent },
};
const points = { showSymbol: true };

/** The curve's points, without the one at which every meter is secured. */
const steps = (view) => view.table("attack-curve").filter((row) => row["last secured"] !== "all");

Report.chart("attack-curve", (view) => {
  const all = view.table("attack-curve").find((row) => row["last secured"] === "all");
  const rows = steps(view);
  if (!rows.length) return null;
  // Results of earlier releases have only the cost.
  const objective = rows[0].objective ?? rows[0].metric;
  const { y, unit, shown = (value) => value } = OBJECTIVES[objective];
  const value = (row) => shown(row?.[objective] ?? row?.cost);
  const isRanking = !view.table("attack-budget").length;
  const label = (row) => `${row["meters secured"]}: ${row[isRanking ? "last secured" : "secured"]}`;
  return plot(view, {
    x: isRanking ? categoryAxis("Meters secured (count: the bus added last)", rows.map(label)) : categoryAxis("Meters secured (number)", column(rows, "meters secured")),
    title: (point) => label(rows[point.dataIndex]),
    y, unit, yAxis: { scale: true },
    series: [
      line(Data.metrics[objective][0], rows.map(value), colours.blue, points),
      line("Proven lower bound", objective === rows[0].metric ? column(rows, "lower bound") : [], colours.quiet, dashed),
      line("With every meter secured", rows.map(() => value(all)), colours.green, dashed),
    ],
  });
});

/** The day's figure for each budget. A bound that one period lacks is lacking for the day. */
const overBudgets = (rows, name) =>
  [...Data.groupBy(rows, "meters").values()].map((day) => (day.some((row) => row[name] == null) ? null : Data.sum(column(day, name))));

const DAMAGES = [
  { name: "Cost of the day", table: "attack-budget", figure: "cost", bound: "bound", ...OBJECTIVES.totalCost },
  { name: "Power shed", table: "attack-budget", figure: "shed", ...OBJECTIVES.worstPowerShed },
  { name: "Highest true loading", table: "attack-budget-hiding", figure: "true loading", bound: "bound", ...OBJECTIVES.trueMaxLoading },
];

Report.chart("attack-damage", (view) => {
  const offered = DAMAGES.filter(({ table }) => view.table(table).length);
  if (!offered.length) return null;
  const wanted = { worstPowerShed: 1, trueMaxLoading: 2 }[steps(view)[0]?.objective] ?? 0;
  const { table, figure, bound, y, unit, shown = (value) => value } = offered[view.choice("attack-harm", column(offered, "name"), wanted)];
  const budgets = Data.distinct(column(view.table(table), "meters"));
  const values = (name) => overBudgets(view.table(table), name).map(shown);
  return plot(view, {
    x: categoryAxis("Attacker's budget (meters)", budgets),
    title: (point) => `${budgets[point.dataIndex]} meters`,
    y, unit, yAxis: { scale: true },
    series: [
      line("Worst attack found", values(figure), colours.red, points),
      line("Its proven bound", values(bound), colours.red, dashed),
      line("With the chosen meters secured", values(`${figure} when secured`), colours.green, points),
      line("Its bound", values(`${bound} when secured`), colours.green, dashed),
      line("No attack", values(`${figure} with no attack`), colours.quiet, dashed),
    ],
  });
});

Report.chart("attack-damage-day", (view) => {
  const largest = max(column(view.table("attack-budget"), "meters"));
  const rows = view.table("attack-budget").filter((row) => row.meters === largest);
  const added = (name) => rows.map((row) => (row[name] == null ? null : row[name] - row["cost with no attack"]));
  if (rows.length < 2 || !max(added("cost"))) return null;
  return overDay(view, "Added cost", "$", [
    line("Worst attack found", added("cost"), colours.red, points),
    line("With the chosen meters secured", added("cost when secured"), colours.green, points),
  ]);
});

const lock = (reach) => Tree.shape("rect", { class: "secured", x: -reach, y: -reach, width: 2 * reach, height: 2 * reach, rx: 3, fill: "none", stroke: colours.green, "stroke-width": 2.5 });

/** The changes of the chosen attack within a budget, and its period. Without a budget there are none. */
function chosenAttack(view) {
  const budgets = Data.distinct(column(view.table("attack-budget"), "meters"));
  for (const name of ["attack-aim", "attack-budget"]) document.getElementsByName(name)[0].parentElement.hidden = !budgets.length;
  if (!budgets.length) return { period: 1, changes: new Map() };
  const hiding = view.table("attack-budget-hiding");
  const aims = hiding.length ? ["costliest", "hiding"] : ["costliest"];
  const aim = aims[view.choice("attack-aim", aims, Number(steps(view)[0]?.objective === "trueMaxLoading"))];
  const meters = budgets[view.choice("attack-budget", budgets, budgets.length - 1)];
  const period = aim === "hiding" ? hiding.find((row) => row.meters === meters).period : view.period;
  const rows = view.table("attack-budget-meters").filter((row) => row.attack === aim && row.meters === meters && row.period === period);
  return {
    period,
    changes: new Map(rows.filter((row) => row.kind !== "forecast error").map((row) => [row.meter, row.change])),
    words: `${view.when(period)}: ${rows.length ? `the ${aim} attack` : "no attack that was found does harm"}`,
  };
}

Report.chart("attack-network", (view) => {
  const secured = new Set(steps(view).at(-1)?.secured?.split(" + ").filter((name) => name !== "none"));
  const { period, changes, words } = chosenAttack(view);
  if (!secured.size && !words) return null;
  const inPeriod = (table) => view.table(table).filter((row) => row.period === period);
  const places = new Map(view.table("names").filter((row) => row.kind === "bus" && row.x != null).map((row) => [Number(row.id), [row.x, -row.y]]));
  const widest = max([...changes.values()].map(Math.abs)) || 1;
  const told = (meter) => `${meter}${changes.has(meter) ? `: falsified by ${Charts.quantity(changes.get(meter), "MW")}` : ""}${secured.has(meter) ? "\nTo be secured" : ""}`;
  const nodes = inPeriod("injections").map(({ bus }) => ({ id: bus, place: places.get(bus), shift: (changes.get(`bus ${bus}`) ?? 0) / widest, tip: told(`bus ${bus}`) }));
  const edges = inPeriod("flows").map(({ from, to, circuit }) => {
    const meter = [`branch ${from}-${to} circuit ${circuit}`].find((name) => changes.has(name)) ?? `branch ${from}-${to}`;
    return { from, to, colour: colours.grey, weight: 0, alarm: changes.has(meter), tip: told(meter) };
  });
  const roots = column(inPeriod("injections").filter((row) => row.voltage != null), "bus");
  const key = [
    ...(words ? [Network.entry(Charts.element("strong", "", words))] : []),
    ...(secured.size ? [Network.entry(Tree.shape("svg", { width: 16, height: 16, viewBox: "-8 -8 16 16", class: "sample" }, lock(6)), "load meter to secure")] : []),
    ...(changes.size ? [Network.entry(Tree.sample(0.5), "load overstated"), Network.entry(Tree.sample(-0.5), "load understated")] : []),
  ];
  const meshed = edges.length > nodes.length - roots.length || Mesh.hasMap(nodes);
  const focus = (nodes.find((node) => node.shift || secured.has(`bus ${node.id}`)) ?? nodes[0]).id;
  const node = Network.diagram(view, "attack", { nodes, edges, ties: [], roots, meshed, focus, alarm: "falsified flow meter" }, key);
  node.querySelectorAll("g.node").forEach((drawn, at) => secured.has(`bus ${nodes[at].id}`) && drawn.append(lock(9)));
  const meters = Data.distinct([...changes.keys(), ...secured]);
  return { node, rows: [["Meter", "Change (MW)", "To be secured"], ...meters.map((meter) => [meter, changes.get(meter), secured.has(meter) ? "yes" : "no"])] };
});

Report.chart("attack-ranking", (view) => {
  const rows = view.table("attack-ranking").slice(0, MOST_METERS);
  const secured = new Set(column(view.table("attack-curve"), "last secured"));
  const savings = (chosen) => rows.map((row) => (secured.has(`bus ${row.bus}`) === chosen ? row["estimate on the costliest day"] : null));
  if (!rows.some((row) => row["estimate on the costliest day"])) return null;
  return plot(view, {
    x: categoryAxis("Bus (number), by rank", column(rows, "bus")),
    title: (point) => `Bus ${rows[point.dataIndex].bus}`,
    y: "Estimated saving", unit: "$",
    series: [bar("On the curve", savings(true), colours.blue), bar("Next", savings(false), colours.grey)],
  });
});
