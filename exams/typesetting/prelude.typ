// The look of a problem on paper. The modules beside this file write calls to these functions.

#set document(date: none)
#set text(font: ("New Computer Modern", "Libertinus Serif"), size: 10.5pt)
#set par(justify: true, spacing: 0.9em)

#let s = symbol
#let faint = luma(75)
#let aside(body) = block(sticky: true, text(size: 0.9em, fill: faint, body))
#let asked(body) = block(sticky: true, text(fill: faint, body))
#let subheading(body) = block(sticky: true, strong(body))
#let framed(body) = box(stroke: 0.4pt, inset: 3pt, baseline: 3pt, math.equation(body))

#let piece(body) = box(math.equation(math.display(body)))
// Measuring is slow, so only long formulas are asked whether they fit.
#let shrunk(body) = context {
  let ratio = 140mm / measure(piece(body)).width
  if ratio < 1 { text(size: ratio * 1em, piece(body)) } else { piece(body) }
}
#let working(pieces) = block(inset: (left: 1em, y: 0.15em), breakable: false, {
  set par(justify: false, leading: 0.9em, hanging-indent: 1.5em)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  par(pieces.join(sym.zws))
})
#let result(body) = block(stroke: 0.6pt, inset: 6pt, breakable: false, {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  show math.equation: math.display
  body
})

#let chart(rows) = align(center, block(breakable: rows.len() > 20, table(
  columns: rows.first().len(),
  align: right,
  stroke: (_, y) => if y == 0 { (bottom: 0.5pt) },
  inset: (x: 6pt, y: 3.5pt),
  table.hline(),
  ..rows.flatten(),
  table.hline(),
)))

#let drawing(svg, caption: none) = block(width: 100%, breakable: false, align(center, context {
  let sized(..size) = image(bytes(svg), format: "svg", ..size)
  let natural = measure(sized(width: 80mm))
  if natural.height > 90mm { sized(height: 90mm) } else { sized(width: 80mm) }
  if caption != none { block(width: 80%, text(size: 0.9em, caption)) }
}))

#let answer-box(label, height) = block(
  width: 100%, height: height, stroke: 0.5pt, inset: (x: 6pt), align(horizon, label),
)
#let answer-boxes(labels) = grid(
  columns: (1fr,) * if labels.len() == 3 { 3 } else { 2 },
  gutter: 2mm,
  ..labels.map(label => answer-box(label, 10mm)),
)
#let blank-cell(note) = block(width: 100%, height: 6mm, align(right + horizon, text(fill: faint, note)))
#let given-cell(body) = table.cell(fill: luma(240), body)
#let answer-grid(rows) = {
  set par(justify: false)
  table(
    columns: (auto,) + (1fr,) * (rows.first().len() - 1),
    align: center + horizon,
    stroke: 0.5pt,
    ..rows.flatten(),
  )
}
#let options(texts) = grid(
  columns: (auto, auto, 1fr),
  column-gutter: 0.6em,
  row-gutter: 0.75em,
  ..texts.enumerate().map(((n, body)) => (
    square(size: 0.8em, stroke: 0.5pt), numbering("A.", n + 1), body,
  )).flatten(),
)
#let part(number, points, breakable, body) = block(breakable: breakable, above: 1.3em, grid(
  columns: (12mm, 1fr, 15mm),
  strong(number), body, align(right, text(size: 0.9em, fill: faint, points)),
))
