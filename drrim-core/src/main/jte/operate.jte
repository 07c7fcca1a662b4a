@param String title
@param String caseName
@param org.drrim.result.SetPoints answer
@param String cost
@param java.util.Map<String, TextTable> tables
@template.page(title = title + ": set points", body = @`
<header>
<p class="eyebrow">DR-RIM set points</p>
<h1>${title}</h1>
<p class="byline">Case ${caseName} · <a href="../../report.html">The plan's report</a></p>
</header>
<main id="operate">
<section>
<h2>What to do</h2>
<p class="lede">${answer.breaches().isEmpty() ? "These set points keep every limit" : "No dispatch keeps every limit. These set points break the limits least"}, and real time costs <strong>${cost}</strong>.</p>
@if(!answer.breaches().isEmpty())
<div class="callout failure"><h3>Broken limits</h3>@for(String text : answer.breaches())<p>${text}</p>@endfor</div>
@endif
@if(!answer.warnings().isEmpty())
<div class="callout warning"><h3>Warnings</h3>@template.parts.items(answer.warnings())</div>
@endif
@if(!tables.getOrDefault("set-points", TextTable.NONE).hasRows())
<p>Nothing changes: follow the schedule.</p>
@endif
@template.table(of = tables.getOrDefault("set-points", TextTable.NONE), id = "set-points", caption = "Changes to the schedule", note = @`Everything else follows the schedule.`)
<details><summary>Every set point</summary>@template.table(of = tables.getOrDefault("every-set-point", TextTable.NONE), id = "every-set-point")</details>
@template.table(of = tables.get("costs"), id = "costs", caption = "Each period", note = @`Readings are “in support” if they lie within the range of outcomes that the plan was made for.`)
</section>
<section>
<h2>If the readings are false</h2>
<p>The true figures are the worst under these set points, if each load's reading is falsified by up to <code>attackLevel</code> and the shifts cancel. Each figure has its own worst attack.</p>
@template.table(of = tables.getOrDefault("flows", TextTable.NONE), id = "flows", caption = "The most loaded branches")
@template.table(of = tables.getOrDefault("voltages", TextTable.NONE), id = "voltages", caption = "The lowest voltages")
</section>
@if(tables.containsKey("stores"))
<section>
<h2>The stores</h2>
@template.table(of = tables.get("stores"), id = "stores", caption = "Energy at the end of each period", note = @`A period without readings follows the schedule.`)
</section>
@endif
</main>
`)
