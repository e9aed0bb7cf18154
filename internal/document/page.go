package document

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/emend-ocr/emend/internal/document/markup"
)

// pageReader reads PAGE XML. Words, lines and regions may each spell their text: it reads
// the finest level that spells all of it, and the others are mirrors.
type pageReader struct {
	*markupBuilder
	page
	whole   bool               // a level is read in place of parts that spell less
	taken   map[markup.ID]bool // regions that the reading order lists
	regions map[markup.ID]int  // index in levels of each region with text below it
}

func readPAGE(d *Document, root markup.Node) {
	r := pageReader{markupBuilder: newMarkupBuilder(d.source.Text), taken: map[markup.ID]bool{}, regions: map[markup.ID]int{}}
	r.indexed, r.whole = allowsIndex(root), d.options.since(2)
	sheet := root.Child("Page")
	r.referenced = references(sheet, func(_ markup.Node, a markup.Attr) bool { return a.Name == "regionRef" })
	for _, region := range r.ordered(sheet) {
		r.region(region)
	}
	r.regionsIn(sheet)
	r.countSkipped(sheet)
	r.finish(d, PAGE, root, r.page)
}

// allowsIndex reports whether the schema, which its namespace dates, lets an element have several TextEquiv.
func allowsIndex(root markup.Node) bool {
	namespace := root.Value(strings.TrimSuffix("xmlns:"+root.Prefix(), ":"))
	_, date, ok := strings.Cut(namespace, "/pagecontent/")
	return !ok || date >= "2016"
}

func isRegion(n markup.Node) bool {
	return strings.HasSuffix(n.Name(), "Region") || n.Name() == "TableCell"
}

// ordered returns the regions that the reading order lists.
func (r *pageReader) ordered(sheet markup.Node) []markup.Node {
	byID := map[string]markup.Node{}
	for n := range sheet.Elements() {
		if isRegion(n) && n.Value("id") != "" && r.isReferenced(n, "id") {
			byID[n.Value("id")] = n
		}
	}
	var regions []markup.Node
	var visit func(group markup.Node)
	visit = func(group markup.Node) {
		if region := byID[group.Value("regionRef")]; region.Exists() && !r.taken[region.ID()] {
			regions, r.taken[region.ID()] = append(regions, region), true
		}
		var members []markup.Node
		for n := range group.Children() {
			if n.First().Exists() || n.Value("regionRef") != "" {
				members = append(members, n)
			}
		}
		for _, member := range byIndex(members) {
			visit(member)
		}
	}
	visit(sheet.Child("ReadingOrder"))
	return regions
}

// byIndex sorts elements by their index attribute, with those that lack one last.
func byIndex(nodes []markup.Node) []markup.Node {
	slices.SortStableFunc(nodes, func(a, b markup.Node) int { return cmp.Compare(indexOf(a), indexOf(b)) })
	return nodes
}

const noIndex = math.MaxInt32

func indexOf(n markup.Node) int {
	if value := n.Value("index"); value != "" {
		if index, err := strconv.ParseInt(value, 10, 32); err == nil {
			return int(index)
		}
	}
	return noIndex
}

func (r *pageReader) regionsIn(parent markup.Node) {
	for n := range parent.Children() {
		if isRegion(n) && !r.taken[n.ID()] {
			r.region(n)
		}
	}
}

func (r *pageReader) region(n markup.Node) {
	r.separate(blockEnd)
	lines := byIndex(named(n, "TextLine"))
	if r.whole && r.hasText(n) && !r.holdsText(n, isRegion) &&
		slices.ContainsFunc(lines, func(line markup.Node) bool { return !r.hasText(line) && !r.holdsText(line, isWord) }) &&
		saysMore(r.spelling(n), r.finest(lines)) {
		r.quote(lines, r.own(n))
	} else {
		for _, line := range r.arranged(n, lines, "\n") {
			r.separate(lineEnd)
			r.line(line)
		}
	}
	r.regionsIn(n)
	if _, read := r.regions[n.ID()]; !read && !r.holdsText(n, isLevel) {
		r.own(n)
	}
}

// named returns the child elements with a name, in a slice that is allocated once.
func named(n markup.Node, name string) []markup.Node {
	count := 0
	for range n.Named(name) {
		count++
	}
	return slices.AppendSeq(make([]markup.Node, 0, count), n.Named(name))
}

func isWord(n markup.Node) bool { return n.Name() == "Word" }

func isLevel(n markup.Node) bool { return isWord(n) || n.Name() == "TextLine" || isRegion(n) }

// holdsText reports whether an element of some kind inside n has text.
func (r *pageReader) holdsText(n markup.Node, kind func(markup.Node) bool) bool {
	for inner := range n.Elements() {
		if kind(inner) && r.hasText(inner) {
			return true
		}
	}
	return false
}

