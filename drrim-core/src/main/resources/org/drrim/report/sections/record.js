const { colours, line, dashed } = Charts;

function byRound(view, y, unit, makeSeries, yAxis) {
  // The solve's closing figures may share the number of its last round.
  const rounds = [...Data.groupBy(view.table("convergence"), "round").values()].map((same) => same.at(-1));
  return rounds.length < 2 ? null : Charts.plot(view, {
    x: Charts.categoryAxis("Round (number)", Data.column(rounds, "round")),
    title: (point) => `Round ${rounds[point.dataIndex].round}`,
    y, unit, yAxis, series: makeSeries(rounds),
  });
}

Report.chart("bounds", (view) =>
  byRound(view, "Cost", "$", (rounds) => [
    line("Best cost found", Data.column(rounds, "best cost"), colours.orange),
    line(view.case.settings.network === "ac" ? "Lower bound, linearised" : "Proven lower bound", Data.column(rounds, "lower bound"), colours.blue),
    line("Proven upper bound", rounds.map(() => view.case.metrics.upperBound), colours.green, dashed),
  ], { scale: true }));

Report.chart("gap", (view) => {
  const gap = ({ "best cost": best, "lower bound": lower }) =>
    best != null && lower != null && best > lower ? Charts.percent((best - lower) / Math.max(1, Math.abs(best))) : null;
  if (!view.table("convergence").some(gap)) return null;
  return byRound(view, "Gap", "%", (rounds) => [
    line("Gap", rounds.map(gap), colours.blue, { showSymbol: rounds.length < 30 }),
    line("Asked for", rounds.map(() => Charts.percent(view.case.settings.gap) || null), colours.red, dashed),
  ], { type: "log" });
});
