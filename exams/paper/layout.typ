// The pages of a copy or a key. It follows problems/printing/prelude.typ.

#let section(title) = block(sticky: true, above: 2em, width: 100%, inset: (bottom: 5pt),
  stroke: (bottom: 0.8pt), text(size: 1.3em, weight: "bold", title))

#let problem(title, points) = block(sticky: true, above: 1.8em, below: 1em, grid(
  columns: (1fr, auto),
  column-gutter: 1em,
  align: (left, right + bottom),
  par(justify: false, text(size: 1.15em, weight: "bold", title)), points,
))

#let exam(it, body) = {
  set document(title: it.title + " " + it.code)
  set text(lang: it.lang)
  set page(
    paper: it.size,
    margin: (x: 20mm, top: 36mm, bottom: 22mm),
    header-ascent: 6mm,
    header: block(stroke: (bottom: 0.4pt), inset: (bottom: 3mm), grid(
      columns: (1fr, auto, auto),
      column-gutter: 4mm,
      align: (left + bottom, right + bottom, bottom),
      text(size: 0.9em, par(justify: false, {
        it.title
        if it.name != "" { linebreak() + it.name }
      })),
      [#it.words.copy #text(font: "DejaVu Sans Mono", weight: "bold", it.code)],
      if it.qr != none { image(bytes(it.qr), format: "svg", width: 17mm) },
    )),
    footer: context align(center, text(size: 0.9em)[
      #it.words.page #counter(page).display() #it.words.of #counter(page).final().first()
    ]),
  )
  align(center, {
    set par(justify: false)
    block(text(size: 1.6em, weight: "bold", it.title))
    if it.subtitle != "" { block(it.subtitle) }
    block(it.facts)
  })
  if it.qr != none {
    let cell(label, value) = text(size: 0.85em, fill: faint, label) + linebreak() + value + v(3mm)
    table(
      columns: (2fr, 1fr), stroke: 0.5pt, inset: 6pt,
      cell(it.words.name, it.name + sym.zws), cell(it.words.number, it.number + sym.zws),
    )
    emph(it.advice)
  }
  body
}
