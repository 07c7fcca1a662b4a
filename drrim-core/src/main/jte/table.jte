<%-- A table, unless it has no rows or no column but its first. Headings get a capital, unless they are verbatim. --%>
@param TextTable of
@param String caption = ""
@param String id = null
@param boolean verbatim = false
@param gg.jte.Content note = null
!{var headings = of.headings();}
!{boolean isLong = of.rows().size() > 25;}
@if(of.hasRows() && headings.size() > 1)
<div class="table${headings.size() < 5 ? " few" : ""}">
@if(!caption.isEmpty())
<h3>${caption}@if(isLong) <span class="unit">(${of.rows().size()} rows)</span>@endif</h3>
@endif
<div class="scroll${isLong ? " long" : ""}" tabindex="0">
<table id="${id}">
<thead><tr>@for(int at = 0; at < headings.size(); at++)!{var heading = headings.get(at);}<th scope="col" class="${at > 0 && heading.numeric() ? null : "text"}">${verbatim ? heading.name() : Formats.capitalised(heading.name())}@if(!heading.unit().isEmpty()) <span class="unit">(${heading.unit()})</span>@endif</th>@endfor</tr></thead>
<tbody>
@for(var row : of.rows())
!{String[] words = row.get(0).split("_", -1);}
<tr><th>${words[0]}@for(int at = 1; at < words.length; at++)_<wbr>${words[at]}@endfor</th>@for(int at = 1; at < row.size(); at++)<td class="${headings.get(at).numeric() ? null : "text"}">${row.get(at)}</td>@endfor</tr>
@endfor
</tbody>
</table>
</div>
@if(note != null)
<p class="note">${note}</p>
@endif
</div>
@endif
