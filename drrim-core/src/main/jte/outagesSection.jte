@param Report report
@template.table(of = report.table("security"), id = "security", caption = "What security costs", note = @`Each case that is planned for outages, beside the same case that is not. The extra cost is paid on every day, with or without an outage. The net gain is the expected cost of outages that it saves, less that extra cost. Outages that must be survived have no expected cost.`)
@if(!report.table("security").hasRows())<p class="note">To see what security costs, give the study two cases that differ only in <code>outageSecurity</code>: one with <code>prevent</code>, and one with <code>report</code>.</p>@endif
@for(CaseView each : report.cases())
@if(!each.has("outagesUnmet"))
<p class="note live" data-case="${each.index()}">This case has no outages.</p>
@endif
@endfor
@template.parts.figure(id = "outage-ranking", title = "The worst outages", wide = true, note = "Each outage in its worst period. One that is not survived comes first, and then the costliest. Click a bar to see that outage on the network.", controls = @`
@template.parts.choice("outage-figure", "Show")
`)
@template.parts.figure(id = "outage-network", title = "One outage on the network", wide = true, note = "In its worst period. Flows are kept for the ten worst outages.", controls = @`
@template.parts.choice("outage", "Outage")
@template.parts.choice("outage-zoom", "Zoom")
`)
@template.parts.liveTable(id = "outage-table", title = "Every outage, the worst first", wide = true, note = "Cost and load lost are those of the worst period. Loading and voltage are the worst of the day. An unmet outage is shown with the shedding that would keep every limit.")
@template.parts.liveTable(id = "outage-attacks", title = "An attack during an outage", wide = true, note = "For the ten worst outages, each in its worst period, with false readings and forecast errors. These are the worst figures found, and are not proven.")
<p class="note static">The table outages in results.xlsx ranks each case's outages.</p>
