@param Report report
@for(var text : gg.jte.support.ForSupport.of(report.manyDays().verdicts()))
<p class="${text.isFirst() ? "lede" : null}">${text.get()}</p>
@endfor
@template.table(of = report.manyDays().tables().get("alternatives"), id = "alternatives", caption = "Which alternative pays", note = @`Every figure is for a year. The saving in operation is the most that the addition may cost. A gain is too close to tell where it is smaller than the distances between the lower and upper bounds of the two cases, added together.`)
@template.table(of = report.manyDays().tables().get("annual"), id = "annual", caption = "What a year costs", note = @`The annual cost is 365 times the cost of a mean day, plus the investment.`)
<script type="application/json" id="data-alternatives">$unsafe{ChartData.inert(report.manyDays().pairs())}</script>
<div class="figures">
@template.parts.figure(id = "year-costs", title = "The total cost of each day", wide = true, note = "With typical days, each day shows the cost of the day that stands for it. At most eight cases are drawn.")
@template.parts.figure(id = "year-gains", title = "The gain so far", wide = true, note = "What each alternative has saved in operation, less its investment for those days. It pays where its line ends above zero.")
</div>
