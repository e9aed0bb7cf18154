package language

import (
	"bytes"
	"encoding/binary"
	"errors"
	"math"
	"math/bits"
	"strings"

	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/lexicon"
)

// sphinxModel is a trigram model in CMU Sphinx's binary format. It is a trie by the last word first, whose
// lower levels are arrays of bit fields: a word, its rounded figures, and where its children start.
type sphinxModel struct {
	words                     []string
	rounded, unigrams         []byte
	bigrams, trigrams         []byte
	wordBits, nextBits        int
	bigramCount, trigramCount int
}

const (
	sphinxHeader = "Trie Language Model\x03"
	roundedBits  = 16
	unigramBytes = 12
)

var errSphinx = errors.New("not a trigram model in Sphinx's format")

func openSphinx(data []byte) (*sphinxModel, error) {
	data, ok := bytes.CutPrefix(data, []byte(sphinxHeader))
	if !ok || len(data) < 16 {
		return nil, errSphinx
	}
	count := func(i int) int { return int(binary.LittleEndian.Uint32(data[4*i:])) }
	words := count(0)
	m := &sphinxModel{wordBits: bits.Len(uint(words)), nextBits: bits.Len(uint(count(2))), bigramCount: count(1), trigramCount: count(2)}
	fields := func(n, width int) int { return ((n+1)*width+7)/8 + 8 }
	data = data[16:]
	for _, part := range [...]struct {
		to   *[]byte
		size int
	}{
		{&m.rounded, 3 * 4 << roundedBits}, {&m.unigrams, (words + 1) * unigramBytes},
		{&m.bigrams, fields(m.bigramCount, m.bigramBits())}, {&m.trigrams, fields(m.trigramCount, m.wordBits+roundedBits)},
	} {
		if len(data) < part.size+4 {
			return nil, errSphinx
		}
		*part.to, data = data[:part.size], data[part.size:]
	}
	if m.words = strings.Split(string(data[4:]), "\x00"); len(m.words) != words+1 {
		return nil, errSphinx
	}
	m.words = m.words[:words]
	return m, nil
}

func (m *sphinxModel) bigramBits() int { return m.wordBits + 2*roundedBits + m.nextBits }

func field(data []byte, at, width int) int {
	return int(binary.LittleEndian.Uint64(data[at/8:]) >> (at % 8) & (1<<width - 1))
}

// logAt reads a logarithm to the base 1.0001 as a natural one.
func logAt(data []byte, i int) float32 {
	const perUnit = 9.9995e-5
	return perUnit * math.Float32frombits(binary.LittleEndian.Uint32(data[4*i:]))
}

// sphinxNode is a word before some others, with the log probability of the last of them. Its children start at next.
type sphinxNode struct {
	word, next int
	p, backOff float32
}

func (m *sphinxModel) unigram(i int) sphinxNode {
	next := int(binary.LittleEndian.Uint32(m.unigrams[i*unigramBytes+8:]))
	return sphinxNode{i, min(next, m.bigramCount), logAt(m.unigrams, 3*i), logAt(m.unigrams, 3*i+1)}
}

func (m *sphinxModel) bigram(i int) sphinxNode {
	at := i*m.bigramBits() + m.wordBits
	return sphinxNode{
		min(field(m.bigrams, at-m.wordBits, m.wordBits), len(m.words)-1), min(field(m.bigrams, at+2*roundedBits, m.nextBits), m.trigramCount),
		logAt(m.rounded, field(m.bigrams, at+roundedBits, roundedBits)), logAt(m.rounded, 1<<roundedBits+field(m.bigrams, at, roundedBits)),
	}
}

func (m *sphinxModel) trigram(i int) sphinxNode {
	at := i * (m.wordBits + roundedBits)
	return sphinxNode{word: min(field(m.trigrams, at, m.wordBits), len(m.words)-1), p: logAt(m.rounded, 2<<roundedBits+field(m.trigrams, at+m.wordBits, roundedBits))}
}

// readSphinx keeps the phrases that change most often what the back-off would say.
func readSphinx(to *material, _ *Source, files [][]byte) error {
	m, err := openSphinx(files[0])
	if err != nil {
		return err
	}
	keys, phrases := make([]ngram.Key, len(m.words)), &ngram.Phrases{}
	for i, word := range m.words {
		if word == "<s>" {
			word = lexicon.SentenceStart
		}
		keys[i] = ngram.WordKey(word)
		phrases.Set(keys[i], ngram.Phrase{BackOff: m.unigram(i).backOff})
	}
	worth := func(p, lift float32) bool { return math.Exp(float64(p))*math.Abs(float64(lift)) > tuning.PhraseWorth }
	chance := func(word int) float32 {
		if m.words[word] == "<s>" { // which the model never predicts
			return tuning.SentenceOpens
		}
		return m.unigram(word).p
	}
	for c := range m.words {
		last := m.unigram(c)
		for i := last.next; i < m.unigram(c+1).next; i++ {
			b := m.bigram(i)
			if !worth(chance(b.word)+b.p, b.p-last.p-m.unigram(b.word).backOff) {
				continue
			}
			phrases.Set(keys[b.word].Before(keys[c]), ngram.Phrase{Lift: b.p - last.p, BackOff: b.backOff})
		}
	}
	for c := range m.words {
		for i := m.unigram(c).next; i < m.unigram(c+1).next; i++ {
			b := m.bigram(i)
			if _, kept := phrases.Find(keys[b.word].Before(keys[c])); !kept {
				continue
			}
			for k := b.next; k < m.bigram(i+1).next; k++ {
				a := m.trigram(k)
				opening := keys[a.word].Before(keys[b.word])
				if pair, kept := phrases.Find(opening); kept && worth(chance(a.word)+m.unigram(b.word).p+pair.Lift+a.p, a.p-b.p-pair.BackOff) {
					phrases.Set(opening.Before(keys[c]), ngram.Phrase{Lift: a.p - b.p})
				}
			}
		}
	}
	to.phrases = phrases
	return nil
}
