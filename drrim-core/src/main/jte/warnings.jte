@import org.drrim.text.Prose
@param Report report
!{long count = Notice.count(report.study());}
@if(count > 0)
<div class="callout warning" id="warnings">
<h3>${Prose.count(count, "warning")}</h3>
<ul>
@for(String text : report.study().warnings())
<li>${text} <span class="subject">(the inputs)</span></li>
@endfor
@for(var alike : Notice.grouped(report.study().cases()))
@if(alike.size() == 1 || (report.cases().size() <= 8 && alike.size() == 2))
@for(Notice each : alike)
@template.notice(each, report)
@endfor
@else
!{Notice first = alike.stream().filter(each -> each.cases().contains(report.lead().name())).findFirst().orElse(alike.get(0));}
@template.notice(first, report, more = @`
<details><summary>${alike.size() - 1} more of this kind, in other cases</summary>
<ul>
@for(Notice each : alike)
@if(!each.text().equals(first.text()))
@template.notice(each, report)
@endif
@endfor
</ul>
</details>
`)
@endif
@endfor
</ul>
</div>
@endif
