const { colours, line, bar, dashed, plot, categoryAxis } = Charts;
const { column } = Data;

const byDay = (view, days, y, unit, series) =>
  plot(view, { x: categoryAxis("Day", column(days, "day")), title: (point) => days[point.dataIndex].day, y, unit, series });

Report.chart("days-figure", (view) => {
  const days = view.table("days");
  const metrics = Object.keys(Data.metrics).filter((metric) => days.some((day) => day[metric] != null));
  if (!metrics.length) return null;
  const metric = metrics[view.choice("days-figure", metrics.map((each) => Data.metrics[each][0]))];
  const [name, unit] = Data.metrics[metric];
  const figures = column(days, metric).map((figure) => (unit === "share" ? Charts.percent(figure) : figure));
  const drawing = byDay(view, days, name, unit.replace("share", "%"), [line(name, figures, colours.blue, { showSymbol: days.length <= 60 })]);
  return { ...drawing, yAxis: { ...drawing.yAxis, scale: true } };
});

Report.chart("days-weights", (view) => {
  const days = view.table("typical-days").length ? view.table("days") : [];
  return byDay(view, days, "Weight", "days", [bar("Days that it stands for", column(days, "weight"), colours.blue)]);
});

Report.chart("days-duration", (view) => {
  const groups = Data.groupBy(view.table("duration-curves"), "series");
  if (!groups.size) return null;
  const name = [...groups.keys()][view.choice("days-series", [...groups.keys()])];
  const rows = groups.get(name);
  const shares = rows.map((row) => Math.round(Charts.percent(row.time)));
  return plot(view, {
    x: categoryAxis("Share of the time (%)", shares),
    title: (point) => `Exceeded for ${shares[point.dataIndex]} % of the time`,
    y: name,
    unit: "as the model has it",
    series: [line("All days", column(rows, "all days"), colours.blue), line("Typical days", column(rows, "typical days"), colours.orange, dashed)],
    yAxis: { scale: true },
  });
});
