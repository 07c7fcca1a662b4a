@import org.drrim.text.Prose
@import org.drrim.text.Lists
@import org.drrim.text.Words
<%-- One printed page for a reader who is no engineer. Every list and every name has a greatest length. --%>
@param Brief brief
!{Headline plan = brief.plan();}
!{boolean days = plan.isSet("days");}
!{var actions = Actions.of(brief.best());}
<header>
<p class="eyebrow">DR-RIM brief</p>
<h1>${Formats.shortened(brief.study().title(), 110)}</h1>
</header>
<main>
@template.briefVerdict(brief)
<h2>What to do</h2>
@if(!brief.hasPlan())
<p>Do not operate on this study. The <a href="report.html">report</a> ${brief.isInfeasible() ? "names the limits that conflict. Ease one of them, add supply, or lower the demand." : "says how to let the calculation go on."}</p>
@else
<p>
@if(brief.isSafe())
Follow plan <strong>${Brief.quoted(plan.name())}</strong>.
@else
<strong>Do not use the plan as it is.</strong> ${String.join(" ", Lists.first(brief.remedies(), 2))}${!actions.isEmpty() && !days ? " As it stands, it asks for this:" : ""}
@endif
@if(days)
Each day has its own schedule. On an average day:
@endif
</p>
@if(!actions.isEmpty())
@template.parts.items(actions, "actions")
@endif
@template.briefCosts(brief)
@template.briefProtection(brief.protection(), days)
@template.briefAlternatives(brief)
@endif
</main>
!{long warnings = Notice.count(brief.study());}
<footer class="note">Study ${Brief.shortened(brief.study().study())}.@if(!brief.isTimed() && !actions.isEmpty()) Periods are counted from 1, and each lasts ${Words.number(plan.number("periodHours"))}&nbsp;h.@endif@if(!plan.isSet("currency") && brief.hasPlan()) $ stands for the currency of the study's prices.@endif The <a href="report.html#case=${Formats.inLink(plan.name())}">full report</a>, report.html, has every period@if(warnings > 0) and ${Prose.count(warnings, "warning")}@endif.</footer>
