@import java.util.List
@import org.drrim.text.Lists
@param Differences differences
@param TextTable metrics
@param String data
<%-- drrim:compare puts this section into a report that is already written. --%>
!{List<String> causes = differences.comparison().causes().stream().map(cause -> Formats.capitalised(cause) + ".").toList();}
<section id="baseline">
<h2>Against the baseline</h2>
<p class="lede">These results differ from the baseline that <code>drrim:compare</code> was given.</p>
@if(!causes.isEmpty())
@template.parts.items(Lists.first(causes, 20))
@endif
@if(causes.size() > 20)
<details><summary>${causes.size() - 20} more</summary>@template.parts.items(causes.subList(20, causes.size()))</details>
@endif
<div class="figures">
@template.parts.figure(id = "baseline-inputs", title = "The change of cost, by changed input", wide = true, note = "Each part is a solve of the baseline with that one table or setting changed. It is as exact as the gap of the solves. The axis does not start at zero.", controls = @`@template.parts.choice("baseline-input-case", "Case")`)
@template.parts.figure(id = "baseline-kinds", title = "The change of cost, by kind", note = "The axis does not start at zero.", controls = @`@template.parts.choice("baseline-case", "Case")`)
@template.parts.figure(id = "baseline-periods", title = "The change of day-ahead cost, by period", note = "Real time and outages are not split by period.")
</div>
@for(String note : differences.notes())<p class="note">${note}</p>@endfor
@if(!differences.tables().isEmpty())
<div class="table">
<h3>The cells that changed</h3>
<div class="scroll long" tabindex="0">
<table id="changed-cells">
<thead><tr>@for(String heading : List.of("Table", "Row", "Column", "Baseline", "Now", "Given in"))<th scope="col" class="text">${heading}</th>@endfor</tr></thead>
<tbody>
@for(Differences.Cells each : differences.tables())
!{var change = each.change();}
!{String name = change.table() + (each.cases().isEmpty() ? "" : " (" + Formats.shortened(String.join(", ", each.cases()), 60) + ")");}
@for(var cell : change.first())
<tr><th>${name}</th>@for(String text : List.of(cell.row(), cell.column(), cell.before(), cell.now(), cell.place()))<td class="text">${text}</td>@endfor</tr>
@endfor
@if(change.count() == 0)
<tr><th>${name}</th><td class="text" colspan="5">It is too large for the baseline to keep its cells.</td></tr>
@elseif(change.count() > change.first().size())
<tr><th>${name}</th><td class="text" colspan="5">and ${change.count() - change.first().size()} more changes</td></tr>
@endif
@endfor
</tbody>
</table>
</div>
<p class="note">Values are in the model's units, after all files are merged.</p>
</div>
@endif
@if(metrics.hasRows())<details><summary>Every metric that changed</summary>@template.table(of = metrics, id = "changed-metrics")</details>@endif
<script type="application/json" id="data-baseline">$unsafe{data}</script>
</section>
