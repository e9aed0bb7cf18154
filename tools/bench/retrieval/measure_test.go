package main

import (
	"bytes"
	"encoding/binary"
	"testing"
)

func TestRecallCountsOnlyTruePairsAndEachOnce(t *testing.T) {
	types := []string{"harbour", "the", "tho", "tlie"}
	own, near := measureIndex(types)
	answers, err := binary.Append(nil, binary.LittleEndian, []uint32{1, 1, 3, 1, 2, 2, 0, 1, 1, 500, 1500})
	if err != nil {
		t.Fatal(err)
	}
	if r, err := readPeer(bytes.NewReader(answers), types, near); err != nil || own.pairs != 4 || r.pairs != 2 || r.seconds() != 2 {
		t.Errorf("got %+v of %d pairs, %v", r, own.pairs, err)
	}
	near[3] = nil
	if _, err := readPeer(bytes.NewReader(answers), types, near); err == nil {
		t.Error("a pair that the index missed goes unnoticed")
	}
}
