@import org.drrim.text.Lists
@param Report report
!{Headline lead = report.lead();}
!{boolean planned = report.planned();}
@if(planned)
@template.answerLede(lead)
@template.answerCards(lead)
@template.answerClaims(lead)
@endif
!{var failures = report.failures();}
!{int shown = planned ? 1 : 3;}
@for(Failure each : Lists.first(failures, shown))
@template.failure(each, report)
@endfor
@if(failures.size() > shown)
!{var more = failures.subList(shown, failures.size());}
<details><summary>More cases that are not optimal: ${Formats.shortened(String.join(", ", more.stream().flatMap(each -> each.cases().stream()).toList()), 300)}</summary>
@for(Failure each : more)
@template.failure(each, report)
@endfor
</details>
@endif
@template.warnings(report)
@template.table(of = report.table("costs"), id = "costs", caption = planned ? "What each case costs" : "The cases", note = !planned ? null : @`The total is the day-ahead cost plus the real-time cost, as the case's method weighs it. Most methods take an expectation, robust takes the costliest day, and deterministic leaves real time out. So judge plans by their test days and their costliest day. @if(report.anyCase(each -> each.has("outageCost")))The cost of outages is part of the total, unless they are only reported. @endifThe bounds are on the least total that any schedule can have. @if(!lead.isSet("currency")) $ stands for the currency of the study's prices.@endif`)
@if(report.table("protection").hasRows())
@template.table(of = report.table("protection"), id = "protection", caption = "What protection costs, and what it saves", note = @`Savings are net of the extra day-ahead cost, so a negative one is a loss. They put no price on a broken limit. A difference is too close to tell where it is smaller than the distances between the lower and upper bounds of the two cases, added together. A cell is empty where the two cases did not face the same days.`)
@for(String text : lead.unfair())
<p class="callout warning" id="unfair"><strong>The comparison may not be fair.</strong> ${text}</p>
@endfor
@for(String text : lead.rules())
<p class="note baseline-rules">${text}</p>
@endfor
@elseif(planned && !lead.isBy("deterministic"))
<p class="note">To see what protection costs and saves, add a case with <code>method: deterministic</code> and the same other settings.</p>
@endif
