@param Report report
<div class="figures">
@template.parts.figure(id = "days-figure", title = "Each day that was planned", controls = @`@template.parts.choice("days-figure", "Show")`)
@template.parts.figure(id = "days-weights", title = "The typical days and their weights")
@template.parts.figure(id = "days-duration", title = "How well the typical days stand for all", note = "A duration curve sorts a series' values, from the greatest to the least.", controls = @`@template.parts.choice("days-series", "Series")`)
</div>
@for(CaseView each : report.cases())
@template.ofCase(each, body = @`
@if(!each.hasTable("days"))
<p class="note">@if(each.detailed())This case does not plan many days.@elseThis case's days are in results.xlsx.@endif</p>
@else
@template.table(of = each.table("typical-fit"), caption = "The typical days against all days", note = @`A demand's series is a multiplier, and a plant's is a share of its capacity. The errors are root mean squares, as shares of the series' range.`)
@if(each.hasTable("days-costs"))
<details><summary>A mean day in figures</summary>
@template.table(of = each.table("days-costs"), caption = "Costs")
@template.table(of = each.table("days-schedule"), caption = "Energy")
@template.table(of = each.table("days-stores"), caption = "Stores")
@template.table(of = each.table("days-converters"), caption = "Converters")
@template.table(of = each.table("days-commitment"), caption = "Commitment")
@template.table(of = each.table("days-emissions"), caption = "Emissions")
@template.table(of = each.table("days-outages"), caption = "Outages, with the worst of any day")
</details>
@endif
@endif
`)
@endfor
