<div class="figures">
<@parts.figure id="bounds" title="Convergence of the chosen case"/>
<@parts.figure id="gap" title="Its gap" note="The best cost found less the lower bound, as a share of that cost."/>
</div>
<@parts.table of=tables.convergence caption="Convergence"/>
<@parts.table of=tables.variedSettings verbatim=true caption="Settings that differ between the cases"/>
<@parts.table of=tables.commonSettings caption=(cases?size gt 1)?then("Settings of every case", "Settings")/>
<@parts.eachCase cases; case>
<#list case.files><details class="files"><summary>Its tables as CSV files</summary><nav><#items as name><a href="${case.name?url("UTF-8")}/${name}.csv">${name}</a></#items></nav></details></#list>
</@parts.eachCase>
<#assign from = study.provenance>
<div class="table">
<h3>Provenance</h3>
<table id="provenance">
<#if from.project??><tr><th>Project</th><td>${from.project.groupId}:${from.project.artifactId}:${from.project.version}</td></tr></#if>
<tr><th>DR-RIM</th><td>${from.toolVersion}</td></tr>
<#list from.solverVersions as solver, version><tr><th>Solver ${solver}</th><td>${version}</td></tr></#list>
<tr><th>All inputs</th><td><code>${from.inputDigest}</code></td></tr>
<#list from.inputs as file, digest><tr><th>${file}</th><td><code>${digest}</code></td></tr></#list>
</table>
</div>
<p class="note">The method is from Zhao et al., “Cyber-Resilient Multi-Energy Management for Complex Systems”, IEEE Transactions on Industrial Informatics. The charts are drawn by Apache ECharts ${library.version}.</p>
<details class="licences"><summary>The licences of Apache ECharts, d3 and ZRender</summary><pre>${library.licences}</pre></details>
