<#-- The pieces that pages and sections are made of. -->

<#macro page title style="">
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>
<#include "theme.ftlh">
<#include "page.css" parse=false>
<#if style?has_content><#include style parse=false></#if>
</style>
</head>
<body>
<#nested>
</body>
</html>
</#macro>

<#-- A TextTable, unless it has no rows or no column but its first. The body is its footnote.
     Headings get a capital, unless they are verbatim. -->
<#macro table of caption="" id="" verbatim=false>
<#if of.rows?has_content && of.headings?size gt 1>
<#local note><#nested></#local>
<#local starts = of.headings?map(heading -> heading.numeric?then("<td>", '<td class="text">')?no_esc)>
<#local long = of.rows?size gt 25>
<div class="table<#if of.headings?size lt 5> few</#if>">
<#if caption?has_content><h3>${caption}<#if long> <span class="unit">(${of.rows?size} rows)</span></#if></h3></#if>
<div class="scroll<#if long> long</#if>" tabindex="0">
<table<#if id?has_content> id="${id}"</#if>>
<thead><tr><#list of.headings as heading><th scope="col"<#if !heading.numeric || heading?is_first> class="text"</#if>>${verbatim?then(heading.name, heading.name?cap_first)}<#if heading.unit?has_content> <span class="unit">(${heading.unit})</span></#if></th></#list></tr></thead>
<tbody>
<#list of.rows as row>
<tr><#list row as cell><#if cell?is_first><th><#list cell?split("_") as part>${part}<#sep>_<wbr></#list></th><#else>${starts[cell?index]}${cell}</td></#if></#list></tr>
</#list>
</tbody>
</table>
</div>
<#if note?has_content><p class="note">${note}</p></#if>
</div>
</#if>
</#macro>

<#-- Why a case is not optimal. Its indented lines are the items of a list. -->
<#macro explanation lines>
<#list lines as line><p<#if line?starts_with(" ")> class="item"</#if>>${line?trim}</p></#list>
</#macro>

<#-- The place of a chart that a script draws with Report.chart(id, ...). The body holds its controls. -->
<#macro figure id title note="" wide=false>
<figure id="${id}" class="live<#if wide> wide</#if>">
<figcaption><h3>${title}</h3><#nested></figcaption>
<div class="plot" role="img" aria-label="${title}"></div>
<#if note?has_content><p class="note">${note}</p></#if>
</figure>
</#macro>

<#-- The place of a table that a script fills with Report.table(id, ...). The body holds its controls. -->
<#macro liveTable id title note="" wide=false>
<figure id="${id}" class="live<#if wide> wide</#if>">
<figcaption><h3>${title}</h3><#nested></figcaption>
<div class="plot"></div>
<#if note?has_content><p class="note">${note}</p></#if>
</figure>
</#macro>

<#-- Ends a page with charts. It needs the model's studyData, cases and library. -->
<#macro scripts sections>
<script type="application/json" id="data-study">${studyData?no_esc}</script>
<#list cases as case>
<script type="application/json" id="data-case-${case?index}">${case.data?no_esc}</script>
</#list>
<script>
${library.script?no_esc}
</script>
<script>
"use strict";
<#list ["data", "charts", "tables", "save", "address", "report", "tree", "layout", "mesh", "network"] as name>
<#include "scripts/${name}.js" parse=false>
</#list>
<#list sections as name>
{
<#include "sections/${name}.js" parse=false ignore_missing=true>
}
</#list>
Report.start();
</script>
</#macro>

<#-- Links to the files of a study, from a page whose path to their folder is given. -->
<#macro files folder="" brief=true>
<#if brief><a href="${folder}brief.html">One-page brief</a></#if><a href="${folder}results.xlsx">results.xlsx</a><a href="${folder}summary.csv">summary.csv</a><#if brief><a href="${folder}summary.tex">summary.tex</a></#if><a href="${folder}result.json">result.json</a><#t>
</#macro>

<#macro themeChoice>
<label class="theme live">Theme <select name="theme" autocomplete="off"><option>system</option><option>light</option><option>dark</option></select></label>
</#macro>

<#-- A drop-down list that a script fills and reads with view.choice(name, options). -->
<#macro choice name label>
<label>${label} <select name="${name}" autocomplete="off"></select></label>
</#macro>

<#-- Repeats its body for each case. With scripts, only the chosen case's is shown. -->
<#macro eachCase cases>
<#list cases as case>
<div data-case="${case?index}">
<h3 class="static">Case ${case.name}</h3>
<#nested case>
</div>
</#list>
</#macro>
