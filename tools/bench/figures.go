package main

import (
	"slices"

	"github.com/emend-ocr/emend/tools/internal/markdown"
)

var sprintf = markdown.Sprintf

func median[T any](items []T, figure func(T) float64) float64 {
	figures := make([]float64, len(items))
	for i, item := range items {
		figures[i] = figure(item)
	}
	slices.Sort(figures)
	return (figures[(len(figures)-1)/2] + figures[len(figures)/2]) / 2
}

func itself(figure float64) float64 { return figure }

func duration(seconds float64) string {
	switch {
	case seconds >= 2*3600:
		return sprintf("%.0f h", seconds/3600)
	case seconds >= 100:
		return sprintf("%.0f s", seconds)
	case seconds >= 10:
		return sprintf("%.1f s", seconds)
	}
	return sprintf("%.2f s", seconds)
}

func size(bytes float64) string {
	switch {
	case bytes == 0:
		return "not measured"
	case bytes >= 1e11:
		return sprintf("%.0f GB", bytes/1e9)
	case bytes >= 1e9:
		return sprintf("%.2f GB", bytes/1e9)
	}
	return sprintf("%.0f MB", bytes/1e6)
}

func sameOrNot(same bool) string {
	if same {
		return "the same bytes"
	}
	return "different"
}
