@param Headline lead
<dl class="claims">
<dt>Proven</dt>
@if(lead.boundsMeet())
<dd id="proven">The least total cost is <strong>${lead.money("lowerBound")}</strong>: the lower and the upper bound meet.</dd>
@elseif(lead.has("upperBound"))
<dd id="proven">The least total cost lies between <strong>${lead.money("lowerBound")}</strong> and <strong>${lead.money("upperBound")}</strong>. No schedule costs less than the first figure, and this one costs no more than the second. Both count real time in the way of the case's method.</dd>
@elseif(lead.has("linearLowerBound"))
<dd id="proven">The schedule solves the AC equations. On the AC equations as linearised at that schedule, the least total cost is at least <strong>${lead.money("linearLowerBound")}</strong>@if(lead.has("linearUpperBound")) and at most <strong>${lead.money("linearUpperBound")}</strong>@endif.</dd>
@else
<dd id="proven">No schedule has a total cost below <strong>${lead.money("lowerBound")}</strong>. No upper bound is proven@if(!lead.text("certify").equals("true")); <code>certify: true</code> lets the proof run longer@endif.</dd>
@endif
@if(lead.has("worstCostBound"))
<dd>${lead.isSet("days") ? "On average over the days, no outcome" : "No day"} within the ranges of the attack and the forecast errors costs more than <strong>${lead.money("worstCostBound")}</strong>.</dd>
@endif
!{boolean dayIsFound = lead.has("worstCost") && !lead.has("worstCostBound");}
!{boolean totalIsFound = lead.isSearched() && !lead.has("upperBound");}
@if(dayIsFound || totalIsFound)
<dt>Found</dt>
<dd>${!dayIsFound ? "The total cost is the worst case" : totalIsFound ? "The total cost and the costliest day are the worst cases" : "The costliest day is the worst case"} that a search found. A worse one may exist.</dd>
@endif
</dl>
