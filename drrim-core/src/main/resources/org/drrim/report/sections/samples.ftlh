<div class="figures">
<@parts.figure id="forecast-errors" title="Forecast errors against their assumed range" note="The training days' errors as they were recorded. What lies beyond the bounds is clipped to them."><@parts.choice name="coordinate" label="Forecast"/></@parts.figure>
<@parts.figure id="history-days" title="How the history was used" note="Its samples in order of time. The plan never sees the test days."/>
<@parts.figure id="radius-search" title="The search for the radius" note="Each fold of the training days is left out in turn. A radius keeps its promise where the plan's total cost is at least its mean cost on the days left out, and it meets them all."/>
</div>
<@parts.eachCase cases; case>
<#assign own = case.tables>
<#list {"chosen-settings": "What auto chose, from the training days alone", "radius-search": "The search for the radius", "clipped-errors": "Errors of the training days that were clipped", "days-left-out": "Samples left out of the history"} as name, caption>
<#if own?keys?seq_contains(name)><@parts.table of=own[name] caption=caption/></#if>
</#list>
</@parts.eachCase>
