<#macro card label figure>
<div class="card"><p class="label">${label}</p><p class="figure">${figure}</p><p class="note"><#nested></p></div>
</#macro>

<#macro saving label amount cost noise=0>
  <#if amount?abs lt figures.resolution + noise>
    <@card label="Net difference, ${label}" figure="Too close to tell">It costs ${money(cost)}, and unprotected ${money(cost + amount)}<#nested></@card>
  <#else>
    <@card label="Net ${(amount gte 0)?then('saving', 'loss')}, ${label}" figure=money(amount?abs)>With the protection paid for, it costs ${money(cost)} in place of ${money(cost + amount)}<#nested></@card>
  </#if>
</#macro>

<#macro names of>
<#if of?size == cases?size>every case<#elseif of?size lte 4>${of?join(", ")}<#else><span title="${of?join(', ')}">${of[0..*3]?join(", ")} and ${of?size - 3} more</span></#if><#t>
</#macro>

<#macro failure of>
<#local several = of.cases?size gt 1>
<div class="callout failure">
<h3><#if several>${of.cases?size} cases<#else>Case ${of.cases[0]}</#if> <#if of.infeasible>${several?then("are", "is")} infeasible<#else>did not reach the gap</#if></h3>
<#if several><p class="subject"><@names of.cases/></p></#if>
<@parts.explanation of.explanation/>
</div>
</#macro>

<#macro notice of>
<li>${of.text}<#if cases?size gt 1> <span class="subject">(<@names of.cases/>)</span></#if><#nested></li>
</#macro>

<#assign figures = lead.figures>
<#assign days = lead.settings.days??>
<#assign method = lead.settings.method>
<#assign searched = method != "deterministic" && method != "stochastic">
<#if planned>
<p class="lede">Case <strong>${lead.name}</strong><#if lead.name != method>, planned by the ${method} method,</#if>
  <#assign expected = method != "deterministic" && method != "robust">
  ${expected?then("is expected to cost", "costs")}<#if days>, on a mean day,</#if>
    <#if figures.upperBound?? && money(figures.upperBound) != money(figures.lowerBound)>between <strong>${money(figures.lowerBound)}</strong> and <strong>${money(figures.upperBound)}</strong>, proven.
    <#elseif figures.upperBound??><strong>${money(figures.upperBound)}</strong>, proven.
    <#else><strong>${money(figures.totalCost)}</strong>.</#if>
  <#if method == "deterministic">That is its cost if the forecasts come true and no meter is falsified.
  <#elseif method == "robust">That is its cost on the costliest day<#if !figures.upperBound??> found</#if>.
  <#else>That is an expectation: a mean over <#if searched>many days, under the least favourable distribution of attacks and forecast errors<#if !figures.upperBound??> that was found</#if><#else>the sample days</#if>.</#if>
  <#if method != "robust" && !days && figures.worstCost?? && money(figures.worstCost) != money(figures.totalCost)>A single day can cost more: the costliest one found costs ${money(figures.worstCost)}.</#if>
  <#if lead.baseline?has_content>It is compared with the unprotected plan of case <strong>${lead.baseline}</strong>.</#if></p>
<div class="cards">
<@card label=expected?then("Expected total cost", "Total cost") figure=money(figures.totalCost)>${money(figures.dayAheadCost)} day-ahead<#if figures.outageCost?? && lead.settings.outageSecurity != "report">, ${money(figures.outageCost)} for outages</#if> and ${money(figures.realTimeCost)} in real time</@card>
<#if figures.annualCost??><@card label="Cost of a year" figure=money(figures.annualCost)><#if (lead.settings.investment!0) gt 0>with ${money(lead.settings.investment)} of investment<#else>365 days, with no investment</#if></@card></#if>
<#if (figures.plannedPowerShed!0) gt 0>
      <@card label="Load shed by plan" figure="${number(figures.plannedPowerShed)} MWh">The <a href="#warnings">warnings</a> name the cause</@card>
    </#if>
    <#if (figures.plannedGasShed!0) gt 0>
      <@card label="Gas shed by plan" figure="${number(figures.plannedGasShed)} units">The <a href="#warnings">warnings</a> name the cause</@card>
    </#if>
    <#if figures.premium?? && figures.premium?abs lt figures.resolution>
      <@card label="Cost of protection" figure="Too close to tell">less than the ${money(figures.resolution)} by which the two costs are uncertain</@card>
    <#elseif figures.premium??>
