@param String title
@param String sheet
<%-- A longer text is printed smaller, so that it stays on one page. --%>
!{int letters = sheet.replaceAll("<[^>]*>", "").length();}
@template.page(title = title + ": brief", style = Templates.asset("brief.css"), body = @`
<div class="sheet${letters > 3200 ? " fullest" : letters > 2300 ? " full" : ""}">$unsafe{sheet}</div>
`)
