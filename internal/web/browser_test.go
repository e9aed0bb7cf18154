package web_test

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// patience bounds a wait for the page. It is long because machines are slow, and
// costs nothing when the test passes.
const patience = 45 * time.Second

var (
	closeBrowser = func() {}
	browser      = sync.OnceValues(startBrowser)
)

func TestMain(m *testing.M) {
	code := m.Run()
	closeBrowser()
	os.Exit(code)
}

func startBrowser() (context.Context, error) {
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.DisableGPU, chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true),
		chromedp.Flag("no-proxy-server", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	if path := os.Getenv("EMEND_TEST_BROWSER"); path != "" {
		options = append(options, chromedp.ExecPath(path))
	}
	allocator, release := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, cancel := chromedp.NewContext(allocator)
	closeBrowser = func() {
		cancel()
		release()
	}
	return ctx, chromedp.Do(ctx)
}

// page is a browser window with storage of its own. A script error or a breach
// of the content security policy in it fails the test.
type page struct {
	t   *testing.T
	ctx context.Context
}

func openPage(t *testing.T, base, address string) *page {
	t.Helper()
	parent, err := browser()
	if err != nil {
		t.Fatalf("start Chromium (scripts/test installs it; EMEND_TEST_BROWSER names another): %v", err)
	}
	var mu sync.Mutex
	var faults []string
	ctx, cancel := chromedp.NewContext(parent, chromedp.WithNewBrowserContext(), chromedp.WithListener(func(event any) {
		if fault := faultIn(event); fault != "" {
			mu.Lock()
			defer mu.Unlock()
			faults = append(faults, fault)
		}
	}))
	t.Cleanup(func() {
		cancel()
		mu.Lock()
		defer mu.Unlock()
		for _, fault := range faults {
			t.Errorf("in the browser: %s", fault)
		}
	})
	p := &page{t: t, ctx: ctx}
	if err := chromedp.Do(ctx, chromedp.EmulateViewport(1280, 900), chromedp.Navigate(base+"/"+address)); err != nil {
		t.Fatal(err)
	}
	p.settle()
	return p
}

func faultIn(event any) string {
	switch e := event.(type) {
	case *runtime.EventExceptionThrown:
		details, _ := json.Marshal(e.ExceptionDetails)
		return string(details)
	case *runtime.EventConsoleAPICalled:
		arguments, _ := json.Marshal(e.Args)
		return string(arguments)
	case *log.EventEntryAdded:
		// Refusals by the API are the page's to handle.
		if e.Entry.Level == "error" && !strings.Contains(e.Entry.URL, "/v1/") {
			return e.Entry.Text + " " + e.Entry.URL
		}
	}
	return ""
}

func (p *page) do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	if err := chromedp.Do(ctx, steps...); err != nil {
		p.t.Fatalf("%v\nThe page reads:\n%s", err, p.text("body"))
	}
}

// script fills the %s verbs of JavaScript with string literals.
func script(format string, values ...string) string {
	literals := make([]any, len(values))
	for i, value := range values {
		literals[i], _ = json.Marshal(value)
	}
	return fmt.Sprintf(format, literals...)
}

func evaluate[T any](p *page, expression string) T {
	p.t.Helper()
	value, err := chromedp.Run(p.ctx, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
	if err != nil {
		p.t.Fatalf("%s: %v", expression, err)
	}
	return value
}

func (p *page) until(expression string) {
	p.t.Helper()
	for deadline := time.Now().Add(patience); !evaluate[bool](p, "Boolean("+expression+")"); time.Sleep(15 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.t.Fatalf("never true: %s\nThe page reads:\n%s", expression, p.text("body"))
		}
	}
}

// settle waits until the page has done what it was last asked.
func (p *page) settle() {
	p.t.Helper()
	evaluate[bool](p, `new Promise((resolve) => setTimeout(resolve, 0, true))`) // lets a hashchange event through
	p.until(`document.querySelector('main[aria-busy=false]') && !document.querySelector('[aria-busy=true]')`)
}

func (p *page) visit(address string) {
	p.t.Helper()
	evaluate[bool](p, script(`new Promise((resolve) => { addEventListener('hashchange', () => resolve(true)); location.hash = %s; })`, address))
	p.settle()
}

