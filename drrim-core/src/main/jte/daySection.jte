@param Report report
<div class="live">
@for(CaseView each : report.cases())
@template.ofCase(each, body = @`
@if(!each.has("totalCost"))
<div class="callout failure"><h3>Case ${each.name()} has no schedule</h3>@template.parts.explanation(each.result().explanation())</div>
@elseif(each.days())
<p class="note">Case ${each.name()} plans many days, and keeps no schedule of a single one. To see a day, add a case with its <code>start</code>.</p>
@else
<p class="lede">Case <strong>${each.name()}</strong> has a total cost of <strong class="total">${each.totalCost()}</strong>.@if(each.detailed()) The charts show its day-ahead schedule.@endif</p>
@endif
`)
@endfor
</div>
<div class="figures">
@template.parts.figure(id = "power", title = "Power", note = "Demand includes any hubs' loads and heat pumps. Below zero, stores charge or power is sold.")
@template.parts.figure(id = "power-reserves", title = "Power reserves called", note = "The largest call on each unit's reserve in any outcome that was tried. Up reserve is above zero, and down reserve below. A reserve that is free may be held far beyond that.")
@template.parts.figure(id = "commitment", title = "Who runs when")
@template.parts.figure(id = "gas", title = "Gas", note = "Demand includes any hubs' fuel.")
@template.parts.figure(id = "gas-reserves", title = "Gas reserves called")
@template.parts.figure(id = "heat", title = "Heat")
@template.parts.figure(id = "heat-reserves", title = "Heat reserves called")
@template.parts.figure(id = "nodes", title = "Other carriers", note = "All the nodes of one carrier together. Below zero, stores charge or converters draw.", controls = @`@template.parts.choice("carrier", "Carrier")`)
@template.parts.figure(id = "converters", title = "A converter's flows", note = "Its inputs are below zero, and its outputs above.", controls = @`@template.parts.choice("converter", "Converter")`)
@template.parts.figure(id = "shiftable", title = "Shifted demand", controls = @`@template.parts.choice("shiftable", "Demand")`)
@template.parts.figure(id = "emissions", title = "Emissions so far", note = "A cap applies only to the schedule.")
@template.parts.figure(id = "constraints", title = "A constraint's sum", note = "For a limit on the whole day, the chart shows the sum up to each period.", controls = @`@template.parts.choice("constraint", "Constraint")`)
@template.parts.figure(id = "stores", title = "A store's corridor", note = "Whatever reserves are called, the energy stays in the shaded corridor. Where a reserve is free, the corridor may be wider than any outcome needs.", controls = @`@template.parts.choice("store", "Store")`)
@template.parts.figure(id = "hubs", title = "A hub's flows over the day (MWh)", note = "The difference between the input and the output of a CHP unit or a furnace is its loss.", controls = @`@template.parts.choice("hub", "Hub")`)
@template.parts.figure(id = "prices", title = "Prices", note = "The cost of one more MWh: the mean of the nodes, shaded from the lowest to the highest.")
@template.parts.figure(id = "period-costs", title = "Day-ahead cost")
@template.parts.figure(id = "voltage-profile", title = "Voltage profile", controls = @`<span class="when"></span>`)
@template.parts.figure(id = "voltage-range", title = "Lowest and highest voltage")
</div>
@for(CaseView each : report.cases())
@template.ofCase(each, body = @`
@if(!each.has("totalCost"))
<p class="note static">It has no schedule.</p>
@elseif(!each.detailed())
<p class="callout warning">This case's day is left out, to keep the page small enough to mail. It is in results.xlsx, and in the report of a run that selects the case with <code>-Ddrrim.case</code>.</p>
@elseif(!each.days())
<details><summary>The day in figures</summary>
@template.table(of = each.table("power-balance"), caption = "Power, with the reserves held and called")
@template.table(of = each.table("gas-balance"), caption = "Gas, with the reserves held and called")
@template.table(of = each.table("heat-balance"), caption = "Heat, with the reserves held and called")
@template.table(of = each.table("node-balance"), caption = "Other carriers")
@template.table(of = each.table("emissions"), caption = "Emissions")
@template.table(of = each.table("costs"), caption = "Costs")
@template.table(of = each.table("dearest-limits"), caption = "The limits that cost the most over the day, each in the period where it costs most")
</details>
@endif
`)
@endfor
