@param String label
@param String figure
@param gg.jte.Content note
<div class="card"><p class="label">${label}</p><p class="figure">${figure}</p><p class="note">${note}</p></div>
