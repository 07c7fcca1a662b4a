const { colours, line, dashed, band, bar, overDay } = Charts;
const { column } = Data;

Report.chart("forecast-errors", (view) => {
  const groups = Data.groupBy(view.table("forecast-errors"), "coordinate");
  if (!groups.size) return null;
  const rows = [...groups.values()][view.choice("coordinate", [...groups.keys()])];
  return overDay(view, "Error", "MW", [
    band("Nine days in ten", column(rows, "5th percentile"), column(rows, "95th percentile"), colours.blue),
    line("Mean", column(rows, "mean"), colours.blue),
    ...["most", "least"].map((end) => line("Extremes", column(rows, end), colours.sky, { side: end })),
    ...["upper bound", "lower bound"].map((end) => line("Assumed range", column(rows, end), colours.red, { ...dashed, side: end })),
  ]);
});

Report.chart("history-days", (view) => {
  const months = [...Data.groupBy(view.table("history").map((row) => ({ ...row, month: row.start.slice(0, 7) })), "month")];
  const uses = { training: colours.blue, test: colours.orange, unused: colours.grey, "left out": colours.red };
  return Charts.plot(view, {
    x: Charts.categoryAxis("Month", months.map(([month]) => month)),
    title: (point) => months[point.dataIndex][0],
    y: "Samples", unit: "number",
    series: Object.entries(uses).map(([use, colour]) =>
      bar(use, months.map(([, rows]) => rows.filter((row) => row.use === use).length || null), colour)),
  });
});

Report.chart("radius-search", (view) => {
  const rows = view.table("radius-search");
  const radii = Data.distinct(column(rows, "radius"));
  const margin = (fold) => (radius) => rows.find((row) => row.radius === radius && row.fold === fold)?.margin ?? null;
  return Charts.plot(view, {
    x: Charts.categoryAxis("Radius (%)", radii.map((radius) => Charts.tick(Charts.percent(radius)))),
    title: (point) => `Radius ${Charts.tick(Charts.percent(radii[point.dataIndex]))} %`,
    y: "Total cost less the mean unseen day's", unit: "$",
    series: Data.distinct(column(rows, "fold")).sort().map((fold) =>
      line(`Fold ${fold}`, radii.map(margin(fold)), Charts.palette[fold - 1], { showSymbol: true })),
  });
});
