<#import "parts.ftlh" as parts>
<#macro shown name caption><#if tables[name]??><@parts.table of=tables[name] id=name caption=caption><#nested></@parts.table></#if></#macro>
<@parts.page title="${title}: set points">
<header>
<p class="eyebrow">DR-RIM set points</p>
<h1>${title}</h1>
<p class="byline">Case ${caseName} · <a href="../../report.html">The plan's report</a></p>
</header>
<main id="operate">
<section>
<h2>What to do</h2>
<p class="lede"><#if answer.breaches?has_content>No dispatch keeps every limit. These set points break the limits least<#else>These set points keep every limit</#if>, and real time costs <strong>${cost}</strong>.</p>
<#if answer.breaches?has_content>
<div class="callout failure"><h3>Broken limits</h3><#list answer.breaches as text><p>${text}</p></#list></div>
</#if>
<#if answer.warnings?has_content>
<div class="callout warning"><h3>Warnings</h3><ul><#list answer.warnings as text><li>${text}</li></#list></ul></div>
</#if>
<#if !(tables["set-points"].rows)?has_content><p>Nothing changes: follow the schedule.</p></#if>
<@shown "set-points" "Changes to the schedule">Everything else follows the schedule.</@shown>
<details><summary>Every set point</summary><@shown "every-set-point" ""/></details>
<@shown "costs" "Each period">Readings are “in support” if they lie within the range of outcomes that the plan was made for.</@shown>
</section>
<section>
<h2>If the readings are false</h2>
<p>The true figures are the worst under these set points, if each load's reading is falsified by up to <code>attackLevel</code> and the shifts cancel. Each figure has its own worst attack.</p>
<@shown "flows" "The most loaded branches"/>
<@shown "voltages" "The lowest voltages"/>
</section>
<#if tables.stores??>
<section>
<h2>The stores</h2>
<@shown "stores" "Energy at the end of each period">A period without readings follows the schedule.</@shown>
</section>
</#if>
</main>
</@parts.page>
