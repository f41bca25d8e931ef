@import dev.dragwatch.report.content.Document
@import dev.dragwatch.report.web.WebPage
@param WebPage page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.document().title()} · DragWatch</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${page.asset("report.css")}">
<script defer src="${page.asset("report.js")}"></script>
</head>
<body>
<a class="skip" href="#content">Skip the menu</a>
<header>
<nav aria-label="Pages">
<b>DragWatch</b>
@for(WebPage.MenuEntry entry : page.menu())
  <a href="${entry.address()}" aria-current="${entry.current() ? "page" : null}">${entry.name()}</a>
@endfor
</nav>
<h1>${page.document().title()}</h1>
<p>${page.document().subtitle()}</p>
</header>
<main id="content">
@for(Document.Part part : page.document().parts())
  @template.part(page, part)
@endfor
</main>
<footer>${page.document().footer()}</footer>
</body>
</html>
