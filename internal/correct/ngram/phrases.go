package ngram

// Phrases is a back-off model of up to three words in a row, from other text than the corpus. It knows
// words by their text, and holds the logarithms of lifts: how much likelier a word is after one more word.
type Phrases struct{ Table }

// Lifts are kept to a sixty-fourth, two in a count.
const (
	liftBits  = countBits / 2
	liftScale = 64
	liftZero  = 1 << (liftBits - 1)
)

// Phrase is what the model says of some words.
type Phrase struct {
	Lift    float32 // of the last for having the first before it too
	BackOff float32 // of any word after them with which they are not listed
}

// WordKey returns the key of a one-word phrase. Longer ones are made with Before.
func WordKey(typ string) Key { return Key(1).Text(typ) }

// Before returns the key of a phrase with one more word at its end.
func (k Key) Before(word Key) Key { return k.Then(int32(word >> 32)) }

// Set lists a phrase.
func (p *Phrases) Set(k Key, phrase Phrase) {
	code := func(x float32) uint32 { return uint32(min(max(x*liftScale+liftZero+0.5, 1), 2*liftZero-1)) }
	p.KeepLeast(k, code(phrase.Lift)<<liftBits|code(phrase.BackOff))
}

// Find returns a phrase, if it is listed.
func (p *Phrases) Find(k Key) (Phrase, bool) {
	code := p.Get(k)
	if code == 0 {
		return Phrase{}, false
	}
	return Phrase{float32(int(code>>liftBits)-liftZero) / liftScale, float32(int(code%(2*liftZero))-liftZero) / liftScale}, true
}
