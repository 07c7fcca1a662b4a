<%-- The place of a chart that a script draws with Report.chart(id, ...). --%>
@param String id
@param String title
@param String note = ""
@param boolean wide = false
@param gg.jte.Content controls = null
<figure id="${id}" class="live${wide ? " wide" : ""}">
<figcaption><h3>${title}</h3>${controls}</figcaption>
<div class="plot" role="img" aria-label="${title}"></div>
@if(!note.isEmpty())
<p class="note">${note}</p>
@endif
</figure>
