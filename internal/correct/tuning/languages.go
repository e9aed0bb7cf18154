package tuning

import "unicode/utf8"

// How much of a dictionary is listed. Its other words are checked as a corpus shows them.
const (
	WholeForms     = 500_000 // up to which all its forms are
	LikeliestForms = 250_000 // that are, of a larger one
	CountedForms   = 230_000 // the most that are, for being counted
	RarestCounted  = 750     // hundredths of a decade below 1: the frequency of the rarest counted word that is taken
	TrustedWord    = 1e-6    // frequency from which a counted word is valid, where the dictionary is known to have gaps
	UnrankedFactor = 3       // by which, with no counts, the words outside the commonest outweigh those of a user's bare list
	MostGuesses    = 80_000  // words behind a corpus's unknown ones that are put to the dictionaries
	CheckedWord    = 1e-8    // the probability of a word that a dictionary accepts and no list has
	CheckedPart    = 4       // letters in each part of a compound that OCR gave; garbage is easily cut into shorter ones
)

// A corpus in several languages.
const (
	MinorShare      = 0.15  // below which a language's pack is cut down, and its compounds are not sought
	SwitchRate      = 0.002 // of words after which the language may change
	StretchDoubt    = 0.05  // that a word says nothing of its stretch's language, being a chance misreading
	LoanShare       = 0.01  // of its frequency in the corpus that a word has in a language whose pack lacks it
	NameDoubt       = 0.3   // both, for a rare name
	HomeShare       = 0.9   // of a word's tokens that must stand in one language for it to be at home there
	RarestMinorWord = 5e-9  // the least share of the corpus that such a pack's word may expect, if the corpus lacks it
)

// Detecting languages. Scores are natural logarithms.
const (
	ListSample         = 20_000 // tokens that are drawn from a type list
	CommonestShare     = 0.1    // of running text that a language's word has, times its rank
	MisreadCommon      = 0.2    // what such a word counts for without its accents, or with f for s
	UnknownLead        = 0.25   // what a language without a row scores on every word
	UnknownCommon      = 1      // and more on a word that is common in one that has a row
	UnknownWord        = 1.5    // what it scores on every word, against packs
	LeastUnknown       = 0.15   // share of the words from which that is reported; less is tables and garbage
	SwitchCost         = 12     // of passing from one language to another
	FirstGain          = 8      // that the main language must score above that
	FurtherGain        = 25     // that each other must add
	GainPerWord        = 0.15   // and for each word of its own
	LeastLanguageShare = 0.005  // of the words that a language must have for its pack to be used
	MostLanguages      = 5
)

// UncommonShare is the share of running text that one language's common word has in another.
// A bad scan is full of single letters.
func UncommonShare(typ string) float64 {
	return [...]float64{2e-3, 2e-3, 2e-4, 4e-5}[min(utf8.RuneCountInString(typ), 3)]
}

// UnlistedShare is the share of running text that a word has in a language whose pack lacks it.
// Every short string turns up, as an abbreviation or as garbage.
func UnlistedShare(typ string) float64 {
	return [...]float64{1e-4, 1e-4, 3e-5, 3e-6, 3e-7, 5e-8, 1e-8}[min(utf8.RuneCountInString(typ), 6)]
}
