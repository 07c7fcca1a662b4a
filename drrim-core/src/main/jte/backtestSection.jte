@param Report report
<p>Each day was planned from the history before it, and then replayed on what happened. The promise is the plan's total cost.</p>
@template.table(of = report.manyDays().tables().get("backtests"), id = "backtests", caption = "Promised and realised, on a mean day", note = @`Only a robust plan promises its worst day. The others promise a mean, which single days may well exceed. A realised cost puts no price on a broken limit.`)
<div class="figures">
@for(int place : report.manyDays().backtests())
@template.parts.figure(id = "backtest-" + place, title = "Case " + report.cases().get(place).name() + ", day by day")
@endfor
</div>
