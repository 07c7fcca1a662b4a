@param Failure of
@param Report report
!{boolean several = of.cases().size() > 1;}
<div class="callout failure">
<h3>${several ? of.cases().size() + " cases" : "Case " + of.cases().get(0)} ${!of.infeasible() ? "did not reach the gap" : several ? "are infeasible" : "is infeasible"}</h3>
@if(several)
<p class="subject">@template.caseNames(of.cases(), report)</p>
@endif
@template.parts.explanation(of.explanation())
</div>
