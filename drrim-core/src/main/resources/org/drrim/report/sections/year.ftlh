<#list manyDays.verdicts as text><p<#if text?is_first> class="lede"</#if>>${text}</p></#list>
<@parts.table of=manyDays.tables.alternatives id="alternatives" caption="Which alternative pays">Every figure is for a year. The saving in operation is the most that the addition may cost. A gain is too close to tell where it is smaller than the distances between the lower and upper bounds of the two cases, added together.</@parts.table>
<@parts.table of=manyDays.tables.annual id="annual" caption="What a year costs">The annual cost is 365 times the cost of a mean day, plus the investment.</@parts.table>
<script type="application/json" id="data-alternatives">[<#list manyDays.pairs as pair>[${pair?join(",")}]<#sep>,</#list>]</script>
<div class="figures">
<@parts.figure id="year-costs" title="The total cost of each day" wide=true note="With typical days, each day shows the cost of the day that stands for it. At most eight cases are drawn."/>
<@parts.figure id="year-gains" title="The gain so far" wide=true note="What each alternative has saved in operation, less its investment for those days. It pays where its line ends above zero."/>
</div>
