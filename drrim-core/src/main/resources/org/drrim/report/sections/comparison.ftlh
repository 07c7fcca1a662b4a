<div class="figures">
<@parts.figure id="methods" title="From the plan to the costliest day" note="Each line runs from what the schedule costs day-ahead to what its costliest day found would cost."/>
<@parts.figure id="test-days" title="The cost of the test days" note="Days that no plan has seen. A box holds the middle half of them, and its whiskers reach the cheapest and the costliest."/>
</div>
<#list sweeps as sweep>
<div class="figures">
<#if sweep.settings?size == 1>
<@parts.figure id="sweep-${sweep?index}-costs" title="Sweep ${sweep.name}: costs against ${sweep.settings[0]}"/>
<#else>
<@parts.figure id="sweep-${sweep?index}-map" title="Sweep ${sweep.name}: ${sweep.settings[0]} and ${sweep.settings[1]}" note="A dash marks a case without this figure, such as an infeasible one.">
<#list sweep.settings[2..] as setting><@parts.choice name="sweep-${sweep?index}-${setting}" label=setting/></#list>
</@parts.figure>
</#if>
<@parts.figure id="sweep-${sweep?index}-lines" title="Sweep ${sweep.name}: any figure"><@parts.choice name="sweep-${sweep?index}" label="Show"/></@parts.figure>
</div>
</#list>
<@parts.table of=tables.testDays caption="On the test days">On an insecure day, real time cannot keep every limit.</@parts.table>
<@parts.table of=tables.costliest caption="On the costliest day found"/>
<@parts.table of=tables.limits caption="The schedule against its limits">The plan rests on a linear network model. The AC figures check it with a full power flow.</@parts.table>
