<div class="figures">
<#macro table id title note="" wide=false><@parts.liveTable id="hour-${id}" title=title note=note wide=wide><span class="when"></span></@parts.liveTable></#macro>
<@table id="units" title="Units" wide=true note="For a renewable, the change is the output used on that day, less the scheduled one."/>
<@table id="stores" title="Stores" wide=true note="A store's up reserve is more discharge or less charge, and so is a positive change. A reserve that is free may be held far beyond what is needed."/>
<@table id="gas" title="Gas sources" wide=true/>
<@table id="limits" title="The limits that bind" wide=true note="The saving is the amount by which the day's cost would fall if the limit were one unit wider in this period."/>
<@table id="shed" title="Load shed"/>
<@table id="shifts" title="False shifts on the costliest day" note="A positive shift overstates the load."/>
<@table id="flows" title="Branches, the most loaded first" wide=true/>
<@table id="buses" title="Buses, the lowest voltage first" wide=true/>
<@table id="pipes" title="Gas pipes, as scheduled"/>
<@table id="pressures" title="Gas pressures, as scheduled"/>
</div>
<p class="note static">These tables need JavaScript. The same figures are in results.xlsx, for every period.</p>
<#list cases as case><#if case.days || !case.detailed || !case.metrics.totalCost??><p class="note live" data-case="${case?index}">This page has no periods of this case.</p></#if></#list>
