<%-- With scripts, only the chosen case's part is shown. --%>
@param CaseView of
@param gg.jte.Content body
<div data-case="${of.index()}">
<h3 class="static">Case ${of.name()}</h3>
${body}
</div>
