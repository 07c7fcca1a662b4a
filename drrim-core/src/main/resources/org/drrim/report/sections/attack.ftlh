<@parts.eachCase cases; case>
<#assign own = case.tables>
<#if own["attack-summary"]??>
<#list own["attack-summary"].rows as row>
<p<#if row[0] == "warning"> class="callout warning"<#elseif row?is_first> class="lede"</#if>>${row[1]}</p>
</#list>
<#elseif attacked?seq_contains(case.name)>
<p class="note">This case's attack is left out, to keep the page small enough to mail. It is in results.xlsx.</p>
<#else>
<p class="note">The attack on this case has not been examined. <code>mvn drrim:attack</code> has examined <#list attacked as name><#if name?index lt 8>${name}<#sep>, </#sep><#else>and others<#break></#if></#list>.</p>
</#if>
</@parts.eachCase>
<div class="figures">
<@parts.figure id="attack-damage" title="Damage against the attacker's budget" note="The schedule is held. The true worst attack lies between the one that was found and its proven bound."><@parts.choice name="attack-harm" label="Damage"/></@parts.figure>
<@parts.figure id="attack-damage-day" title="What the attack adds in each period" note="With the largest budget, and no forecast errors."/>
<@parts.figure id="attack-network" title="The meters attacked, and those to secure" wide=true><@parts.choice name="attack-aim" label="Attack"/><@parts.choice name="attack-budget" label="Budget"/><@parts.choice name="attack-zoom" label="Zoom"/></@parts.figure>
<@parts.figure id="attack-statistic" title="What the test sees" note="One draw of noise. The coordinated attack lies exactly on the honest readings."><@parts.choice name="attack-test" label="Test"/></@parts.figure>
<@parts.figure id="attack-alarms" title="How often it raises the alarm" note="Over many draws of noise. In a period with no attack, all three sets of readings are honest."/>
<@parts.figure id="attack-voltages" title="AC voltages, believed and true"><span class="when"></span></@parts.figure>
<@parts.figure id="attack-loadings" title="Highest AC loading, believed and true"/>
<@parts.figure id="attack-curve" title="The effect of securing meters" note="Against a budget, each point is the best set found, with the schedule held. Otherwise each is a new solve, and the meters are chosen one after another."/>
<@parts.figure id="attack-ranking" title="The meters that matter most" note="An estimate of what securing each alone takes off the costliest day, with the schedule held."/>
</div>
<@parts.eachCase cases; case>
<#assign own = case.tables>
<#if own["attack-summary"]??>
<#if own["attack-curve"]??><@parts.table of=own["attack-curve"] caption="The meters to secure"/></#if>
<details><summary>The attack in figures</summary>
<#list {"attack-budget": "The costliest attacks within each budget", "attack-budget-hiding": "The highest true loading within each budget", "attack-ranking": "The load meters, ranked", "attack-meters": "The meters that the attacker must control", "attack-detection": "The bad-data tests", "attack-hiding": "The same tests on the attacks that hide an overload"} as name, caption>
<#if own[name]??><@parts.table of=own[name] caption=caption/></#if>
</#list>
</details>
</#if>
</@parts.eachCase>
