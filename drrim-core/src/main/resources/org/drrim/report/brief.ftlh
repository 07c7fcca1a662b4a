<#import "parts.ftlh" as parts>
<#-- One printed page for a reader who is no engineer. Every list and every name has a greatest length. -->
<#-- The cases of a sweep differ at the end of their names. -->
<#function short name><#return (name?length gt 70)?then(name[0..*20] + "…" + name[(name?length - 49)..], name)></#function>
<#function quoted name><#return "“" + short(name) + "”"></#function>
<#function share value><#return roughly(100 * value) + "\x00a0%"></#function>
<#assign figures = plan.figures settings = plan.settings method = plan.settings.method>
<#assign days = settings.days??>
<#assign safe = level == "SAFE" || level == "UNTRIED">
<#assign cutOff = (figures.plannedPowerShed!0) + (figures.plannedGasShed!0) + (figures.plannedNodeShed!0) gt 0>
<#macro risks>
<#local parts = []>
<#if settings.attackLevel gt 0><#local parts += ["false meter readings of up to " + share(settings.attackLevel) + " of each load"]></#if>
<#if [settings.renewableDeviation, settings.demandDeviation!0]?filter(each -> each?is_string || each gt 0)?has_content><#local parts += ["the assumed errors of the forecasts"]></#if>
<#if parts?has_content>under ${parts?join(", and ")}<#else>as forecast, with no attack</#if><#t>
</#macro>
<#macro saving label amount noise>
<li><#if amount?abs lt noise>On ${label}, the two plans cost about the same.<#elseif amount gte 0>On ${label} it brings a <strong>net saving of ${money(amount)}</strong>, after paying for itself.<#else>On ${label} it brings a <strong>net loss of ${money(-amount)}</strong>, with its own cost counted.</#if></li>
</#macro>
<@parts.page title="${study.title}: brief" style="brief.css">
<#assign sheet>
<header>
<p class="eyebrow">DR-RIM brief</p>
<h1>${study.title?truncate(110, "…")}</h1>
</header>
<main>
<div class="callout ${safe?then((level == "SAFE" && figures.worstCost?? && !cutOff)?then('sound', 'warning'), 'failure')}" id="verdict">
<#if level == "NO_PLAN">
<h2>Unsafe: there is no plan</h2>
<p><#if status == "infeasible">No plan can meet the demand within the limits of the network and the equipment.<#else>The calculation stopped before it found a plan. One may still exist.</#if></p>
<#else>
<h2><#if safe>${verdict}: plan ${quoted(plan.name)} keeps every limit<#if cutOff>, but cuts off some demand</#if><#else>Unsafe: plan ${quoted(plan.name)} can break a limit</#if></h2>
<#if level == "UNTRIED">
<p>This holds if the forecasts come true. No attack and no forecast error was tried.</p>
<#elseif safe && !figures.worstCost??>
<p>This held on all the days that were tried. But the study did not search for the worst attack<#if settings.hiddenOverloads! != "prevent">, or for overloads that false readings can hide</#if>.</p>
<#elseif safe>
<p>This holds <@risks/>. <#if figures.worstCostBound??>It is proven that the operator always has an answer, and a search found no overload that false readings could hide.<#else>It held in all that was tried, but it is not proven.</#if></p>
<#else>
<ul><#list findings[0..*3] as text><li>${text}</li></#list></ul>
</#if>
<p><#if (figures.plannedPowerShed!0) gt 0>Even as forecast, the plan cuts off ${roughly(figures.plannedPowerShed)}&nbsp;MWh of the demand for power<#if days> on an average day</#if>.
<#elseif cutOff>Even as forecast, the plan cuts off some demand for gas or another carrier.
<#elseif (figures.worstPowerShed!0) gt 0><#if days>In the worst case, some<#else>On the costliest day found, ${roughly(figures.worstPowerShed)}&nbsp;MWh of</#if> demand is cut off<#if safe> to keep the limits</#if>.</#if>
<#if !figures.outagesUnmet??>Failures of equipment were not studied.
<#else>
<#if figures.outagesUnmet == 0>It survives <#if outages.tried == 1>the one failure of equipment that was<#else>each of the ${outages.tried} failures of equipment that were</#if> studied, as forecast<#if figures.worstOutageShed gt 0>, but the worst cuts off ${roughly(figures.worstOutageShed)}&nbsp;MW of demand</#if>.</#if>
<#if outages.leftOut gt 0>${outages.leftOut} failure<#if outages.leftOut gt 1>s</#if> that would split the network <#if outages.leftOut gt 1>are<#else>is</#if> not covered.</#if>
</#if>
<#if !figures.maxLoading??>The study gives no line a rating, so overloads could not be checked.</#if></p>
</#if>
</div>

