<div class="live">
<@parts.eachCase cases; case>
<#if !case.metrics.totalCost??>
<div class="callout failure"><h3>Case ${case.name} has no schedule</h3><@parts.explanation case.explanation/></div>
<#elseif case.days>
<p class="note">Case ${case.name} plans many days, and keeps no schedule of a single one. To see a day, add a case with its <code>start</code>.</p>
<#else>
<p class="lede">Case <strong>${case.name}</strong> has a total cost of <strong class="total">${money(case.metrics.totalCost)}</strong>.<#if case.detailed> The charts show its day-ahead schedule.</#if></p>
</#if>
</@parts.eachCase>
</div>
<div class="figures">
<@parts.figure id="power" title="Power" note="Demand includes any hubs' loads and heat pumps. Below zero, stores charge or power is sold."/>
<@parts.figure id="power-reserves" title="Power reserves called" note="The largest call on each unit's reserve in any outcome that was tried. Up reserve is above zero, and down reserve below. A reserve that is free may be held far beyond that."/>
<@parts.figure id="commitment" title="Who runs when"/>
<@parts.figure id="gas" title="Gas" note="Demand includes any hubs' fuel."/>
<@parts.figure id="gas-reserves" title="Gas reserves called"/>
<@parts.figure id="heat" title="Heat"/>
<@parts.figure id="heat-reserves" title="Heat reserves called"/>
<@parts.figure id="nodes" title="Other carriers" note="All the nodes of one carrier together. Below zero, stores charge or converters draw."><@parts.choice name="carrier" label="Carrier"/></@parts.figure>
<@parts.figure id="converters" title="A converter's flows" note="Its inputs are below zero, and its outputs above."><@parts.choice name="converter" label="Converter"/></@parts.figure>
<@parts.figure id="shiftable" title="Shifted demand"><@parts.choice name="shiftable" label="Demand"/></@parts.figure>
<@parts.figure id="emissions" title="Emissions so far" note="A cap applies only to the schedule."/>
<@parts.figure id="constraints" title="A constraint's sum" note="For a limit on the whole day, the chart shows the sum up to each period."><@parts.choice name="constraint" label="Constraint"/></@parts.figure>
<@parts.figure id="stores" title="A store's corridor" note="Whatever reserves are called, the energy stays in the shaded corridor. Where a reserve is free, the corridor may be wider than any outcome needs."><@parts.choice name="store" label="Store"/></@parts.figure>
<@parts.figure id="hubs" title="A hub's flows over the day (MWh)" note="The difference between the input and the output of a CHP unit or a furnace is its loss."><@parts.choice name="hub" label="Hub"/></@parts.figure>
<@parts.figure id="prices" title="Prices" note="The cost of one more MWh: the mean of the nodes, shaded from the lowest to the highest."/>
<@parts.figure id="period-costs" title="Day-ahead cost"/>
<@parts.figure id="voltage-profile" title="Voltage profile"><span class="when"></span></@parts.figure>
<@parts.figure id="voltage-range" title="Lowest and highest voltage"/>
</div>
<@parts.eachCase cases; case>
<#assign own = case.tables>
<#if !case.metrics.totalCost??>
<p class="note static">It has no schedule.</p>
<#elseif !case.detailed>
<p class="callout warning">This case's day is left out, to keep the page small enough to mail. It is in results.xlsx, and in the report of a run that selects the case with <code>-Ddrrim.case</code>.</p>
<#elseif !case.days>
<details><summary>The day in figures</summary>
<#list {"power-balance": "Power, with the reserves held and called", "gas-balance": "Gas, with the reserves held and called", "heat-balance": "Heat, with the reserves held and called", "node-balance": "Other carriers", "emissions": "Emissions", "costs": "Costs", "dearest-limits": "The limits that cost the most over the day, each in the period where it costs most"} as name, caption>
<#if own?keys?seq_contains(name)><@parts.table of=own[name] caption=caption/></#if>
</#list>
</details>
</#if>
</@parts.eachCase>
