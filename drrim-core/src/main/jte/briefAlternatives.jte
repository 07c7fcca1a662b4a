@param Brief brief
!{Headline plan = brief.plan();}
!{var measure = brief.alternatives().measure();}
!{var choices = brief.choices();}
!{int ranked = brief.alternatives().ranked().size();}
!{long unplanned = brief.unplanned();}
!{long others = brief.study().cases().size() - ranked - unplanned;}
<h2>Which alternative is best</h2>
@if(ranked > 1)
!{Brief.Choice best = choices.get(0);}
!{Brief.Choice next = choices.get(1);}
!{String difference = plan.money(Math.abs(next.cost() - best.cost())) + (measure.name().endsWith("YEAR") ? " a year" : "");}
<p id="best"><strong>${Brief.quoted(best.name())}</strong>.
@if(best.safety().level() != next.safety().level())
${brief.safety().level() == Safety.Level.SAFE ? "It is the only one that is shown to be safe." : brief.isSafe() ? "The others are unsafe." : "None is safe, and this one comes nearest."}
@if(!next.tooClose())
It costs ${difference} ${next.cost() > best.cost() ? "less" : "more"} than ${Brief.quoted(next.name())}.
@endif
@else
@if(!brief.isSafe())
None is safe.
@endif
@if(next.tooClose())
But ${Brief.quoted(next.name())} is as good: their costs are too close to tell apart.
@else
It costs ${difference} less than ${Brief.quoted(next.name())}, the next best.
@endif
@endif
</p>
!{boolean worst = !plan.isSet("days") && choices.stream().anyMatch(each -> each.worstCost().isPresent());}
<div class="scroll" tabindex="0"><table id="alternatives">
<thead><tr><th class="text">Plan</th><th class="text">Safety</th><th>${brief.nameOfMeasure()}</th>@if(worst)<th>Costliest day</th>@endif</tr></thead>
<tbody>
@for(Brief.Choice each : choices)
<tr><th>${Brief.shortened(each.name())}</th><td class="text">${each.safety().verdict()}</td><td>${plan.money(each.cost())}</td>@if(worst)<td>${each.worstCost().isPresent() ? plan.money(each.worstCost().getAsDouble()) : ""}</td>@endif</tr>
@endfor
</tbody>
</table></div>
@else
<p id="best">${others > 0 ? "No other case can be ranked beside " + Brief.quoted(plan.name()) + "." : "This study has no other plan."}</p>
@endif
@if(others > 0)
!{long unsafe = brief.unsafeOthers();}
<p id="unranked">${others > 1 ? others + " other cases are" : "1 other case is"} not ranked, because the assumptions or the methods differ.@if(unsafe > 0) <strong>${others == 1 ? "It is" : unsafe == 1 ? "One of them is" : unsafe + " of them are"} unsafe.</strong>@endif</p>
@endif
@if(unplanned > 0)
<p><strong>${unplanned > 1 ? unplanned + " cases have" : "1 case has"} no plan.</strong> The report says why.</p>
@endif
<p class="note">
@if(ranked > choices.size())
The table has the best ${choices.size()} of ${ranked}.
@endif
@if(ranked > 1 && measure != Alternatives.Measure.REALISED_YEAR && plan.figure("outageCost") > 0)
Its costs count the risk of failures.
@endif
@if(brief.alternatives().lackInvestments())
No case gives an investment, so what the equipment costs is not counted.
@elseif(!plan.has("annualCost") && others > 0 && brief.study().cases().stream().anyMatch(each -> each.settings().containsKey("data")))
To rank cases with other equipment, give each its <code>investment</code>.
@endif
</p>
