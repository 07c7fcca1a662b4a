<#import "../parts.ftlh" as parts>
<#-- drrim:compare puts this section into a report that is already written. -->
<section id="baseline">
<h2>Against the baseline</h2>
<p class="lede">These results differ from the baseline that <code>drrim:compare</code> was given.</p>
<#list causes[0..*20]><ul><#items as cause><li>${cause?cap_first}.</li></#items></ul></#list>
<#if causes?size gt 20><details><summary>${causes?size - 20} more</summary><ul><#list causes[20..] as cause><li>${cause?cap_first}.</li></#list></ul></details></#if>
<div class="figures">
<@parts.figure id="baseline-inputs" title="The change of cost, by changed input" wide=true note="Each part is a solve of the baseline with that one table or setting changed. It is as exact as the gap of the solves. The axis does not start at zero."><@parts.choice name="baseline-input-case" label="Case"/></@parts.figure>
<@parts.figure id="baseline-kinds" title="The change of cost, by kind" note="The axis does not start at zero."><@parts.choice name="baseline-case" label="Case"/></@parts.figure>
<@parts.figure id="baseline-periods" title="The change of day-ahead cost, by period" note="Real time and outages are not split by period."/>
</div>
<#list notes as note><p class="note">${note}</p></#list>
<#if tables?has_content>
<div class="table">
<h3>The cells that changed</h3>
<div class="scroll long" tabindex="0">
<table id="changed-cells">
<thead><tr><#list ["Table", "Row", "Column", "Baseline", "Now", "Given in"] as heading><th scope="col" class="text">${heading}</th></#list></tr></thead>
<tbody>
<#list tables as each>
<#assign name = each.change.table + each.cases?has_content?then(" (" + each.cases?join(", ")?truncate(60, "…") + ")", "")>
<#list each.change.first as cell><tr><th>${name}</th><#list [cell.row, cell.column, cell.before, cell.now, cell.place] as text><td class="text">${text}</td></#list></tr>
</#list>
<#if each.change.count == 0><tr><th>${name}</th><td class="text" colspan="5">It is too large for the baseline to keep its cells.</td></tr>
<#elseif each.change.count gt each.change.first?size><tr><th>${name}</th><td class="text" colspan="5">and ${each.change.count - each.change.first?size} more changes</td></tr></#if>
</#list>
</tbody>
</table>
</div>
<p class="note">Values are in the model's units, after all files are merged.</p>
</div>
</#if>
<#if metrics.rows?has_content><details><summary>Every metric that changed</summary><@parts.table of=metrics id="changed-metrics"/></details></#if>
<script type="application/json" id="data-baseline">${data?no_esc}</script>
</section>
