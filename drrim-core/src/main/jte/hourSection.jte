@param Report report
!{gg.jte.Content when = @`<span class="when"></span>`;}
<div class="figures">
@template.parts.liveTable(id = "hour-units", title = "Units", wide = true, note = "For a renewable, the change is the output used on that day, less the scheduled one.", controls = when)
@template.parts.liveTable(id = "hour-stores", title = "Stores", wide = true, note = "A store's up reserve is more discharge or less charge, and so is a positive change. A reserve that is free may be held far beyond what is needed.", controls = when)
@template.parts.liveTable(id = "hour-gas", title = "Gas sources", wide = true, controls = when)
@template.parts.liveTable(id = "hour-limits", title = "The limits that bind", wide = true, note = "The saving is the amount by which the day's cost would fall if the limit were one unit wider in this period.", controls = when)
@template.parts.liveTable(id = "hour-shed", title = "Load shed", controls = when)
@template.parts.liveTable(id = "hour-shifts", title = "False shifts on the costliest day", note = "A positive shift overstates the load.", controls = when)
@template.parts.liveTable(id = "hour-flows", title = "Branches, the most loaded first", wide = true, controls = when)
@template.parts.liveTable(id = "hour-buses", title = "Buses, the lowest voltage first", wide = true, controls = when)
@template.parts.liveTable(id = "hour-pipes", title = "Gas pipes, as scheduled", controls = when)
@template.parts.liveTable(id = "hour-pressures", title = "Gas pressures, as scheduled", controls = when)
</div>
<p class="note static">These tables need JavaScript. The same figures are in results.xlsx, for every period.</p>
@for(CaseView each : report.cases())
@if(!each.hasPeriods())
<p class="note live" data-case="${each.index()}">This page has no periods of this case.</p>
@endif
@endfor
