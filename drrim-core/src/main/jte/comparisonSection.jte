@param Report report
!{var networks = report.study().cases().stream().map(each -> each.settings().getOrDefault("network", "distflow")).distinct().toList();}
<div class="figures">
@template.parts.figure(id = "methods", title = "From the plan to the costliest day", note = "Each line runs from a schedule's day-ahead cost to its costliest day found, or to its total cost if no such day was searched for.")
@template.parts.figure(id = "test-days", title = "The cost of the test days", note = "Days that no plan has seen. A box holds the middle half of them, and its whiskers reach the cheapest and the costliest.")
</div>
@for(int index = 0; index < report.sweeps().size(); index++)
!{Sweep sweep = report.sweeps().get(index);}
!{String id = "sweep-" + index;}
<div class="figures">
@if(sweep.settings().size() == 1)
@template.parts.figure(id = id + "-costs", title = "Sweep " + sweep.name() + ": costs against " + sweep.settings().get(0))
@template.parts.figure(id = id + "-lines", title = "One metric over the sweep", controls = @`@template.parts.choice(id, "Show")`)
@else
@template.parts.figure(id = id + "-map", title = "Sweep " + sweep.name(), note = "A dash marks a case without this figure, such as an infeasible one.", controls = @`
@template.parts.choice(id, "Show")
@for(String setting : sweep.settings().subList(2, sweep.settings().size()))@template.parts.choice(id + "-" + setting, setting)@endfor
`)
@template.parts.figure(id = id + "-lines", title = "The same, as lines")
@endif
</div>
@endfor
@template.table(of = report.table("testDays"), caption = "On the test days", note = @`On an insecure day, real time cannot keep every limit.`)
@template.table(of = report.table("costliest"), caption = "On the costliest day found")
@template.table(of = report.table("truth"), id = "truth", caption = "What false readings can hide", note = @`The worst true state found over all outcomes, while the operator answers the false readings as cheaply as it can.`)
@template.table(of = report.table("prevention"), id = "prevention", caption = "What it costs to prevent hidden overloads", note = @`Each case with <code>hiddenOverloads: prevent</code>, beside the same case without it.`)
@template.table(of = report.table("limits"), caption = "The schedule against its limits", note = @`@if(networks.contains("ac"))A plan with <code>network: ac</code> solves the AC equations, and a separate power flow gives its AC figures.@endif@if(networks.size() > 1 || !networks.contains("ac")) ${networks.contains("ac") ? "Any other" : "The"} plan rests on a linear network model, and the AC figures check it with a full power flow.@endif@if(networks.contains("distflow")) Under distflow, a branch can be at its limit from a loading of 98.08&nbsp;%.@endif`)
