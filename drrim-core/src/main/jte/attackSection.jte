@import gg.jte.support.ForSupport
@import org.drrim.text.Lists
@param Report report
@for(CaseView each : report.cases())
@template.ofCase(each, body = @`
@if(each.hasTable("attack-summary"))
@for(var row : ForSupport.of(each.table("attack-summary").rows()))
<p class="${row.get().get(0).equals("warning") ? "callout warning" : row.isFirst() ? "lede" : null}">${row.get().get(1)}</p>
@endfor
@elseif(report.attacked().contains(each.name()))
<p class="note">This case's attack is left out, to keep the page small enough to mail. It is in results.xlsx.</p>
@else
<p class="note">The attack on this case has not been examined. <code>mvn drrim:attack</code> has examined ${String.join(", ", Lists.first(report.attacked(), 8))}@if(report.attacked().size() > 8), and others@endif.</p>
@endif
`)
@endfor
<div class="figures">
@template.parts.figure(id = "attack-damage", title = "Damage against the attacker's budget", note = "The schedule is held. The true worst attack lies between the one that was found and its proven bound.", controls = @`@template.parts.choice("attack-harm", "Damage")`)
@template.parts.figure(id = "attack-damage-day", title = "What the attack adds in each period", note = "With the largest budget, and no forecast errors.")
@template.parts.figure(id = "attack-network", title = "The meters attacked, and those to secure", wide = true, controls = @`@template.parts.choice("attack-aim", "Attack")@template.parts.choice("attack-budget", "Budget")@template.parts.choice("attack-zoom", "Zoom")`)
@template.parts.figure(id = "attack-statistic", title = "What the test sees", note = "One draw of noise. The coordinated attack lies exactly on the honest readings.", controls = @`@template.parts.choice("attack-test", "Test")`)
@template.parts.figure(id = "attack-alarms", title = "How often it raises the alarm", note = "Over many draws of noise. In a period with no attack, all three sets of readings are honest.")
@template.parts.figure(id = "attack-voltages", title = "AC voltages, believed and true", controls = @`<span class="when"></span>`)
@template.parts.figure(id = "attack-loadings", title = "Highest AC loading, believed and true")
@template.parts.figure(id = "attack-curve", title = "The effect of securing meters", note = "Against a budget, each point is the best set found, with the schedule held. Otherwise each is a new solve, and the meters are chosen one after another.")
@template.parts.figure(id = "attack-ranking", title = "The meters that matter most", note = "An estimate of what securing each alone takes off the costliest day, with the schedule held.")
</div>
@for(CaseView each : report.cases())
@template.ofCase(each, body = @`
@if(each.hasTable("attack-summary"))
@template.table(of = each.table("attack-curve"), caption = "The meters to secure")
<details><summary>The attack in figures</summary>
@template.table(of = each.table("attack-budget"), caption = "The costliest attacks within each budget")
@template.table(of = each.table("attack-budget-hiding"), caption = "The highest true loading within each budget")
@template.table(of = each.table("attack-ranking"), caption = "The load meters, ranked")
@template.table(of = each.table("attack-meters"), caption = "The meters that the attacker must control")
@template.table(of = each.table("attack-detection"), caption = "The bad-data tests")
@template.table(of = each.table("attack-hiding"), caption = "The same tests on the attacks that hide an overload")
</details>
@endif
`)
@endfor
