@import org.drrim.text.Prose
@param java.util.List<IndexPage.Entry> entries
!{var project = entries.stream().findFirst().flatMap(entry -> entry.study().provenance().project()).map(each -> each.artifactId());}
@template.page(title = project.orElse("DR-RIM") + ": studies", body = @`
<header>
<p class="eyebrow">DR-RIM studies</p>
<h1>${project.orElse("Studies")}</h1>
<p class="byline">The latest results of ${entries.size()} ${entries.size() == 1 ? "study" : "studies"}</p>
</header>
<main>
@for(IndexPage.Entry entry : entries)
<section>
<h2><a href="${entry.folder()}/report.html">${entry.study().title()}</a></h2>
<p>Study ${entry.study().study()} · ${Prose.count(entry.study().cases().size(), "case")}
@if(entry.unsolved() > 0)
<span class="tag failure">${entry.unsolved()} not optimal</span>
@endif
@if(entry.warnings() > 0)
<span class="tag warning">${Prose.count(entry.warnings(), "warning")}</span>
@endif
</p>
<nav><a href="${entry.folder()}/report.html">Report</a>@template.parts.files(entry.folder() + "/", entry.briefed())</nav>
@template.table(of = entry.cases())
</section>
@endfor
</main>
`)
