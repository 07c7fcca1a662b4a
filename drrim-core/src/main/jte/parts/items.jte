@param java.util.List<String> texts
@param String id = null
<ul id="${id}">@for(String text : texts)<li>${text}</li>@endfor</ul>
