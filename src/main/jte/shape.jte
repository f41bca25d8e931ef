@import dev.dragwatch.report.web.Svg
@param Svg.Shape shape
<path d="${shape.path()}" fill="${shape.fill()}" stroke="${shape.stroke()}" stroke-width="${shape.width()}" stroke-dasharray="${shape.dashes()}" stroke-linecap="${shape.ends()}"/>
