package boost

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"sync"
)

// Choice is one training example.
type Choice struct {
	Rows  [][]float32 // leaving first, then the alternatives
	Right int         // the index of the right row, or -1 if none is right
}

// Params steer training.
type Params struct {
	Trees int
	Rate  float32
	// Without lists features that the trees may not use.
	Without []int
	// Monotone makes an alternative's score rise (+1) or fall (-1) with a feature.
	// Such knowledge carries over to corpora unlike those trained on.
	Monotone map[int]int
}

// Train fits a chooser by Newton boosting of the softmax loss.
func Train(ctx context.Context, choices []Choice, p Params) (*Chooser, error) {
	var leaveRows, changeRows [][]float32
	for _, c := range choices {
		leaveRows, changeRows = append(leaveRows, c.Rows[0]), append(changeRows, c.Rows[1:]...)
	}
	leave, change := newGrower(leaveRows, p, nil, 1), newGrower(changeRows, p, p.Monotone, 2)
	chooser := &Chooser{}
	for range p.Trees {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		setGradients(choices, leave, change)
		var wg sync.WaitGroup
		wg.Go(func() { chooser.Leave = append(chooser.Leave, leave.grow()) })
		chooser.Change = append(chooser.Change, change.grow())
		wg.Wait()
	}
	return chooser, nil
}

func setGradients(choices []Choice, leave, change *grower) {
	var p []float32
	at := 0
	for i, c := range choices {
		n := len(c.Rows) - 1
		p = append(append(p[:0], leave.score[i]), change.score[at:at+n]...)
		Softmax(p)
		for k, pk := range p {
			s := sums{pk, max(pk*(1-pk), 1e-4)}
			if k == c.Right {
				s.gradient--
			}
			if k == 0 {
				leave.slope[i] = s
			} else {
				change.slope[at+k-1] = s
			}
		}
		at += n
	}
}

type sums struct{ gradient, hessian float32 }

const (
	ridge        = 10
	minHessian   = 4
	maxStep      = 2
	featureShare = 0.4
	// Rows with a slope below easy are sampled in proportion to it and weighted
	// up. Most rows soon are, which makes training several times faster.
	easy = 1
)

func (s sums) step() float32 { return -s.gradient / (s.hessian + ridge) }

// gain is the fall in loss when a leaf takes the given value.
func (s sums) gain(value float32) float32 {
	return -value * (2*s.gradient + (s.hessian+ridge)*value)
}

// grower grows the trees of one forest.
type grower struct {
	*binned
	score    []float32
	slope    []sums
	rate     float32
	usable   []int
	monotone [MaxFeatures]int
	random   *rand.Rand

	features []int
	tree     tree
	bin      [leaves]uint8
	sample   []sampled
}

type sampled struct {
	row int32
	sums
}

type histogram [][bins]sums

func newGrower(rows [][]float32, p Params, monotone map[int]int, seed uint64) *grower {
	g := &grower{
		binned: newBinned(rows), score: make([]float32, len(rows)), slope: make([]sums, len(rows)),
		rate: p.Rate, random: rand.New(rand.NewPCG(seed, seed)),
	}
	for f, edges := range g.edges {
		if g.monotone[f] = monotone[f]; len(edges) > 0 && !slices.Contains(p.Without, f) {
			g.usable = append(g.usable, f)
		}
	}
	return g
}