<@card label="Cost of protection" figure=money(figures.premium)>more day-ahead<#if figures.premiumShare??>, or ${percent(figures.premiumShare)} of the unprotected plan</#if></@card>
<#elseif figures.reserveCost??>
<@card label="Reserves" figure=money(figures.reserveCost)>of the day-ahead cost</@card>
</#if>
<#if figures.testSaving??>
<@saving label="mean test day" amount=figures.testSaving cost=figures.testCost noise=figures.testSavingError!0><#if figures.testSavingError??>, with a standard error of ${money(figures.testSavingError)} on the difference</#if><#if figures.baselineInsecure gt 0>. Unprotected, ${percent(figures.baselineInsecure)} of the days also break a limit</#if></@saving>
<#elseif figures.testCost??>
<@card label="Mean test day" figure=money(figures.testCost)><#if figures.testCostError??>with a standard error of ${money(figures.testCostError)}; </#if>${money(figures.testCostCvar95)} on the costliest 5&nbsp;%</@card>
</#if>
<#if figures.worstSaving??>
<@saving label="costliest day" amount=figures.worstSaving cost=figures.worstCost/>
<#elseif figures.worstCost??>
<@card label="Costliest day found" figure=money(figures.worstCost)>under attack and forecast errors<#if days>, as a mean over the days</#if></@card>
</#if>
</div>
<dl class="claims">
<dt>Proven</dt>
<#if figures.upperBound?? && money(figures.upperBound) == money(figures.lowerBound)>
<dd id="proven">The least total cost is <strong>${money(figures.lowerBound)}</strong>: the lower and the upper bound meet.</dd>
<#elseif figures.upperBound??>
<dd id="proven">The least total cost lies between <strong>${money(figures.lowerBound)}</strong> and <strong>${money(figures.upperBound)}</strong>. No schedule costs less than the first figure, and this one costs no more than the second. Both count real time in the way of the case's method.</dd>
<#elseif figures.linearLowerBound??>
      <dd id="proven">The schedule solves the AC equations. On the AC equations as linearised at that schedule, the least total cost is at least <strong>${money(figures.linearLowerBound)}</strong><#if figures.linearUpperBound??> and at most <strong>${money(figures.linearUpperBound)}</strong></#if>.</dd>
    <#else>
      <dd id="proven">No schedule has a total cost below <strong>${money(figures.lowerBound)}</strong>. No upper bound is proven<#if !lead.settings.certify>; <code>certify: true</code> lets the proof run longer</#if>.</dd>
    </#if>
    <#if figures.worstCostBound??>
      <dd><#if days>On average over the days, no outcome<#else>No day</#if> within the ranges of the attack and the forecast errors costs more than <strong>${money(figures.worstCostBound)}</strong>.</dd>
    </#if>
    <#if (figures.worstCost?? && !figures.worstCostBound??) || (searched && !figures.upperBound??)>
      <dt>Found</dt>
      <dd><#if figures.worstCostBound?? || !figures.worstCost??>The total cost is the worst case<#elseif searched && !figures.upperBound??>The total cost and the costliest day are the worst cases<#else>The costliest day is the worst case</#if> that a search found. A worse one may exist.</dd>
    </#if>
</dl>
</#if>

<#assign shown = planned?then(1, 3)>
<#list failures[0..*shown] as each><@failure each/></#list>
<#if failures?size gt shown>
<details><summary>More cases that are not optimal: ${failures[shown..]?map(each -> each.cases?join(", "))?join(", ")?truncate(300, "…")}</summary>
<#list failures[shown..] as each><@failure each/></#list>
</details>
</#if>

<#if warnings gt 0>
<div class="callout warning" id="warnings">
<h3>${warnings} warning<#if warnings gt 1>s</#if></h3>
<ul>
<#list study.warnings as text><li>${text} <span class="subject">(the inputs)</span></li></#list>
<#list notices as alike>
<#if cases?size lte 8 && alike?size lte 2>
<#list alike as each><@notice each/></#list>
<#else>
<#assign first = alike?filter(each -> each.cases?seq_contains(lead.name))?first!alike[0]>
<@notice first>
<#if alike?size gt 1>
<details><summary>${alike?size - 1} more of this kind, in other cases</summary>
<ul><#list alike?filter(each -> each.text != first.text) as each><@notice each/></#list></ul>
</details>
</#if>
</@notice>
</#if>
</#list>
</ul>
</div>
</#if>

<@parts.table of=tables.costs id="costs" caption=planned?then("What each case costs", "The cases")><#if planned>The total is the day-ahead cost plus the real-time cost, as the case's method weighs it. Most methods take an expectation, robust takes the costliest day, and deterministic leaves real time out. So judge plans by their test days and their costliest day. <#if cases?filter(each -> each.metrics.outageCost??)?has_content>The cost of outages is part of the total, unless they are only reported. </#if>The bounds are on the least total that any schedule can have. <#if !lead.settings.currency??> $ stands for the currency of the study's prices.</#if></#if></@parts.table>
<#if tables.protection.rows?has_content>
<@parts.table of=tables.protection id="protection" caption="What protection costs, and what it saves">Savings are net of the extra day-ahead cost, so a negative one is a loss. They put no price on a broken limit. A difference is too close to tell where it is smaller than the distances between the lower and upper bounds of the two cases, added together. A cell is empty where the two cases did not face the same days.</@parts.table>
<#list lead.unfair as text><p class="callout warning" id="unfair"><strong>The comparison may not be fair.</strong> ${text}</p></#list>
<#list lead.rules as text><p class="note baseline-rules">${text}</p></#list>
<#elseif planned && method != "deterministic">
<p class="note">To see what protection costs and saves, add a case with <code>method: deterministic</code> and the same other settings.</p>
</#if>
