<%-- The place of a table that a script fills with Report.table(id, ...). --%>
@param String id
@param String title
@param String note = ""
@param boolean wide = false
@param gg.jte.Content controls = null
<figure id="${id}" class="live${wide ? " wide" : ""}">
<figcaption><h3>${title}</h3>${controls}</figcaption>
<div class="plot"></div>
@if(!note.isEmpty())
<p class="note">${note}</p>
@endif
</figure>
