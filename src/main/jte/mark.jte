@import dev.dragwatch.report.content.Axis
@import dev.dragwatch.report.content.Block
@import dev.dragwatch.report.content.Marks
@import dev.dragwatch.report.web.Svg
@import dev.dragwatch.report.web.WebPage
@param WebPage page
@param Block mark
<%-- A drawn mark only repeats the figures beside it, so screen readers pass over it. --%>
@if(mark instanceof Marks.Badge badge)
  <span class="badge" style="background:${badge.ground().hex};color:${badge.ink().hex}">${badge.word()}</span>
@elseif(mark instanceof Marks.Tile tile)
  <div class="tile" style="color:${tile.accent().hex}"><p class="note muted">${tile.label()}</p> <p class="figure">${tile.figure()}</p> <p class="note muted">${tile.remark()}</p></div>
@elseif(mark instanceof Marks.Shade shade)
  @template.block(page, shade.text())
@elseif(mark instanceof Marks.Checkbox)
  <span class="checkbox"></span>
@elseif(mark instanceof Marks.Interval interval)
  <svg class="mark" aria-hidden="true" color="${interval.ink().hex}">@template.zero(interval.axis())<line x1="${Svg.percent(interval.axis(), interval.low())}" x2="${Svg.percent(interval.axis(), interval.high())}" y1="8" y2="8"/><circle cx="${Svg.percent(interval.axis(), interval.value())}" cy="8" r="3.5"/></svg>
@elseif(mark instanceof Marks.Extent extent)
  <svg class="mark" aria-hidden="true" color="${extent.ink().hex}">@template.zero(extent.axis())<rect x="${Svg.percent(extent.axis(), extent.low())}" width="${Svg.percent(extent.axis().fraction(extent.high()) - extent.axis().fraction(extent.low()))}" y="2" height="12"/></svg>
@elseif(mark instanceof Marks.Bars bars)
  <svg class="mark" aria-hidden="true" color="${bars.ink().hex}">
  @for(Marks.Portion bar : bars.bars())
    <rect x="${Svg.percent(bar.from() / bar.whole())}" width="${Svg.percent((bar.to() - bar.from()) / bar.whole())}" y="2" height="12"/>
  @endfor
  </svg>
@elseif(mark instanceof Marks.Scale scale)
  <svg class="mark" aria-hidden="true">
  @for(Axis.Tick tick : scale.axis().ticks())
    <text x="${Svg.percent(scale.axis(), tick.value())}" y="12">${tick.label()}</text>
  @endfor
  </svg>
@endif
