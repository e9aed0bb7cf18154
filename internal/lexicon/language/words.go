package language

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/ulikunitz/xz"

	"github.com/emend-ocr/emend/internal/lexicon/hunspell"
	"github.com/emend-ocr/emend/internal/typelist"
)

func readHunspell(to *material, s *Source, files [][]byte) error {
	d, err := hunspell.Read(s.File+".dic", files[0], files[1], s.Without...)
	if err == nil {
		to.addDictionary(d, s)
	}
	return err
}

var errDamaged = errors.New("the file is not in the format that its row names")

// readSimplemma reads a list of forms with their lemmas.
func readSimplemma(to *material, s *Source, files [][]byte) error {
	stream, err := xz.NewReader(bytes.NewReader(files[0]))
	if err != nil {
		return err
	}
	to.lemmas = map[string][]string{}
	err = eachLemma(bufio.NewReader(stream), func(form, lemma string) {
		if form = s.Respell.Apply(form); form != "" {
			to.lemmas[lemma] = append(to.lemmas[lemma], form)
		}
	})
	if err != nil {
		return err
	}
	d, err := hunspell.FromLemmas(to.lemmas, s.Compounds)
	if err == nil {
		to.addDictionary(d, s)
	}
	return err
}

// eachLemma reads simplemma's records. A form is the start of the one before and some more bytes. Then one
// byte says that its lemma is the one before, or is spelt out, or how many bytes of the form to replace by others.
func eachLemma(r *bufio.Reader, visit func(form, lemma string)) error {
	const header, sameLemma, speltOut = "SMFC1\x00", 254, 255
	var failed bool
	number := func(most int) int {
		n, err := binary.ReadUvarint(r)
		if failed = failed || err != nil || n > uint64(most); failed {
			return 0
		}
		return int(n)
	}
	extend := func(start []byte) []byte {
		n := number(16 * typelist.MaxTokenBytes)
		start = slices.Grow(start, n)[:len(start)+n]
		_, err := io.ReadFull(r, start[len(start)-n:])
		failed = failed || err != nil
		return start
	}
	if start, _ := r.Peek(len(header)); string(start) != header {
		return errDamaged
	}
	_, _ = r.Discard(len(header))
	var form []byte
	var lemma string
	for left := number(1 << 30); left > 0 && !failed; left-- {
		form = extend(form[:number(len(form))])
		switch how, err := r.ReadByte(); {
		case err != nil, how < sameLemma && int(how) > len(form):
			failed = true
		case how == speltOut:
			lemma = string(extend(nil))
		case how != sameLemma:
			lemma = string(extend(slices.Clone(form[:len(form)-int(how)])))
		}
		visit(strings.ToValidUTF8(string(form), ""), lemma)
	}
	if failed {
		return errDamaged
	}
	return nil
}
