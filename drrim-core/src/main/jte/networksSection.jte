@param Report report
@template.parts.figure(id = "power-network", title = "Power network", wide = true, note = "Thicker lines carry more power. On the costliest day, a triangle is a falsified meter: the larger it is, the larger the shift. Point at a bus or a line for its figures, or find them in the tables below.", controls = @`
<span class="when"></span>
@template.parts.choice("power-colour", "Colour by")
@template.parts.choice("power-state", "Show")
@template.parts.choice("power-zoom", "Zoom")
`)
<div class="figures">
@template.parts.figure(id = "worst-costs", title = "Real-time cost on the costliest day found", note = "The chosen period is the orange bar. Click another to choose it.")
@template.parts.figure(id = "loadings", title = "Highest branch loading", note = "A branch can be at its limit below 100 %. Under distflow a rating is a 16-sided polygon, which reaches only 98.08 % between its corners. A margin against hidden overloads lowers the limit too.")
</div>
@template.parts.figure(id = "hidden-network", title = "What the operator sees and what is true, in the worst case found", wide = true, note = "The operator dispatches for the false readings, and the loads draw what they really need. The table hidden-overloads in results.xlsx has every limit that is truly broken.", controls = @`
@template.parts.choice("hidden-metric", "Show the")
@template.parts.choice("hidden-zoom", "Zoom")
`)
@template.parts.figure(id = "gas-network", title = "Gas network, as scheduled", wide = true, note = "Thicker pipes carry more gas.", controls = @`
<span class="when"></span>
@template.parts.choice("gas-colour", "Colour by")
@template.parts.choice("gas-zoom", "Zoom")
`)
<p class="note static">The networks are drawings. Their flows, voltages and shifts are in results.xlsx.</p>
@for(CaseView each : report.cases())
@if(!each.hasPeriods())
<p class="note live" data-case="${each.index()}">There is nothing to draw for this case.</p>
@endif
@endfor