func (p *page) text(selector string) string {
	p.t.Helper()
	return evaluate[string](p, script(`document.querySelector(%s)?.innerText ?? ''`, selector))
}

func (p *page) texts(selector string) []string {
	p.t.Helper()
	return evaluate[[]string](p, script(`Array.from(document.querySelectorAll(%s), (e) => e.textContent)`, selector))
}

// see waits until an element that the selector finds shows the text.
func (p *page) see(selector, text string) {
	p.t.Helper()
	p.until(script(`[...document.querySelectorAll(%s)].some((e) => e.innerText.includes(%s))`, selector, text))
}

// find is a script that gives the first visible element with such a label, in
// the dialog if one is open.
func find(selector, label string) string {
	return script(`[...(document.querySelector('dialog[open]') ?? document).querySelectorAll(%s)].find((e) =>
		e.checkVisibility() && (e.ariaLabel ?? e.labels?.[0]?.textContent ?? e.textContent).startsWith(%s))`, selector, label)
}

func (p *page) click(label string) {
	p.t.Helper()
	element := find("button, a, summary, [type=checkbox]", label)
	// Lines that are still loading can move the element from under the pointer. Such a click is swallowed, and made again.
	for attempt := 0; ; attempt++ {
		p.until(element)
		evaluate[bool](p, `(window.missed = true, addEventListener('click', (event) => {
			window.missed = !`+element+`?.contains(event.target);
			if (window.missed) event.preventDefault(), event.stopPropagation();
		}, {capture: true, once: true})) ?? true`)
		p.do(chromedp.Click(chromedp.JSPath(element)))
		if !evaluate[bool](p, "Boolean(window.missed)") {
			break
		} else if attempt == 3 {
			p.t.Fatalf("%q does not keep still", label)
		}
	}
	p.settle()
}

// fill replaces the text of a labelled field by typing.
func (p *page) fill(label, text string) {
	p.t.Helper()
	element := find("input", label)
	p.until(element)
	evaluate[bool](p, element+".select() ?? "+element+".focus() ?? true")
	p.press(text)
}

func (p *page) choose(label, value string) {
	p.t.Helper()
	evaluate[bool](p, "Object.assign("+find("select", label)+script(`, {value: %s}).dispatchEvent(new Event('change', {bubbles: true}))`, value))
	p.settle()
}

func (p *page) press(keys string) {
	p.t.Helper()
	p.do(chromedp.KeyEvent(keys))
	p.settle()
}

// drop drags files or folders from the disk onto an element.
func (p *page) drop(selector string, paths ...string) {
	p.t.Helper()
	box := evaluate[struct{ X, Y float64 }](p, script(`document.querySelector(%s).getBoundingClientRect().toJSON()`, selector))
	for _, kind := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		_, err := chromedp.Call(p.ctx, input.DispatchDragEvent, input.DispatchDragEventParams{
			Type: kind, X: box.X + 10, Y: box.Y + 10,
			Data: &input.DragData{Items: []*input.DragDataItem{}, Files: paths, DragOperationsMask: 1},
		})
		if err != nil {
			p.t.Fatal(err)
		}
	}
}

// download clicks a button, and returns the content of the one file that it saves.
func (p *page) download(label string) string {
	p.t.Helper()
	dir := p.t.TempDir()
	_, err := chromedp.CallBrowser(p.ctx, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior: "allow", DownloadPath: dir, BrowserContextID: chromedp.FromContext(p.ctx).BrowserContextID,
	})
	if err != nil {
		p.t.Fatal(err)
	}
	p.click(label)
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(15 * time.Millisecond) {
		files, _ := os.ReadDir(dir)
		if len(files) != 1 || strings.HasPrefix(files[0].Name(), ".") || strings.HasSuffix(files[0].Name(), ".crdownload") {
			continue
		}
		if data, err := os.ReadFile(filepath.Join(dir, files[0].Name())); err == nil && len(data) > 0 {
			return string(data)
		}
	}
	p.t.Fatalf("%q saved no file", label)
	return ""
}
