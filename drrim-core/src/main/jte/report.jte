@import org.drrim.text.Prose
@import java.util.List
@import java.util.stream.Stream
<%-- A section is a template, and a script of the same name where it has charts. --%>
@param Report report
!{var study = report.study();}
!{boolean planned = report.planned();}
!{boolean periodic = planned && report.anyCase(each -> !each.days());}
!{List<Report.Section> ofStudy = Report.shown(
  new Report.Section("answer", "The answer", true, @`@template.answerSection(report)`),
  new Report.Section("year", "The year", report.manyDays().tables().get("annual").hasRows(), @`@template.yearSection(report)`),
  new Report.Section("backtest", "The back-test", !report.manyDays().backtests().isEmpty(), @`@template.backtestSection(report)`),
  new Report.Section("comparison", report.cases().size() > 1 ? "The cases side by side" : "How the plan fares", planned, @`@template.comparisonSection(report)`));}
!{List<Report.Section> ofCase = Report.shown(
  new Report.Section("days", "The days", report.manyDays().any(), @`@template.daysSection(report)`),
  new Report.Section("day", "The day", periodic, @`@template.daySection(report)`),
  new Report.Section("networks", "The networks", periodic, @`@template.networksSection(report)`),
  new Report.Section("hour", "The chosen period in figures", periodic, @`@template.hourSection(report)`),
  new Report.Section("outages", "The outages", report.anyCase(each -> each.has("outagesUnmet")), @`@template.outagesSection(report)`),
  new Report.Section("samples", "The samples", planned && report.sampled(), @`@template.samplesSection(report)`),
  new Report.Section("attack", "The attack", planned && !report.attacked().isEmpty(), @`@template.attackSection(report)`),
  new Report.Section("record", "The record", true, @`@template.recordSection(report)`));}
!{List<Report.Section> sections = Stream.concat(ofStudy.stream(), ofCase.stream()).toList();}
@template.page(title = study.title(), body = @`
<header>
<label class="theme live">Theme <select name="theme" autocomplete="off"><option>system</option><option>light</option><option>dark</option></select></label>
<p class="eyebrow">DR-RIM study report</p>
<h1>${study.title()}</h1>
<p class="byline">Study ${study.study()} · ${Prose.count(report.cases().size(), "case")}${study.provenance().project().map(project -> " · " + project.artifactId() + " " + project.version()).orElse("")}</p>
<nav>@for(var each : sections)<a href="#${each.name()}">${each.title()}</a>@if(each.name().equals("answer"))<!--baseline-link--><!--/baseline-link-->@endif@endfor</nav>
<nav class="files"><span>Files</span>@template.parts.files("", true)<a href="network.json">network.json</a></nav>
</header>
<main>
<noscript><p class="note">The charts and the tables of one period need JavaScript. The other tables are all here.</p></noscript>
@for(var each : ofStudy)
<section id="${each.name()}">
<h2>${each.title()}</h2>
${each.body()}
</section>
@if(each.name().equals("answer"))
<!--baseline--><!--/baseline-->
@endif
@endfor
<div>
<div class="chooser live">
<label>Case <select name="case" autocomplete="off">@for(CaseView each : report.cases())<option value="${each.index()}" selected="${each.name().equals(report.lead().name())}">${each.name()}@if(!each.status().equals("optimal")) (${each.status()})@endif</option>@endfor</select></label>
<label><span id="period-name"></span> <input type="range" name="period" min="1" autocomplete="off"> <output id="period-number"></output></label>
</div>
@for(var each : ofCase)
<section id="${each.name()}">
<h2>${each.title()} <span class="whose live"></span></h2>
${each.body()}
</section>
@endfor
</div>
</main>
<script type="application/json" id="data-study">$unsafe{report.studyData()}</script>
@for(CaseView each : report.cases())
<script type="application/json" id="data-case-${each.index()}">$unsafe{each.data()}</script>
@endfor
<script>
$unsafe{ChartLibrary.script()}
</script>
<script>
"use strict";
@for(String name : List.of("data", "charts", "tables", "save", "address", "report", "tree", "layout", "mesh", "network"))
$unsafe{Templates.asset("scripts/" + name + ".js")}
@endfor
@for(var each : sections)
{
$unsafe{each.script()}
}
@endfor
{
$unsafe{Templates.asset("sections/baseline.js")}
}
Report.start();
</script>
`)
