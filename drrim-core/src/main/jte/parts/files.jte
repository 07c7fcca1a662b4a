<%-- Links to the files of a study, from a page whose path to their folder is given. --%>
@param String folder
@param boolean briefed
@if(briefed)<a href="${folder}brief.html">One-page brief</a>@endif<a href="${folder}results.xlsx">results.xlsx</a><a href="${folder}summary.csv">summary.csv</a>@if(briefed)<a href="${folder}summary.tex">summary.tex</a>@endif<a href="${folder}result.json">result.json</a>