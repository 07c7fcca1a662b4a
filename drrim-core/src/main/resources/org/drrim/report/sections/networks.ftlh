<@parts.figure id="power-network" title="Power network" wide=true note="Thicker lines carry more power. On the costliest day, a triangle is a falsified meter: the larger it is, the larger the shift. Point at a bus or a line for its figures, or find them in the tables below.">
<span class="when"></span>
<@parts.choice name="power-colour" label="Colour by"/>
<@parts.choice name="power-state" label="Show"/>
<@parts.choice name="power-zoom" label="Zoom"/>
</@parts.figure>
<div class="figures">
<@parts.figure id="worst-costs" title="Real-time cost on the costliest day found" note="The chosen period is the orange bar. Click another to choose it."/>
<@parts.figure id="loadings" title="Highest branch loading" note="A branch can be at its limit below 100 %. Under distflow a rating is a 16-sided polygon, which reaches only 98.08 % between its corners. A margin against hidden overloads lowers the limit too."/>
</div>
<@parts.figure id="hidden-network" title="What the operator sees and what is true, in the worst case found" wide=true note="The operator dispatches for the false readings, and the loads draw what they really need. The table hidden-overloads in results.xlsx has every limit that is truly broken.">
<@parts.choice name="hidden-metric" label="Show the"/>
<@parts.choice name="hidden-zoom" label="Zoom"/>
</@parts.figure>
<@parts.figure id="gas-network" title="Gas network, as scheduled" wide=true note="Thicker pipes carry more gas.">
<span class="when"></span>
<@parts.choice name="gas-colour" label="Colour by"/>
<@parts.choice name="gas-zoom" label="Zoom"/>
</@parts.figure>
<p class="note static">The networks are drawings. Their flows, voltages and shifts are in results.xlsx.</p>
<#list cases as case><#if case.days || !case.detailed || !case.metrics.totalCost??><p class="note live" data-case="${case?index}">There is nothing to draw for this case.</p></#if></#list>
