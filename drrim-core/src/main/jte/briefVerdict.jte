@import org.drrim.text.Prose
@import org.drrim.text.Lists
@param Brief brief
!{Headline plan = brief.plan();}
!{Safety.Level level = brief.safety().level();}
!{boolean safe = brief.isSafe();}
!{boolean days = plan.isSet("days");}
!{boolean cutOff = plan.figure("plannedPowerShed") + plan.figure("plannedGasShed") + plan.figure("plannedNodeShed") > 0;}
<div class="callout ${!safe ? "failure" : level == Safety.Level.SAFE && plan.has("worstCost") && !cutOff ? "sound" : "warning"}" id="verdict">
@if(!brief.hasPlan())
<h2>Unsafe: there is no plan</h2>
<p>${brief.isInfeasible() ? "No plan can meet the demand within the limits of the network and the equipment." : "The calculation stopped before it found a plan. One may still exist."}</p>
@else
@if(safe)
<h2>${brief.safety().verdict()}: plan ${Brief.quoted(plan.name())} keeps every limit${cutOff ? ", but cuts off some demand" : ""}</h2>
@else
<h2>Unsafe: plan ${Brief.quoted(plan.name())} can break a limit</h2>
@endif
@if(level == Safety.Level.UNTRIED)
<p>This holds if the forecasts come true. No attack and no forecast error was tried.</p>
@elseif(safe && !plan.has("worstCost"))
<p>This held on all the days that were tried. But the study did not search for the worst attack@if(!plan.text("hiddenOverloads").equals("prevent")), or for overloads that false readings can hide@endif.</p>
@elseif(safe)
<p>This holds ${brief.risks()}. ${plan.has("worstCostBound") ? "It is proven that the operator always has an answer, and a search found no overload that false readings could hide." : "It held in all that was tried, but it is not proven."}</p>
@else
@template.parts.items(Lists.first(brief.safety().faults(), 3).stream().map(Safety.Fault::finding).toList())
@endif
<p>
@if(plan.figure("plannedPowerShed") > 0)
Even as forecast, the plan cuts off ${Formats.roughly(plan.figure("plannedPowerShed"))}&nbsp;MWh of the demand for power${days ? " on an average day" : ""}.
@elseif(cutOff)
Even as forecast, the plan cuts off some demand for gas or another carrier.
@elseif(plan.figure("worstPowerShed") > 0)
@if(days)
In the worst case, some
@else
On the costliest day found, ${Formats.roughly(plan.figure("worstPowerShed"))}&nbsp;MWh of
@endif
demand is cut off${safe ? " to keep the limits" : ""}.
@endif
@if(!plan.has("outagesUnmet"))
Failures of equipment were not studied.
@else
!{long leftOut = brief.outagesLeftOut();}
!{long tried = NamedRow.outages(brief.best()).size() - leftOut;}
@if(plan.figure("outagesUnmet") == 0)
It survives ${tried == 1 ? "the one failure of equipment that was" : "each of the " + tried + " failures of equipment that were"} studied, as forecast@if(plan.figure("worstOutageShed") > 0), but the worst cuts off ${Formats.roughly(plan.figure("worstOutageShed"))}&nbsp;MW of demand@endif.
@endif
@if(leftOut > 0)
${Prose.count(leftOut, "failure")} that would split the network ${leftOut > 1 ? "are" : "is"} not covered.
@endif
@endif
@if(!plan.has("maxLoading"))
The study gives no line a rating, so overloads could not be checked.
@endif
</p>
@endif
</div>
