@param Headline plan
@param boolean days
<h2>What protection buys</h2>
@if(plan.has("premium"))
<p>Plan ${Brief.quoted(plan.name())} prepares for attacks and forecast errors, and plan ${Brief.quoted(plan.baseline())} does not. The protection costs
@if(Math.abs(plan.figure("premium")) < plan.figure("resolution"))
too little to measure.
@elseif(plan.figure("premium") < 0)
nothing.
@else
<strong>${plan.money("premium")}</strong>${days ? " a day" : ""} in advance@if(plan.has("premiumShare")), or ${Brief.share(plan.figure("premiumShare"))}@endif.
@endif
</p>
<ul id="savings">
@template.briefSaving(plan, "an average test day", "testSaving", plan.figure("testSavingError"))
@template.briefSaving(plan, "an average past day", "realisedSaving", plan.figure("realisedSavingError"))
@if(!days)
@template.briefSaving(plan, "the costliest day", "worstSaving", 0)
@endif
@if(plan.figure("baselineInsecure") > 0 && plan.has("testSaving"))
<li>Without it, the operator cannot keep every limit on ${Brief.share(plan.figure("baselineInsecure"))} of the test days. With it, that happens on ${plan.figure("insecureShare") > 0 ? Brief.share(plan.figure("insecureShare")) : "none"}.</li>
@endif
@if(!plan.has("testSaving") && !plan.has("worstSaving") && !plan.has("realisedSaving"))
<li>What it saves was not measured, since the two plans were not tried on the same days.</li>
@endif
@if(!plan.unfair().isEmpty())
<li>These savings may be overstated: only the protected plan may use reserves, and the study gives them no price.</li>
@endif
</ul>
@elseif(plan.isBy("deterministic"))
<p>This study has no protected plan. To find out, add a case with <code>method: dr-rim</code>.</p>
@else
<p>This study has no unprotected plan to compare with. To find out, add a case with <code>method: deterministic</code>.</p>
@endif
