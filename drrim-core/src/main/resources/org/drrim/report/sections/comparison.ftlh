<#assign networks = study.cases?map(each -> each.settings.network!"distflow")>
<div class="figures">
<@parts.figure id="methods" title="From the plan to the costliest day" note="Each line runs from a schedule's day-ahead cost to its costliest day found, or to its total cost if no such day was searched for."/>
<@parts.figure id="test-days" title="The cost of the test days" note="Days that no plan has seen. A box holds the middle half of them, and its whiskers reach the cheapest and the costliest."/>
</div>
<#list sweeps as sweep>
<div class="figures">
<#if sweep.settings?size == 1>
<@parts.figure id="sweep-${sweep?index}-costs" title="Sweep ${sweep.name}: costs against ${sweep.settings[0]}"/>
<@parts.figure id="sweep-${sweep?index}-lines" title="One metric over the sweep"><@parts.choice name="sweep-${sweep?index}" label="Show"/></@parts.figure>
<#else>
<@parts.figure id="sweep-${sweep?index}-map" title="Sweep ${sweep.name}" note="A dash marks a case without this figure, such as an infeasible one.">
<@parts.choice name="sweep-${sweep?index}" label="Show"/>
<#list sweep.settings[2..] as setting><@parts.choice name="sweep-${sweep?index}-${setting}" label=setting/></#list>
</@parts.figure>
<@parts.figure id="sweep-${sweep?index}-lines" title="The same, as lines"/>
</#if>
</div>
</#list>
<@parts.table of=tables.testDays caption="On the test days">On an insecure day, real time cannot keep every limit.</@parts.table>
<@parts.table of=tables.costliest caption="On the costliest day found"/>
<@parts.table of=tables.truth id="truth" caption="What false readings can hide">The worst true state found over all outcomes, while the operator answers the false readings as cheaply as it can.</@parts.table>
<@parts.table of=tables.prevention id="prevention" caption="What it costs to prevent hidden overloads">Each case with <code>hiddenOverloads: prevent</code>, beside the same case without it.</@parts.table>
<@parts.table of=tables.limits caption="The schedule against its limits"><#if networks?seq_contains("ac")>A plan with <code>network: ac</code> solves the AC equations, and a separate power flow gives its AC figures.</#if><#if networks?filter(each -> each != "ac")?has_content> ${networks?seq_contains("ac")?then("Any other", "The")} plan rests on a linear network model, and the AC figures check it with a full power flow.</#if><#if networks?seq_contains("distflow")> Under distflow, a branch can be at its limit from a loading of 98.08&nbsp;%.</#if></@parts.table>
