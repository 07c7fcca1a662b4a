<#import "parts.ftlh" as parts>
<#-- A section is a template in sections/, and a script of the same name where it has charts. -->
<#assign planned = lead.figures.totalCost??>
<#assign periodic = planned && cases?filter(each -> !each.days)?has_content>
<#assign studySections = [
  {"name": "answer", "title": "The answer", "shown": true},
  {"name": "year", "title": "The year", "shown": manyDays.tables.annual.rows?has_content},
  {"name": "backtest", "title": "The back-test", "shown": manyDays.backtests?has_content},
  {"name": "comparison", "title": (cases?size gt 1)?then("The cases side by side", "How the plan fares"), "shown": planned}
]?filter(each -> each.shown)>
<#assign caseSections = [
  {"name": "days", "title": "The days", "shown": manyDays.any},
  {"name": "day", "title": "The day", "shown": periodic},
  {"name": "networks", "title": "The networks", "shown": periodic},
  {"name": "hour", "title": "The chosen period in figures", "shown": periodic},
  {"name": "outages", "title": "The outages", "shown": cases?filter(each -> each.metrics.outagesUnmet??)?has_content},
  {"name": "samples", "title": "The samples", "shown": planned && sampled},
  {"name": "attack", "title": "The attack", "shown": planned && attacked?has_content},
  {"name": "record", "title": "The record", "shown": true}
]?filter(each -> each.shown)>
<#macro section of ofCase=false>
<section id="${of.name}">
<h2>${of.title}<#if ofCase> <span class="whose live"></span></#if></h2>
<#include "sections/${of.name}.ftlh">
</section>
</#macro>
<@parts.page title=study.title>
<header>
<@parts.themeChoice/>
<p class="eyebrow">DR-RIM study report</p>
<h1>${study.title}</h1>
<p class="byline">Study ${study.study} · ${cases?size} case<#if cases?size gt 1>s</#if><#if study.provenance.project??> · ${study.provenance.project.artifactId} ${study.provenance.project.version}</#if></p>
<nav><#list studySections + caseSections as each><a href="#${each.name}">${each.title}</a><#if each?is_first><!--baseline-link--><!--/baseline-link--></#if></#list></nav>
<nav class="files"><span>Files</span><@parts.files/><a href="network.json">network.json</a></nav>
</header>
<main>
<noscript><p class="note">The charts and the tables of one period need JavaScript. The other tables are all here.</p></noscript>
<#list studySections as each><@section each/><#if each?is_first><!--baseline--><!--/baseline--></#if></#list>
<div>
<div class="chooser live">
<label>Case <select name="case" autocomplete="off"><#list cases as case><option value="${case?index}"<#if case.name == lead.name> selected</#if>>${case.name}<#if case.status != "optimal"> (${case.status})</#if></option></#list></select></label>
<label><span id="period-name"></span> <input type="range" name="period" min="1" autocomplete="off"> <output id="period-number"></output></label>
</div>
<#list caseSections as each><@section of=each ofCase=true/></#list>
</div>
</main>
<@parts.scripts (studySections + caseSections)?map(each -> each.name) + ["baseline"]/>
</@parts.page>
