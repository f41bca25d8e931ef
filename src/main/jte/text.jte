@import dev.dragwatch.report.content.Text
@import dev.dragwatch.report.web.WebPage
@param WebPage page
@param Text text
@if(page.address(text) == null)${text.text()}@else<a href="${page.address(text)}">${text.text()}</a>@endif