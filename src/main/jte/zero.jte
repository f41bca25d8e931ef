@import dev.dragwatch.report.content.Axis
@import dev.dragwatch.report.web.Svg
@param Axis axis
<line class="zero" x1="${Svg.percent(axis, 0)}" x2="${Svg.percent(axis, 0)}" y1="-4" y2="20"/>
