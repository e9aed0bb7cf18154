package client

// Language is an item of GET /v1/languages, by code: one that has a built-in lexicon.
type Language struct {
	Code    string           `json:"code"`
	Name    string           `json:"name" doc:"In English."`
	Sources []LanguageSource `json:"sources" doc:"The packages that its lexicon is built from."`
}

// LanguageSource is a published package, and the licence of what Emend takes from it.
type LanguageSource struct {
	Package string `json:"package" doc:"As in: Debian hunspell-sv."`
	Licence string `json:"licence"`
}

// LanguageShare is the part of a corpus's words that is in one language.
type LanguageShare struct {
	Code  string  `json:"code"`
	Share float64 `json:"share" doc:"From 0 to 1. A named code that has no built-in lexicon is not measured, and has 0."`
}
