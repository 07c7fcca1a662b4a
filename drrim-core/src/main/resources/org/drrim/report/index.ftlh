<#import "parts.ftlh" as parts>
<#assign project = (entries[0].study.provenance.project)!{}>
<@parts.page title="${project.artifactId!'DR-RIM'}: studies">
<header>
<p class="eyebrow">DR-RIM studies</p>
<h1>${project.artifactId!"Studies"}</h1>
<p class="byline">The latest results of ${entries?size} stud<#if entries?size == 1>y<#else>ies</#if></p>
</header>
<main>
<#list entries as entry>
<#assign count = entry.study.cases?size>
<section>
<h2><a href="${entry.folder}/report.html">${entry.study.title}</a></h2>
<p>Study ${entry.study.study} · ${count} case<#if count != 1>s</#if>
<#if entry.unsolved gt 0><span class="tag failure">${entry.unsolved} not optimal</span></#if>
<#if entry.warnings gt 0><span class="tag warning">${entry.warnings} warning<#if entry.warnings gt 1>s</#if></span></#if>
</p>
<nav><a href="${entry.folder}/report.html">Report</a><@parts.files entry.folder + "/" entry.briefed/></nav>
<@parts.table of=entry.cases/>
</section>
</#list>
</main>
</@parts.page>
