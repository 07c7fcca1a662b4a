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

Report.chart("attack-curve", (view) => {
  const all = view.table("attack-curve").find((row) => row["last secured"] === "all");
  const rows = view.table("attack-curve").filter((row) => row !== all);
  if (!rows.length) return null;
  const label = (row) => `${row["meters secured"]}: ${row["last secured"]}`;
  return plot(view, {
    x: categoryAxis("Meters secured (number: the last of them)", rows.map(label)),
    title: (point) => label(rows[point.dataIndex]),
    y: "Cost", unit: "$", yAxis: { scale: true },
    series: [
      line(Data.metrics[rows[0].metric][0], column(rows, "cost"), colours.blue, { showSymbol: true }),
      line("Proven lower bound", column(rows, "lower bound"), colours.quiet, dashed),
      line("With every meter secured", rows.map(() => all?.cost), colours.green, dashed),
    ],
  });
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
