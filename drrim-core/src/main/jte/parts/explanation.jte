<%-- Why a case is not optimal. Its indented lines are the items of a list. --%>
@param java.util.List<String> lines
@for(String line : lines)<p class="${line.startsWith(" ") ? "item" : null}">${line.trim()}</p>@endfor
