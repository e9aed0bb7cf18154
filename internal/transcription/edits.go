package transcription

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Edits returns what turns the covered parts of the page into the transcription, sorted and disjoint.
// With keepLines, the page's lines end where they did, as a file with coordinates needs.
func (a *Alignment) Edits(keepLines bool, reason string) (edits []rewrite.Edit) {
	for _, p := range a.parts {
		for _, c := range a.chunks(p) {
			before, after := a.read.at(c.read), a.printed.at(c.printed)
			if keepLines {
				after = withLinesOf(before, after)
			}
			if before == after {
				continue
			}
			lead, trail := sharedMarks(before, after)
			before, after = before[lead:len(before)-trail], after[lead:len(after)-trail]
			edits = append(edits, rewrite.Edit{
				Start: c.read.Start + lead, End: c.read.End - trail, Before: before, After: after,
				Variant: typeOf(before), Focus: typeOf(after), Confidence: 1, Reason: reason,
			})
		}
	}
	return edits
}

func typeOf(text string) string { return strings.TrimSpace(typelist.Normalize(text)) }

// chunk is what one edit may replace.
type chunk struct{ read, printed typelist.Span }

// chunks cuts a part into its matches and the white space between them. Anything else that stands between goes with a neighbour.
func (a *Alignment) chunks(p part) []chunk {
	var list []chunk
	at := chunk{typelist.Span{End: p.read.Start}, typelist.Span{End: p.printed.Start}}
	add := func(next chunk) {
		between := chunk{typelist.Span{Start: at.read.End, End: next.read.Start}, typelist.Span{Start: at.printed.End, End: next.printed.Start}}
		switch read, printed := a.read.at(between.read), a.printed.at(between.printed); {
		case read == printed:
		case read != "" && printed != "" && strings.TrimSpace(read+printed) == "":
			list = append(list, between)
		case len(list) > 0:
			list[len(list)-1].read.End, list[len(list)-1].printed.End = between.read.End, between.printed.End
		default:
			next.read.Start, next.printed.Start = between.read.Start, between.printed.Start
		}
		list, at = append(list, next), next
	}
	for _, m := range p.matches {
		if m.isSolid() {
			add(chunk{a.read.whole(m.read), a.printed.whole(m.printed)})
		}
	}
	add(chunk{typelist.Span{Start: p.read.End, End: p.read.End}, typelist.Span{Start: p.printed.End, End: p.printed.End}})
	return list
}

// sharedMarks measures the punctuation and white space that two texts both start with, and both end with. It leaves some of the first.
func sharedMarks(a, b string) (lead, trail int) {
	for {
		r, size := utf8.DecodeLastRuneInString(a[:len(a)-trail])
		if size == len(a)-trail || typelist.IsWordRune(r) || !strings.HasSuffix(b[:len(b)-trail], string(r)) {
			break
		}
		trail += size
	}
	for {
		r, size := utf8.DecodeRuneInString(a[lead : len(a)-trail])
		if size == len(a)-trail-lead || typelist.IsWordRune(r) || !strings.HasPrefix(b[lead:len(b)-trail], string(r)) {
			return lead, trail
		}
		lead += size
	}
}

// lineEnd is where a line of a text ends: after so many characters, and with what.
type lineEnd struct {
	at      int
	printed string
	inWord  bool
}

// unbroken returns a text on one line, and where its lines ended.
func unbroken(text string) (line []rune, ends []lineEnd) {
	for i := 0; i < len(text); {
		r, size := utf8.DecodeRuneInString(text[i:])
		n := typelist.Break(text, i)
		switch {
		case n > 0 && strings.Contains(text[i:i+n], "\n"):
			if ends, size = append(ends, lineEnd{len(line), text[i : i+n], true}), n; typelist.StartsName(text[:i], text[i+n:]) {
				line = append(line, r)
			}
		case unicode.IsSpace(r):
			if size = len(text[i:]) - len(strings.TrimLeftFunc(text[i:], unicode.IsSpace)); strings.Contains(text[i:i+size], "\n") {
				ends = append(ends, lineEnd{len(line), text[i : i+size], false})
			}
			line = append(line, ' ')
		default:
			line = append(line, r)
		}
		i += size
	}
	return line, ends
}

// withLinesOf returns after with the line ends of before, each as near as can be to its place.
func withLinesOf(before, after string) string {
	if strings.TrimSpace(before+after) == "" {
		return before
	}
	old, ends := unbroken(before)
	line, own := unbroken(after)
	if len(ends) == 1 && len(own) == 1 && own[0].inWord && !ends[0].inWord && ends[0].at+1 < len(old) {
		return after // The engine did not know the hyphen.
	}
	same := 0
	for same < min(len(old), len(line)) && old[len(old)-1-same] == line[len(line)-1-same] {
		same++
	}
	var out strings.Builder
	done := 0
	for _, end := range ends {
		at := end.at
		if at >= len(old)-same {
			at += len(line) - len(old)
		}
		at = min(max(at, done), len(line))
		if !end.inWord {
			at = nearestSpace(line, at, done)
		}
		out.WriteString(string(line[done:at]))
		switch done = at; {
		case at < len(line) && line[at] == ' ':
			end.printed, done = strings.TrimLeftFunc(end.printed, typelist.IsHyphen), at+1
		case at < len(line) && typelist.IsHyphen(line[at]):
			done++
		}
		out.WriteString(end.printed)
	}
	return out.String() + string(line[done:])
}

// nearestSpace looks no further back than least, and returns at if there is none.
func nearestSpace(line []rune, at, least int) int {
	for step := range len(line) + 1 {
		for _, i := range [...]int{at - step, at + step} {
			if i >= least && i < len(line) && line[i] == ' ' {
				return i
			}
		}
	}
	return at
}
