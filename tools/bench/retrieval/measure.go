package main

import (
	"bufio"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/emend-ocr/emend/internal/anagram"
)

const distance = 2

// result counts each pair twice, once from either side.
type result struct {
	index, search time.Duration
	pairs         int
}

func (r result) seconds() float64 { return (r.index + r.search).Seconds() }

// measureIndex also returns each type's neighbours, in order.
func measureIndex(types []string) (r result, near [][]int32) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	began := time.Now()
	searcher := anagram.NewIndex(types, anagram.Limits{Distance: distance}).NewSearcher()
	r.index = time.Since(began)
	for id, typ := range types {
		began = time.Now()
		matches := searcher.Within(typ)
		r.search += time.Since(began)
		var ids []int32
		for _, m := range matches {
			if int(m.ID) != id {
				ids = append(ids, m.ID)
			}
		}
		slices.Sort(ids)
		near, r.pairs = append(near, ids), r.pairs+len(ids)
	}
	return r, near
}

func measurePeer(ctx context.Context, name string, types []string, near [][]int32) (result, error) {
	cache, err := os.UserCacheDir()
	if err != nil {
		return result{}, err
	}
	cmd := exec.CommandContext(ctx, "cargo", "run", "--quiet", "--release", "--locked", "--manifest-path", "tools/bench/retrieval/peers/Cargo.toml",
		"--target-dir", filepath.Join(cache, "emend-peers"), name)
	var messages strings.Builder
	cmd.Stdin, cmd.Stderr = strings.NewReader(strings.Join(types, "\n")), &messages
	out, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		return result{}, err
	}
	r, err := readPeer(bufio.NewReader(out), types, near)
	if err = errors.Join(err, out.Close(), cmd.Wait()); err != nil {
		return r, fmt.Errorf("%w\n%s", err, &messages)
	}
	return r, nil
}

// readPeer counts the pairs that are within the distance, for which a swap is two edits. One that Emend lacks is an error.
func readPeer(in io.Reader, types []string, near [][]int32) (r result, _ error) {
	for id, typ := range types {
		var n uint32
		if err := binary.Read(in, binary.LittleEndian, &n); err != nil {
			return r, err
		}
		found := make([]int32, n)
		if err := binary.Read(in, binary.LittleEndian, found); err != nil {
			return r, err
		}
		slices.Sort(found)
		for _, other := range slices.Compact(found) {
			if _, known := slices.BinarySearch(near[id], other); known {
				r.pairs++
			} else if int(other) != id && anagram.Distance(typ, types[other], distance) <= distance {
				return r, fmt.Errorf("the anagram index missed %q for %q", types[other], typ)
			}
		}
	}
	var milliseconds [2]uint32
	err := binary.Read(in, binary.LittleEndian, &milliseconds)
	r.index, r.search = time.Duration(milliseconds[0])*time.Millisecond, time.Duration(milliseconds[1])*time.Millisecond
	return r, err
}
