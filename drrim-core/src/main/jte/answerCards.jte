@import org.drrim.text.Words
@param Headline lead
<div class="cards">
@template.parts.card(lead.isExpected() ? "Expected total cost" : "Total cost", lead.money("totalCost"), note = @`${lead.money("dayAheadCost")} day-ahead@if(lead.has("outageCost") && !lead.text("outageSecurity").equals("report")), ${lead.money("outageCost")} for outages@endif and ${lead.money("realTimeCost")} in real time`)
@if(lead.has("annualCost"))
!{double investment = lead.number("investment");}
@template.parts.card("Cost of a year", lead.money("annualCost"), note = @`${investment > 0 ? "with " + lead.money(investment) + " of investment" : "365 days, with no investment"}`)
@endif
@if(lead.figure("plannedPowerShed") > 0)
@template.parts.card("Load shed by plan", Words.number(lead.figure("plannedPowerShed")) + " MWh", note = @`The <a href="#warnings">warnings</a> name the cause`)
@endif
@if(lead.figure("plannedGasShed") > 0)
@template.parts.card("Gas shed by plan", Words.number(lead.figure("plannedGasShed")) + " units", note = @`The <a href="#warnings">warnings</a> name the cause`)
@endif
@if(lead.has("premium") && Math.abs(lead.figure("premium")) < lead.figure("resolution"))
@template.parts.card("Cost of protection", "Too close to tell", note = @`less than the ${lead.money("resolution")} by which the two costs are uncertain`)
@elseif(lead.has("premium"))
@template.parts.card("Cost of protection", lead.money("premium"), note = @`more day-ahead@if(lead.has("premiumShare")), or ${Formats.percent(lead.figure("premiumShare"))} of the unprotected plan@endif`)
@elseif(lead.has("reserveCost"))
@template.parts.card("Reserves", lead.money("reserveCost"), note = @`of the day-ahead cost`)
@endif
@if(lead.has("testSaving"))
@template.savingCard(lead, "mean test day", lead.figure("testSaving"), lead.figure("testCost"), lead.figure("testSavingError"), more = @`@if(lead.has("testSavingError")), with a standard error of ${lead.money("testSavingError")} on the difference@endif@if(lead.figure("baselineInsecure") > 0). Unprotected, ${Formats.percent(lead.figure("baselineInsecure"))} of the days also break a limit@endif`)
@elseif(lead.has("testCost"))
@template.parts.card("Mean test day", lead.money("testCost"), note = @`@if(lead.has("testCostError"))with a standard error of ${lead.money("testCostError")}; @endif${lead.money("testCostCvar95")} on the costliest 5&nbsp;%`)
@endif
@if(lead.has("worstSaving"))
@template.savingCard(lead, "costliest day", lead.figure("worstSaving"), lead.figure("worstCost"), 0)
@elseif(lead.has("worstCost"))
@template.parts.card("Costliest day found", lead.money("worstCost"), note = @`under attack and forecast errors${lead.isSet("days") ? ", as a mean over the days" : ""}`)
@endif
</div>
