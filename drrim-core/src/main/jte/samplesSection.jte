@param Report report
<div class="figures">
@template.parts.figure(id = "forecast-errors", title = "Forecast errors against their assumed range", note = "The training days' errors as they were recorded. What lies beyond the bounds is clipped to them.", controls = @`@template.parts.choice("coordinate", "Forecast")`)
@template.parts.figure(id = "history-days", title = "How the history was used", note = "Its samples in order of time. The plan never sees the test days.")
@template.parts.figure(id = "radius-search", title = "The search for the radius", note = "Each fold of the training days is left out in turn. A radius keeps its promise where the plan's total cost is at least its mean cost on the days left out, and it meets them all.")
</div>
@for(CaseView each : report.cases())
@template.ofCase(each, body = @`
@template.table(of = each.table("chosen-settings"), caption = "What auto chose, from the training days alone")
@template.table(of = each.table("radius-search"), caption = "The search for the radius")
@template.table(of = each.table("clipped-errors"), caption = "Errors of the training days that were clipped")
@template.table(of = each.table("days-left-out"), caption = "Samples left out of the history")
`)
@endfor