<h2>What to do</h2>
<#if level == "NO_PLAN">
<p>Do not operate on this study. <#if status == "infeasible">The <a href="report.html">report</a> names the limits that conflict. Ease one of them, add supply, or lower the demand.<#else>The <a href="report.html">report</a> says how to let the calculation go on.</#if></p>
<#else>
<p><#if safe>Follow plan <strong>${quoted(plan.name)}</strong>.<#else><strong>Do not use the plan as it is.</strong> ${remedies[0..*2]?join(" ")}<#if actions?has_content && !days> As it stands, it asks for this:</#if></#if><#if days> Each day has its own schedule. On an average day:</#if></p>
<#list actions><ul id="actions"><#items as text><li>${text}</li></#items></ul></#list>

<h2>What it costs</h2>
<p id="cost"><#if figures.annualCost??>A year costs <strong>${money(figures.annualCost)}</strong><#if (settings.investment!0) gt 0>, of which ${money(settings.investment)} is investment</#if>. <#if days>What follows is for an average day.<#else>What follows is for the planned periods alone.</#if>
</#if><#if method == "deterministic">It costs <strong>${money(figures.totalCost)}</strong> if the forecasts come true and no meter is falsified.
<#elseif method == "robust">It costs <strong>${money(figures.totalCost)}</strong> on its costliest day, of which ${money(figures.dayAheadCost)} is fixed in advance.
<#else>Expect <strong>${money(figures.totalCost)}</strong>, of which ${money(figures.dayAheadCost)} is fixed in advance. That is <#if method == "stochastic">an average over the sample days<#else>a cautious average</#if>, and not the most that one day can cost.</#if>
<#if (figures.outageCost!0) gt 0><#if settings.outageSecurity == "report">Failures of equipment are expected to add ${money(figures.outageCost)}.<#else>It includes ${money(figures.outageCost)} for the risk of failures.</#if></#if>
<#if figures.realisedCost??>On past days as they really happened, it would have cost ${money(figures.realisedCost)} on average.</#if>
<#if figures.testCost??>On test days with random attacks and forecast errors, it cost ${money(figures.testCost)} on average.</#if>
<#if figures.worstCost?? && method != "robust" && !days>The costliest day found costs ${money(figures.worstCost)}.</#if>
<#if status != "optimal">The calculation stopped early, so a cheaper plan may exist.</#if></p>

<h2>What protection buys</h2>
<#assign with = protection.figures>
<#if with.premium??>
<p>Plan ${quoted(protection.name)} prepares for attacks and forecast errors, and plan ${quoted(protection.baseline)} does not. The protection costs <#if with.premium?abs lt with.resolution>too little to measure<#elseif with.premium lt 0>nothing<#else><strong>${money(with.premium)}</strong><#if days> a day</#if> in advance<#if with.premiumShare??>, or ${share(with.premiumShare)}</#if></#if>.</p>
<ul id="savings">
<#if with.testSaving??><@saving "an average test day" with.testSaving with.resolution + (with.testSavingError!0)/></#if>
<#if with.realisedSaving??><@saving "an average past day" with.realisedSaving with.resolution + (with.realisedSavingError!0)/></#if>
<#if with.worstSaving?? && !days><@saving "the costliest day" with.worstSaving with.resolution/></#if>
<#if (with.baselineInsecure!0) gt 0 && with.testSaving??><li>Without it, the operator cannot keep every limit on ${share(with.baselineInsecure)} of the test days. With it, that happens on <#if with.insecureShare gt 0>${share(with.insecureShare)}<#else>none</#if>.</li></#if>
<#if !with.testSaving?? && !with.worstSaving?? && !with.realisedSaving??><li>What it saves was not measured, since the two plans were not tried on the same days.</li></#if>
<#if protection.unfair?has_content><li>These savings may be overstated: only the protected plan may use reserves, and the study gives them no price.</li></#if>
</ul>
<#elseif protection.settings.method == "deterministic">
<p>This study has no protected plan. To find out, add a case with <code>method: dr-rim</code>.</p>
<#else>
<p>This study has no unprotected plan to compare with. To find out, add a case with <code>method: deterministic</code>.</p>
</#if>

