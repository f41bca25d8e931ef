@import dev.dragwatch.report.content.Block
@import dev.dragwatch.report.content.Marks
@import dev.dragwatch.report.content.Table
@import dev.dragwatch.report.content.Text
@import dev.dragwatch.report.web.WebPage
@import java.util.List
@param WebPage page
@param Table.Rows rows
@param boolean cards
<%-- With cards, a narrow screen puts a row's cells under one another, each with its heading. --%>
!{Table table = rows.table();}
<div class="scroll part" tabindex="0">
<table class="${cards ? "cards" : table.isSortable() ? "sortable" : null}">
<thead><tr>
@for(Table.Heading heading : table.headings())
  <th scope="col" class="${heading.right() ? "r" : null}" style="width:${WebPage.width(table, heading)}">@if(heading.block() instanceof Text text)${text.text()}@else@template.block(page, heading.block())@endif</th>
@endfor
</tr></thead>
<tbody>
@for(List<Block> cells : rows.cells())
  <tr>
  @for(int i = 0; i < cells.size(); i++)
    !{String label = cards ? WebPage.title(table.headings().get(i)) : null;}
    @if(cells.get(i) instanceof Text text)
      <td class="${WebPage.classes(text)}" data-label="${label}">@template.text(page, text)</td>
    @elseif(cells.get(i) instanceof Marks.Shade shade)
      <td class="${WebPage.classes(shade)}"><a href="${page.address(shade.text())}" tabindex="-1">${shade.text().text()}</a></td>
    @else
      <td class="${table.headings().get(i).right() ? "r" : null}" data-label="${label}">@template.block(page, cells.get(i))</td>
    @endif
  @endfor
  </tr>
@endfor
</tbody>
</table>
</div>
