@import org.drrim.result.Status
@param Brief brief
!{Headline plan = brief.plan();}
!{boolean days = plan.isSet("days");}
<h2>What it costs</h2>
<p id="cost">
@if(plan.has("annualCost"))
A year costs <strong>${plan.money("annualCost")}</strong>@if(plan.number("investment") > 0), of which ${plan.money(plan.number("investment"))} is investment@endif. What follows is for ${days ? "an average day" : "the planned periods alone"}.
@endif
@if(plan.isBy("deterministic"))
It costs <strong>${plan.money("totalCost")}</strong> if the forecasts come true and no meter is falsified.
@elseif(plan.isBy("robust"))
It costs <strong>${plan.money("totalCost")}</strong> on its costliest day, of which ${plan.money("dayAheadCost")} is fixed in advance.
@else
Expect <strong>${plan.money("totalCost")}</strong>, of which ${plan.money("dayAheadCost")} is fixed in advance. That is ${plan.isBy("stochastic") ? "an average over the sample days" : "a cautious average"}, and not the most that one day can cost.
@endif
@if(plan.figure("outageCost") > 0 && plan.text("outageSecurity").equals("report"))
Failures of equipment are expected to add ${plan.money("outageCost")}.
@elseif(plan.figure("outageCost") > 0)
It includes ${plan.money("outageCost")} for the risk of failures.
@endif
@if(plan.has("realisedCost"))
On past days as they really happened, it would have cost ${plan.money("realisedCost")} on average.
@endif
@if(plan.has("testCost"))
On test days with random attacks and forecast errors, it cost ${plan.money("testCost")} on average.
@endif
@if(plan.has("worstCost") && !plan.isBy("robust") && !days)
The costliest day found costs ${plan.money("worstCost")}.
@endif
@if(brief.best().status() != Status.OPTIMAL)
The calculation stopped early, so a cheaper plan may exist.
@endif
</p>
