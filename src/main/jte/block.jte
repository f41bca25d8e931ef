@import dev.dragwatch.report.content.Block
@import dev.dragwatch.report.content.Chart
@import dev.dragwatch.report.content.Table
@import dev.dragwatch.report.content.Text
@import dev.dragwatch.report.web.Svg
@import dev.dragwatch.report.web.WebPage
@param WebPage page
@param Block block
@if(block instanceof Text text)
  @if(!text.text().isBlank())
    <p class="${WebPage.classes(text)}">@template.text(page, text)</p>
  @endif
@elseif(block instanceof Block.Stack stack)
  @for(Block each : stack.blocks())
    @template.block(page, each)
  @endfor
@elseif(block instanceof Block.Beside beside)
  <div class="beside">
  @for(int i = 0; i < beside.blocks().size(); i++)
    <div style="flex-grow:${beside.shares()[i]}">@template.block(page, beside.blocks().get(i))</div>
  @endfor
  </div>
@elseif(block instanceof Block.Padded padded)
  <div class="${padded.ground() == null ? null : "panel"}" style="padding:${padded.down()}pt ${padded.across()}pt">@template.block(page, padded.block())</div>
@elseif(block instanceof Block.Underlined underlined)
  <div class="underlined">@template.block(page, underlined.block())</div>
@elseif(block instanceof Table.Rows rows)
  @template.table(page, rows, false)
@elseif(block instanceof Chart chart)
  @template.chart(Svg.of(chart))
@else
  @template.mark(page, block)
@endif
