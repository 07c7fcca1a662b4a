@param Notice of
@param Report report
@param gg.jte.Content more = null
<li>${of.text()}@if(report.cases().size() > 1) <span class="subject">(@template.caseNames(of.cases(), report))</span>@endif${more}</li>
