@import dev.dragwatch.report.content.Axis
@import dev.dragwatch.report.content.Chart
@import dev.dragwatch.report.content.Layer
@import dev.dragwatch.report.web.Svg
@import java.util.Map
@param Svg svg
!{Chart.Drawing chart = svg.chart();}
<figure class="chart" data-days="${svg.days()}" data-targets="${svg.targets()}">
<figcaption><b>${chart.title()}</b> <span class="note muted">${chart.remark()}</span></figcaption>
<svg class="plot" height="${svg.height()}" role="img" aria-label="${chart.title()}">
@for(Axis.Tick tick : chart.up().ticks())
  !{String y = Svg.percent(1 - chart.up().fraction(tick.value()));}
  <line class="grid-line" x2="100%" y1="${y}" y2="${y}"/><text class="up" x="-6" y="${y}">${tick.label()}</text>
@endfor
<svg class="data" width="100%" height="100%" viewBox="0 0 ${Svg.SIDE} ${Svg.SIDE}" preserveAspectRatio="none">
@for(Svg.Shape shape : svg.shapes())
  @template.shape(shape)
@endfor
</svg>
<rect class="frame" width="100%" height="100%"/>
<g class="ticks">
@for(Axis.Tick tick : chart.across().ticks())
  <text x="${Svg.percent(chart.across(), tick.value())}" y="100%" dy="16">${tick.label()}</text>
@endfor
</g>
<g class="captions">
@for(Svg.Placed caption : svg.captions())
  <text x="${caption.x()}" y="${caption.y()}" fill="${caption.fill()}" class="${caption.crowded() ? "crowded" : null}">${caption.text()}</text>
@endfor
</g>
<g class="crosses">
@for(Svg.Placed cross : svg.crosses())
  <text x="${cross.x()}" y="${cross.y()}">${cross.text()}</text>
@endfor
</g>
</svg>
<p class="legend note muted">${chart.xLabel()}
@for(Map.Entry<String, Layer> key : chart.legend().entrySet())
  <span><svg width="22" height="12" aria-hidden="true">@template.shape(Svg.key(key.getValue()))</svg> ${key.getKey()}</span>
@endfor
</p>
</figure>
