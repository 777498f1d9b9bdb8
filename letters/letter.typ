// A letter on US Letter paper. Every string comes from `sys.inputs`, so none is read as markup.
#let letter = json(bytes(sys.inputs.letter))
#let (ink, quiet, rule) = (rgb("#16283a"), rgb("#4d5866"), rgb("#b9c1cc"))

// Folded in three, this shows in the window of a No. 10 envelope. From the sheet's top left.
#let window = (x: 1in, y: 2.125in, width: 3.35in, height: 1in)
#let margin = (x: 1in, top: 0.8in, bottom: 0.75in)

// A word that is wider than the line would run off the page.
#let breakable(words, longest: 45) = words.replace(
  regex("\\S{" + str(longest) + ",}"),
  long => long.text.clusters().join(sym.zws),
)

#let fitted(body, width, height) = context {
  let sizes = range(44, 7, step: -1).map(quarters => quarters * 0.25pt)
  let fits(size) = measure(text(size, body), width: width).height <= height
  block(width: width, text(sizes.find(fits), body))
}

#let set-out(node) = {
  if type(node) == str { return breakable(node) }
  let inner = node.children.map(set-out)
  let body = inner.sum(default: [])
  if node.tag == "h1" { heading(level: 1, body) }
  else if node.tag == "h2" { heading(level: 2, body) }
  else if node.tag == "strong" { strong(body) }
  else if node.tag == "em" { emph(body) }
  else if node.tag == "br" { linebreak() }
  else if node.tag == "ul" { list(..inner) }
  else if node.tag == "ol" { enum(..inner) }
  else if node.tag == "footer" { block(breakable: false, sticky: letter.invitation != none, above: 1.15em, body) }
  else if node.tag == "blockquote" { block(stroke: (left: 1.5pt + rule), inset: (left: 12pt, y: 3pt), body) }
  else if node.style == "lead" { block(sticky: true, below: 0.8em, body) }
  else if node.style == "blank" {
    block(above: 0.5in, width: 4in, stroke: (top: 0.5pt), inset: (top: 4pt), text(9pt, quiet, body))
  }
  else if node.tag == "p" { parbreak() + body + parbreak() }
  else if node.tag == "table" and node.children.len() > 0 {
    let width = calc.max(1, ..node.children.map(row => row.children.len()))
    let cells(row) = range(width).map(place => {
      let cell = set-out(row.children.at(place, default: ""))
      if row.style == "total" { strong(cell) } else if row.style == "head" { text(quiet, cell) } else { cell }
    })
    set text(if width > 5 { 8.5pt } else { 10pt }, number-width: "tabular")
    let is-long = node.children.len() > 15 or json.encode(node, pretty: false).len() > 5000
    block(breakable: is-long, table( // a short sum stays on one page
      columns: (1fr,) + (auto,) * (width - 1),
      align: (column, _) => if column == 0 { left } else { right },
      inset: (column, _) => (y: 4.5pt, left: if column == 0 { 0pt } else { 10pt }, right: 0pt),
      stroke: (_, _) => (bottom: 0.4pt + rule),
      ..node.children.map(cells).flatten(),
    ))
  }
  else { body }
}

#set document(title: letter.subject, author: letter.insurer, date: datetime(..letter.day))
#set text(font: "Libertinus Serif", size: 10.75pt, lang: "en", region: "us", hyphenate: false, ligatures: false)
#set par(leading: 0.55em, spacing: 1.1em)
#set list(indent: 6pt)
#set enum(indent: 6pt)
#show heading: set text(ink)
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 1): set block(below: 0.9em)
#show heading.where(level: 2): set text(11.5pt)
#show heading.where(level: 2): set block(above: 1.25em, below: 0.7em)
#set page(
  paper: "us-letter",
  margin: margin,
  background: context if here().page() == 1 {
    if letter.letterhead != none { image("/" + letter.letterhead, width: 100%, height: 100%, fit: "contain") }
    place(top + left, dx: 0.2in, dy: 11in / 3, line(length: 0.15in, stroke: 0.4pt + rule)) // the fold
  },
  foreground: if letter.is_draft { rotate(-50deg, text(110pt, rgb("#16283a1f"))[DRAFT]) },
  footer: context if counter(page).final().first() > 1 {
    set text(9pt, quiet)
    [#letter.references.at(1).join(" ") #h(1fr) Page #counter(page).display("1 of 1", both: true)]
  },
)

#block(height: window.y - margin.top, width: 100%, spacing: 0pt, if letter.letterhead == none {
  let logo(..size) = image("/" + letter.logo, alt: letter.insurer, ..size)
  let name = if letter.logo == none { text(19pt, ink, weight: "bold", letter.insurer) } else {
    context if measure(logo(height: 0.65in)).width > 3.5in { logo(width: 3.5in) } else { logo(height: 0.65in) }
  }
  let contact = (if letter.logo != none { (letter.insurer,) } else { () }) + letter.contact
  grid(
    columns: (3fr, 2fr), align: (bottom, bottom + right), inset: (bottom: 8pt),
    name, text(9.5pt, quiet, contact.join(linebreak())),
    grid.hline(stroke: 1pt + ink),
  )
})
// The window can slide to the right, and down to the fold, so nothing else stands there.
#block(spacing: 0pt, below: 0.65in, width: 100%, grid(
  columns: (4.4in, 1fr),
  block(height: window.height, {
    set par(leading: 0.42em)
    fitted(letter.to.map(breakable).join(linebreak()), window.width, window.height)
  }),
  text(10pt, grid(
    columns: (auto, 1fr), column-gutter: 8pt, row-gutter: 6pt, align: (left, right),
    ..letter.references.map(((label, value)) => (text(quiet, label), breakable(value, longest: 17))).flatten(),
  )),
))

#set-out(letter.body)

#if letter.invitation != none {
  block(breakable: false, above: 1.4em, width: 100%, stroke: 0.6pt + rule, radius: 3pt, inset: 11pt, grid(
    columns: (auto, 1fr), column-gutter: 14pt, align: horizon,
    image(bytes(letter.qr), format: "svg", width: 0.95in, alt: "A QR code of the link"),
    {
      set text(10pt)
      set par(spacing: 0.7em)
      set-out(letter.invitation)
      layout(room => { // on one line, so that no hyphen is in doubt
        let address(size) = text(size, font: "DejaVu Sans Mono", link(letter.url, letter.url))
        address(calc.min(1, 0.99 * room.width / measure(address(9pt)).width) * 9pt)
      })
    },
  ))
}
#if letter.notice != none {
  block(above: 1.4em, width: 100%, stroke: (top: 0.6pt + rule), inset: (top: 10pt), set-out(letter.notice))
}
