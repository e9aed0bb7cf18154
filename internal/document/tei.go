package document

import (
	"cmp"
	"iter"
	"strings"

	"github.com/emend-ocr/emend/internal/document/markup"
)

// teiReader reads the running text of TEI.
type teiReader struct {
	*markupBuilder
	asides  []markup.ID // notes and running heads, which wait so that they cut no word or sentence
	midWord bool        // the last break was inside a word
}

func readTEI(d *Document, root markup.Node) {
	r := teiReader{markupBuilder: newMarkupBuilder(d.source.Text)}
	r.referenced = references(root, isFragment)
	r.element(root)
	r.finish(d, TEI, root, tei{})
}

func teiSeparator(name string) separator {
	switch name {
	case "lb", "pb", "cb", "l", "line", "addrLine", "item", "label", "row", "speaker", "castItem":
		return lineEnd
	case "TEI", "TEI.2", "teiCorpus", "text", "front", "body", "back", "sourceDoc", "surface", "zone",
		"div", "div1", "div2", "div3", "div4", "div5", "div6", "div7", "p", "ab", "head", "lg", "list", "table", "cell",
		"sp", "stage", "u", "figure", "opener", "closer", "dateline", "byline", "salute", "signed", "trailer",
		"argument", "epigraph", "titlePage", "titlePart", "docImprint", "docEdition":
		return blockEnd
	}
	return noSeparator
}

func (r *teiReader) children(parent markup.Node) {
	for n := range parent.Children() {
		if n.Kind() == markup.Element {
			r.element(n)
			continue
		}
		if r.midWord = r.midWord && (n.Kind() == markup.Other || r.blank(n)); !r.midWord {
			r.content(n)
		}
	}
}

func (r *teiReader) element(n markup.Node) {
	switch n.Name() {
	case "teiHeader", "binaryObject":
	case "del", "rdg", "facsimile", "standOff", "desc", "figDesc", "index":
		r.skipElement(n)
	case "note", "fw":
		r.asides = append(r.asides, n.ID())
	case "formula":
		r.skipElement(n)
		fallthrough
	case "gap":
		r.add(fixed, unreadable, outer(n))
	case "g":
		if r.children(n); !n.First().Exists() {
			r.add(fixed, unreadable, outer(n))
		}
	case "space":
		r.separate(wordSpace)
	case "choice":
		if reading := teiReading(n); reading.Exists() {
			r.element(reading)
		}
	case "sic": // an editor says that the source has it so
		frozen, length := r.frozen, len(r.buffer)
		r.frozen = true
		r.children(n)
		if r.frozen = frozen; !frozen {
			r.skip("TEI <sic>", r.since(length).of(r.sofar()))
		}
	case "w":
		r.teiWord(n)
	default:
		r.structure(n)
	}
}

func (r *teiReader) skipElement(n markup.Node) {
	if n.First().Exists() {
		r.skip("TEI <"+n.Name()+">", r.textIn(n))
	}
}

func (r *teiReader) structure(n markup.Node) {
	level := teiSeparator(n.Name())
	switch {
	case level == noSeparator:
		r.children(n)
		return
	case n.Value("break") == "no":
		r.breakWord()
		r.midWord = true
		return
	}
	r.separate(level)
	r.children(n)
	r.separate(level)
	for level == blockEnd && len(r.asides) > 0 {
		aside := n.Find(r.asides[0])
		r.asides = r.asides[1:]
		r.children(aside)
		r.separate(blockEnd)
	}
}

// teiReading picks the side of a choice that is the text: the corrected, else the source's own.
func teiReading(choice markup.Node) markup.Node {
	reading := cmp.Or(choice.Child("corr"), choice.Child("orig"), choice.Child("abbr"))
	for n := choice.First(); n.Exists() && !reading.Exists(); n = n.Next() {
		if n.Kind() == markup.Element {
			reading = n
		}
	}
	return reading
}

func (r *teiReader) teiWord(n markup.Node) {
	// Tokenised files may have no white space between words, and mark where there is none in the source.
	if r.words.len() > 0 && r.last.end == len(r.buffer) && r.pending.separator == noSeparator && !attached(r.last.node) && !attached(n) {
		r.separate(wordSpace)
	}
	plain := n.First().Exists() && n.First().Kind() == markup.Text && !n.First().Next().Exists()
	r.word(n, !plain || r.frozen || r.isReferenced(n, "xml:id") || attached(n), func() { r.children(n) })
}

// attached reports whether a <w> says that it is written together with a neighbour.
func attached(w markup.Node) bool {
	join, part := w.Value("join"), w.Value("part")
	return join != "" && join != "no" || part != "" && part != "N"
}

// tei writes TEI.
type tei struct{ anyWordMayGo }

func (t tei) write(e *editor, edits iter.Seq[edit]) {
	var inPlace []patch
	for ed := range edits {
		switch {
		case ed.rebuilds():
			e.emit(splice{ed.source(), t.rebuild(e, ed)})
		case e.keep && ed.removes():
			e.emit(splice{ed.source(), ed.splices[0].text + choice(e.root, ed.source().of(e.src), "")})
		case e.keep && len(ed.words) <= 1:
			inPlace = append(inPlace, ed.patches...)
		default:
			e.emit(ed.splices...)
		}
	}
	for _, c := range e.changes {
		t.record(e, span{c.Start, c.End}, &inPlace)
	}
	e.emit(e.layout.splices(inPlace, e.spell)...)
}

// record takes the patches up to the end of a change, and writes a choice for each stretch
// of it that has patches and no markup inside.
func (tei) record(e *editor, change span, patches *[]patch) {
	l := e.layout
	joined := func(at int) bool {
		before, after := l.cellAt(at-1), l.cellAt(at)
		return before.editable() && after.editable() && l.locate(before.span).end == l.locate(after.span).start
	}
	for len(*patches) > 0 && (*patches)[0].start < change.end {
		run := (*patches)[0].span
		// White space at the edge of a stretch stays outside the choice.
		for run.start > change.start && joined(run.start) && !isBlank(l.text[run.start-1:run.start]) {
			run.start = l.cellAt(run.start - 1).start
		}
		for at := run.end; at < change.end && joined(at); {
			if at = l.cellAt(at).end; !isBlank(l.text[at-1:at]) || len(within(*patches, span{at - 1, at})) > 0 {
				run.end = at
			}
		}
		own := within(*patches, run)
		*patches = (*patches)[len(own):]
		source := l.locate(run)
		if done := len(e.out) - 1; l.pieces.at(l.pieceAt(run.start)).quoting == inCDATA || done >= 0 && e.out[done].start <= source.start && source.start < e.out[done].end {
			e.emit(l.splices(own, e.spell)...)
			continue
		}
		e.emit(splice{source, choice(e.root, source.of(e.src), e.render(source, l.splices(own, e.spell)...))})
	}
}

func choice(like markup.Node, reading, corrected string) string {
	return element(like, "choice", "", element(like, "sic", "", reading)+element(like, "corr", "", corrected))
}

func (tei) rebuild(e *editor, ed edit) string {
	words := make([]string, len(ed.tokens))
	for i, token := range ed.tokens {
		n, first := ed.model(i)
		// What a tagger said of the old word is not true of the new.
		splices := append(unset(n, "lemma", "pos", "msd", "norm"), fill(n, e.spell(token, inElement)))
		if !first || e.keep {
			splices = append(splices, e.freshID(n, "xml:id")...)
		}
		words[i] = e.render(outer(n), splices...)
	}
	text := strings.Join(words, " ")
	if e.keep {
		return choice(ed.words[0].node, ed.source().of(e.src), text)
	}
	return text
}