<h2>Which alternative is best</h2>
<#assign others = study.cases?size - ranked - unplanned>
<#if ranked gt 1>
<#assign best = choices[0] next = choices[1]>
<p id="best"><strong>${quoted(best.name)}</strong>. <#if best.level != next.level><#if level == "SAFE">It is the only one that is shown to be safe.<#elseif safe>The others are unsafe.<#else>None is safe, and this one comes nearest.</#if><#if !next.tooClose> It costs ${money((next.cost - best.cost)?abs)}<#if measure?ends_with("YEAR")> a year</#if> ${(next.cost gt best.cost)?then("less", "more")} than ${quoted(next.name)}.</#if>
<#else><#if !safe>None is safe. </#if><#if next.tooClose>But ${quoted(next.name)} is as good: their costs are too close to tell apart.<#else>It costs ${money(next.cost - best.cost)}<#if measure?ends_with("YEAR")> a year</#if> less than ${quoted(next.name)}, the next best.</#if></#if></p>
<#assign worst = !days && choices?filter(each -> each.metrics.worstCost??)?has_content>
<div class="scroll" tabindex="0"><table id="alternatives">
<thead><tr><th class="text">Plan</th><th class="text">Safety</th><th>${{"REALISED_YEAR": "A year, from past days", "YEAR": "A year", "TEST_DAYS": "Average test day", "PLANNED": "Total cost"}[measure]}</th><#if worst><th>Costliest day</th></#if></tr></thead>
<tbody>
<#list choices as each><tr><th>${short(each.name)}</th><td class="text">${each.verdict}</td><td>${money(each.cost)}</td><#if worst><td><#if each.metrics.worstCost??>${money(each.metrics.worstCost)}</#if></td></#if></tr>
</#list></tbody>
</table></div>
<#else>
<p id="best"><#if others gt 0>No other case can be ranked beside ${quoted(plan.name)}.<#else>This study has no other plan.</#if></p>
</#if>
<#if others gt 0><p id="unranked"><#if others gt 1>${others} other cases are<#else>1 other case is</#if> not ranked, because the assumptions or the methods differ.<#if unsafeOthers gt 0> <strong><#if others == 1>It is<#elseif unsafeOthers == 1>One of them is<#else>${unsafeOthers} of them are</#if> unsafe.</strong></#if></p></#if>
<#if unplanned gt 0><p><strong><#if unplanned gt 1>${unplanned} cases have<#else>1 case has</#if> no plan.</strong> The report says why.</p></#if>
<p class="note"><#if ranked gt choices?size>The table has the best ${choices?size} of ${ranked}. </#if><#if ranked gt 1 && measure != "REALISED_YEAR" && (figures.outageCost!0) gt 0>Its costs count the risk of failures. </#if><#if uninvested>No case gives an investment, so what the equipment costs is not counted.<#elseif !figures.annualCost?? && others gt 0 && study.cases?filter(each -> each.settings.data??)?has_content>To rank cases with other equipment, give each its <code>investment</code>.</#if></p>
</#if>
</main>
<footer class="note">Study ${short(study.study)}.<#if !timed && actions?has_content> Periods are counted from 1, and each lasts ${number(settings.periodHours)}&nbsp;h.</#if><#if !settings.currency?? && level != "NO_PLAN"> $ stands for the currency of the study's prices.</#if> The <a href="report.html#case=${plan.name?url("UTF-8")}">full report</a>, report.html, has every period<#if warnings gt 0> and ${warnings} warning<#if warnings gt 1>s</#if></#if>.</footer>
</#assign>
<#-- A longer text is printed smaller, so that it stays on one page. -->
<#assign letters = sheet?markup_string?replace("<[^>]*>", "", "r")?length>
<div class="sheet<#if letters gt 3200> fullest<#elseif letters gt 2300> full</#if>">${sheet}</div>
</@parts.page>
