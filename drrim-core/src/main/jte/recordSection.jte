@param Report report
<div class="figures">
@template.parts.figure(id = "bounds", title = "Convergence of the chosen case")
@template.parts.figure(id = "gap", title = "Its gap", note = "The best cost found less the lower bound, as a share of that cost.")
</div>
@template.table(of = report.table("convergence"), caption = "Convergence")
@template.table(of = report.table("variedSettings"), verbatim = true, caption = "Settings that differ between the cases")
@template.table(of = report.table("commonSettings"), caption = report.cases().size() > 1 ? "Settings of every case" : "Settings")
@for(CaseView each : report.cases())
@template.ofCase(each, body = @`
@if(!each.result().tables().isEmpty())
<details class="files"><summary>Its tables as CSV files</summary><nav>@for(var table : each.result().tables())<a href="${Formats.inLink(each.name())}/${table.name()}.csv">${table.name()}</a>@endfor</nav></details>
@endif
`)
@endfor
!{var from = report.study().provenance();}
<div class="table">
<h3>Provenance</h3>
<table id="provenance">
@for(var project : from.project().stream().toList())
<tr><th>Project</th><td>${project.groupId()}:${project.artifactId()}:${project.version()}</td></tr>
@endfor
<tr><th>DR-RIM</th><td>${from.toolVersion()}</td></tr>
@for(var solver : from.solverVersions().entrySet())<tr><th>Solver ${solver.getKey()}</th><td>${solver.getValue()}</td></tr>@endfor
<tr><th>All inputs</th><td><code>${from.inputDigest()}</code></td></tr>
@for(var input : from.inputs().entrySet())<tr><th>${input.getKey()}</th><td><code>${input.getValue()}</code></td></tr>@endfor
</table>
</div>
<p class="note">The method is from Zhao et al., “Cyber-Resilient Multi-Energy Management for Complex Systems”, IEEE Transactions on Industrial Informatics. The charts are drawn by Apache ECharts ${ChartLibrary.VERSION}.</p>
<details class="licences"><summary>The licences of Apache ECharts, d3 and ZRender</summary><pre>${ChartLibrary.licences()}</pre></details>
