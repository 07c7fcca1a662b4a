<div class="figures">
<@parts.figure id="days-figure" title="Each day that was planned"><@parts.choice name="days-figure" label="Show"/></@parts.figure>
<@parts.figure id="days-weights" title="The typical days and their weights"/>
<@parts.figure id="days-duration" title="How well the typical days stand for all" note="A duration curve sorts a series' values, from the greatest to the least."><@parts.choice name="days-series" label="Series"/></@parts.figure>
</div>
<@parts.eachCase cases; case>
<#assign own = case.tables>
<#if !own?keys?seq_contains("days")>
<p class="note"><#if case.detailed>This case does not plan many days.<#else>This case's days are in results.xlsx.</#if></p>
<#else>
<#if own?keys?seq_contains("typical-fit")><@parts.table of=own["typical-fit"] caption="The typical days against all days">A demand's series is a multiplier, and a plant's is a share of its capacity. The errors are root mean squares, as shares of the series' range.</@parts.table></#if>
<#if own?keys?seq_contains("days-costs")>
<details><summary>A mean day in figures</summary>
<#list {"days-costs": "Costs", "days-schedule": "Energy", "days-stores": "Stores", "days-converters": "Converters", "days-commitment": "Commitment",
  "days-emissions": "Emissions", "days-outages": "Outages, with the worst of any day"} as name, caption>
<#if own?keys?seq_contains(name)><@parts.table of=own[name] caption=caption/></#if>
</#list>
</details>
</#if>
</#if>
</@parts.eachCase>