func (g *grower) grow() tree {
	g.random.Shuffle(len(g.usable), func(i, j int) { g.usable[i], g.usable[j] = g.usable[j], g.usable[i] })
	g.features = slices.Sorted(slices.Values(g.usable[:int(math.Ceil(featureShare*float64(len(g.usable))))]))
	g.sample = g.sample[:0]
	var total sums
	for i, s := range g.slope {
		if p := min((max(s.gradient, -s.gradient)+s.hessian)/easy, 1); g.random.Float32() < p {
			s = sums{s.gradient / p, s.hessian / p}
			g.sample = append(g.sample, sampled{int32(i), s})
			total = sums{total.gradient + s.gradient, total.hessian + s.hessian}
		}
	}
	g.tree = tree{}
	g.split(1, g.sample, total, g.histogramOf(g.sample), -maxStep, maxStep)
	for i := range g.score {
		row, node := g.row(i), uint(1)
		for range depth {
			var right uint
			if row[g.tree.feature[node%leaves]] > g.bin[node%leaves] {
				right = 1
			}
			node = 2*node + right
		}
		g.score[i] += g.tree.value[node%leaves]
	}
	return g.tree
}

func (g *grower) histogramOf(rows []sampled) histogram {
	h := make(histogram, len(g.features))
	for _, s := range rows {
		row := g.row(int(s.row))
		for k, f := range g.features {
			cell := &h[k][row[f]%bins]
			cell.gradient += s.gradient
			cell.hessian += s.hessian
		}
	}
	return h
}

// split builds the subtree at node, whose values must lie between low and high.
func (g *grower) split(node int, rows []sampled, total sums, h histogram, low, high float32) {
	value := min(max(total.step(), low), high)
	if node >= leaves {
		g.tree.value[node-leaves] = value * g.rate
		return
	}
	feature, bin, left := g.bestSplit(total, h, low, high)
	if feature < 0 {
		g.tree.threshold[node], g.bin[node] = math.MaxFloat32, bins
		g.split(2*node, nil, total, nil, low, high)
		return
	}
	g.tree.feature[node], g.tree.threshold[node], g.bin[node] = uint8(feature), g.edges[feature][bin], uint8(bin)
	cut := 0
	for i, s := range rows {
		if int(g.row(int(s.row))[feature]) <= bin {
			rows[i], rows[cut] = rows[cut], s
			cut++
		}
	}
	var leftH, rightH histogram
	if 2*node < leaves && 2*cut < len(rows) {
		leftH = g.histogramOf(rows[:cut])
		rightH = h.less(leftH)
	} else if 2*node < leaves {
		rightH = g.histogramOf(rows[cut:])
		leftH = h.less(rightH)
	}
	right := sums{total.gradient - left.gradient, total.hessian - left.hessian}
	leftLow, leftHigh, rightLow, rightHigh := low, high, low, high
	middle := (min(max(left.step(), low), high) + min(max(right.step(), low), high)) / 2
	switch g.monotone[feature] {
	case 1:
		leftHigh, rightLow = middle, middle
	case -1:
		leftLow, rightHigh = middle, middle
	}
	g.split(2*node, rows[:cut], left, leftH, leftLow, leftHigh)
	g.split(2*node+1, rows[cut:], right, rightH, rightLow, rightHigh)
}

func (g *grower) bestSplit(total sums, h histogram, low, high float32) (feature, bin int, left sums) {
	feature = -1
	best := total.gain(min(max(total.step(), low), high)) + 1e-3
	for k := range h {
		f := g.features[k]
		var l sums
		for b := range g.edges[f] {
			l = sums{l.gradient + h[k][b].gradient, l.hessian + h[k][b].hessian}
			r := sums{total.gradient - l.gradient, total.hessian - l.hessian}
			if l.hessian < minHessian || r.hessian < minHessian {
				continue
			}
			lv, rv := min(max(l.step(), low), high), min(max(r.step(), low), high)
			if gain := l.gain(lv) + r.gain(rv); gain > best && float32(g.monotone[f])*(rv-lv) >= 0 {
				best, feature, bin, left = gain, f, b, l
			}
		}
	}
	return feature, bin, left
}

// less subtracts part from h, in place.
func (h histogram) less(part histogram) histogram {
	for k := range h {
		for b := range h[k] {
			h[k][b] = sums{h[k][b].gradient - part[k][b].gradient, h[k][b].hessian - part[k][b].hessian}
		}
	}
	return h
}
