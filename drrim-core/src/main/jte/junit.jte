@import org.drrim.result.Verdict
@param java.util.List<Verdict> verdicts
<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="drrim" tests="${verdicts.size()}" failures="${verdicts.stream().filter(each -> !each.passed()).count()}" errors="0" skipped="0" time="0">
@for(Verdict each : verdicts)
!{String message = CheckReport.legal(each.message());}
  <testcase classname="drrim${each.study().isEmpty() ? "" : "." + CheckReport.legal(each.study())}" name="${CheckReport.legal(each.subject())}" time="0">@if(each.passed())<system-out>${message}</system-out>@else<failure message="${message}">${message}</failure>@endif</testcase>
@endfor
</testsuite>
