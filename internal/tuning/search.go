package tuning

// Retrieval. These trade time for recall; a large corpus holds most of its right words itself, and gets the
// narrower search.
const (
	ThoroughReadings = 100_000 // up to which a corpus gets the wider one
	MaxReading       = 40      // characters; anything longer is left alone
	WideMargin       = 9       // cost behind the best at which context can still favour a candidate
	NarrowMargin     = 6
	WideBeam         = 48 // states at each position
	NarrowBeam       = 10
	UnlikelyMargin   = 2.5 // a rule within this of an unseen one's cost is rationed
	LikelyStep       = 4.5 // what a further rule is taken to cost, when one is clearly needed
	BeamSpread       = 7   // how far a state may trail the best, beyond one unlikely rule
	SplitSlack       = 3   // cost, beyond one unlikely rule, of a word that another may follow
	NearSlack        = 3   // spares a large corpus the keys of readings that the beam has explained
	ChainLength      = 7   // bytes in a common error that may lead on to its focus
)

// Opening sites, in log odds against leaving the text.
const (
	ContextGain                = 4          // about the most that context can favour a candidate by
	WideHealthy, NarrowHealthy = -4.5, -2.5 // the least score that opens a site on a healthy word
	WideOther, NarrowOther     = -9, -5     // and on any other
	WideBehind, NarrowBehind   = 7, 4.5     // how far an option may trail the best
	WideOptions, NarrowOptions = 6, 4       // the most at one site
	JoinOptions                = 3          // the most for two pieces
	CommonWord                 = 6          // cost below which no word is worth joining two for
	UncommonWord               = 9          // cost from which a word may be a piece of another
	LikelyGap                  = -3.5       // log odds from which a gap is often inside a word
	MaxGap                     = 4          // bytes between the halves of a split word
	PlainSplit                 = 8          // cost that two pieces must save as one word to be plainly split
)
