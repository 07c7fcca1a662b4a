@param String title
@param String style = ""
@param gg.jte.Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
@template.parts.theme()
<style>
$unsafe{Templates.asset("page.css")}
$unsafe{style}
</style>
</head>
<body>
${body}
</body>
</html>