// finest yields the text of lines or words: a line's own, or else that of its words.
func (r *pageReader) finest(parts []markup.Node) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, part := range parts {
			text := r.spelling(part)
			if text == "" && r.holdsText(part, isWord) {
				text = strings.Join(slices.Collect(r.finest(named(part, "Word"))), " ")
			}
			if !yield(text) {
				return
			}
		}
	}
}

func (r *pageReader) line(n markup.Node) {
	words := named(n, "Word")
	if r.hasText(n) && (!slices.ContainsFunc(words, r.hasText) || r.whole && saysMore(r.spelling(n), r.finest(words))) {
		r.quote(words, r.own(n))
		return
	}
	length := len(r.buffer)
	for _, w := range r.arranged(n, words, " ") {
		r.separate(wordSpace)
		if r.word(w, r.holdsReferenced(w, "id"), func() { r.own(w) }) {
			r.confident(mainEquiv(w).Value("conf"), 1)
		}
	}
	if len(r.buffer) > length {
		r.note(n, r.since(length), false)
	}
}

// quote makes mirrors of the lines or words that spell a part of a text which was read whole.
func (r *pageReader) quote(parts []markup.Node, text span) {
	q := newQuoter(r.sofar(), text)
	for _, part := range parts {
		if !r.hasText(part) && r.holdsText(part, isWord) {
			for w := range part.Named("Word") {
				r.note(w, q.find(r.spelling(w)), false)
			}
			continue
		}
		if at := q.find(r.spelling(part)); r.hasText(part) {
			r.note(part, at, false)
			r.quote(named(part, "Word"), at)
		}
	}
}

// arranged returns lines or words in the order in which their parent's text has them, if it
// has them all. Editors append what is added later, so the file's order may be another.
func (r *pageReader) arranged(parent markup.Node, parts []markup.Node, separator string) []markup.Node {
	if len(parts) < 2 || !r.hasText(parent) {
		return parts
	}
	whole := r.spelling(parent)
	if strings.Count(whole, separator) != len(parts)-1 {
		return parts
	}
	want := strings.Split(whole, separator)
	have := make([]string, len(parts))
	byText := map[string][]markup.Node{}
	for i, part := range parts {
		have[i] = r.spelling(part)
		byText[have[i]] = append(byText[have[i]], part)
	}
	if slices.Equal(want, have) {
		return parts
	}
	for _, namesakes := range byText {
		slices.SortStableFunc(namesakes, func(a, b markup.Node) int {
			x, _ := pageBox(a)
			y, _ := pageBox(b)
			if parent.Name() == "TextLine" {
				return cmp.Compare(x.left, y.left)
			}
			return cmp.Compare(x.top, y.top)
		})
	}
	ordered := make([]markup.Node, len(want))
	for i, text := range want {
		if len(byText[text]) == 0 {
			return parts
		}
		ordered[i], byText[text] = byText[text][0], byText[text][1:]
	}
	return ordered
}

func (r *pageReader) spelling(n markup.Node) string { return r.textIn(mainEquiv(n).Child("Unicode")) }

// mainEquiv returns the TextEquiv with the lowest index, if there is one.
func mainEquiv(n markup.Node) markup.Node {
	var main markup.Node
	for equiv := range n.Named("TextEquiv") {
		if !main.Exists() || indexOf(equiv) < indexOf(main) {
			main = equiv
		}
	}
	return main
}

func (r *pageReader) hasText(n markup.Node) bool {
	text := mainEquiv(n).Child("Unicode")
	return text.Exists() && !isBlank(r.source[text.InnerStart():text.InnerEnd()])
}

func (r *pageReader) note(n markup.Node, covers span, read bool) {
	r.levels = append(r.levels, pageLevel{n.ID(), int32(covers.start), int32(covers.end), read})
}

// own appends an element's own text, and notes it as part of what the regions around it cover.
func (r *pageReader) own(n markup.Node) span {
	length := len(r.buffer)
	if !r.hasText(n) {
		return span{length, length}
	}
	r.contents(mainEquiv(n).Child("Unicode"))
	text := r.since(length)
	if r.note(n, text, true); isRegion(n) {
		r.regions[n.ID()] = len(r.levels) - 1
	}
	for n = n.Parent(); n.Exists() && n.Name() != "Page"; n = n.Parent() {
		if !isRegion(n) {
			continue
		}
		if i, seen := r.regions[n.ID()]; seen {
			r.levels[i].end = int32(text.end)
		} else {
			r.regions[n.ID()] = len(r.levels)
			r.note(n, text, false)
		}
	}
	return text
}
