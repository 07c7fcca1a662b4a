@param java.util.List<String> names
@param Report report
@if(names.size() == report.cases().size())every case@elseif(names.size() <= 4)${String.join(", ", names)}@else<span title="${String.join(", ", names)}">${String.join(", ", names.subList(0, 3))} and ${names.size() - 3} more</span>@endif