@param Headline lead
!{boolean days = lead.isSet("days");}
!{boolean bounded = lead.has("upperBound");}
<p class="lede">Case <strong>${lead.name()}</strong>@if(!lead.isBy(lead.name())), planned by the ${lead.text("method")} method,@endif
${lead.isExpected() ? "is expected to cost" : "costs"}${days ? ", on a mean day," : ""}
@if(!bounded)
<strong>${lead.money("totalCost")}</strong>.
@elseif(lead.boundsMeet())
<strong>${lead.money("upperBound")}</strong>, proven.
@else
between <strong>${lead.money("lowerBound")}</strong> and <strong>${lead.money("upperBound")}</strong>, proven.
@endif
@if(lead.isBy("deterministic"))
That is its cost if the forecasts come true and no meter is falsified.
@elseif(lead.isBy("robust"))
That is its cost on the costliest day${bounded ? "" : " found"}.
@elseif(lead.isSearched())
That is an expectation: a mean over many days, under the least favourable distribution of attacks and forecast errors${bounded ? "" : " that was found"}.
@else
That is an expectation: a mean over the sample days.
@endif
@if(!lead.isBy("robust") && !days && lead.has("worstCost") && !lead.money("worstCost").equals(lead.money("totalCost")))
A single day can cost more: the costliest one found costs ${lead.money("worstCost")}.
@endif
@if(!lead.baseline().isEmpty())
It is compared with the unprotected plan of case <strong>${lead.baseline()}</strong>.
@endif
</p>
