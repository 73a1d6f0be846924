//go:build !wasm

package browser

import (
	"context"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// patience bounds every wait. Only a failing test waits this long.
const patience = 90 * time.Second

// Page is one tab. Its methods take CSS selectors, wait for what they need, and fail the test themselves.
type Page struct {
	t        T
	browser  *Browser
	ctx      context.Context
	origin   string
	settings settings
	tappedAt point

	mu     sync.Mutex
	faults []string
}

// Open loads a path of the browser's own server, or a whole URL, in a tab with storage of its own.
// The test fails on any console error, and on any request to another host.
func (b *Browser) Open(t T, address string, options ...Option) *Page {
	t.Helper()
	if strings.HasPrefix(address, "/") {
		address = b.URL() + address
	}
	scheme, rest, _ := strings.Cut(address, "://")
	host, _, _ := strings.Cut(rest, "/")
	p := &Page{t: t, browser: b, origin: scheme + "://" + host}
	p.settings = settings{width: 1280, height: 800, language: "en-US"}
	for _, option := range options {
		option(&p.settings)
	}
	p.attach(b.ctx, chromedp.WithNewBrowserContext())
	p.Go(address)
	return p
}

// NewTab opens a second tab that shares this one's storage.
func (p *Page) NewTab(path string) *Page {
	p.t.Helper()
	tab := &Page{t: p.t, browser: p.browser, origin: p.origin, settings: p.settings}
	tab.attach(p.ctx)
	tab.Go(path)
	return tab
}

// Close closes the tab before the test ends.
func (p *Page) Close() {
	p.t.Helper()
	Send(p, page.Close, struct{}{})
}

func (p *Page) attach(parent context.Context, options ...chromedp.ContextOption) {
	p.t.Helper()
	ctx, closeTab := chromedp.NewContext(parent, append(options, chromedp.WithListener(p.observe))...)
	p.ctx = ctx
	p.t.Cleanup(func() {
		for _, fault := range p.seenFaults() {
			p.t.Errorf("%s", fault)
		}
		closeTab()
	})
	p.check("opening a tab", chromedp.Do(ctx))

	scripts := slices.Clone(p.settings.scripts)
	if !p.settings.serviceWorker {
		scripts = append(scripts, "delete Navigator.prototype.serviceWorker")
	}
	for _, source := range scripts {
		Send(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: source})
	}
	Send(p, emulation.SetUserAgentOverride, emulation.SetUserAgentOverrideParams{AcceptLanguage: p.settings.language})
	Send(p, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	Send(p, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: p.settings.touch})
	p.Resize(p.settings.width, p.settings.height)
	p.SetDark(p.settings.dark)
	if p.settings.slow {
		Send(p, network.EmulateNetworkConditionsByRule, network.EmulateNetworkConditionsByRuleParams{
			MatchedNetworkConditions: []*network.Conditions{{Latency: 150, DownloadThroughput: 1.6e6 / 8, UploadThroughput: -1}},
		})
		Send(p, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: 4})
	}
}

func (p *Page) observe(event any) {
	switch event := event.(type) {
	case *runtime.EventConsoleAPICalled:
		var words []string
		for _, arg := range event.Args {
			words = append(words, string(arg.Value)+arg.Description)
		}
		// Go's runtime writes a panic with console.log.
		text := strings.Join(words, " ")
		if event.Type == "error" || event.Type == "assert" || strings.Contains(text, "panic") ||
			strings.Contains(text, "goroutine ") || strings.Contains(text, "fatal error") {
			p.fault("console error: " + text)
		}
	case *runtime.EventExceptionThrown:
		text := event.ExceptionDetails.Text
		if thrown := event.ExceptionDetails.Exception; thrown != nil {
			text += " " + thrown.Description
		}
		p.fault("exception: " + text)
	case *log.EventEntryAdded:
		if event.Entry.Level == "error" {
			p.fault("console error: " + event.Entry.Text + " " + event.Entry.URL)
		}
	case *network.EventRequestWillBeSent:
		address := strings.TrimPrefix(event.Request.URL, "blob:")
		if to, err := url.Parse(address); err == nil && to.Host != "" && !strings.HasPrefix(address, p.origin+"/") {
			p.fault("request to another host: " + address)
		}
	}
}

func (p *Page) fault(text string) {
	if slices.ContainsFunc(p.settings.allowed, func(allowed string) bool { return strings.Contains(text, allowed) }) {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.faults = append(p.faults, text)
}

func (p *Page) seenFaults() []string {
	p.mu.Lock()
	defer p.mu.Unlock()
	return slices.Clone(p.faults)
}

func (p *Page) check(doing string, err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatalf("%s: %v", doing, err)
	}
}

// Context is the tab's chromedp context, for what the harness has no helper for.
func (p *Page) Context() context.Context { return p.ctx }

// Send runs one DevTools command in the tab.
func Send[Params, Result any](p *Page, command cdp.Command[Params, Result], params Params) Result {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	result, err := chromedp.Call(ctx, command, params)
	p.check(command.Method, err)
	return result
}

// Go enters a path or URL in the address bar, and waits for the app.
func (p *Page) Go(address string) {
	p.t.Helper()
	if strings.HasPrefix(address, "/") {
		address = p.origin + address
	}
	p.Run("window.stale = true")
	result := Send(p, page.Navigate, page.NavigateParams{URL: address})
	if result.ErrorText != "" {
		p.t.Fatalf("loading %s: %s", address, result.ErrorText)
	}
	if sameDocument := result.LoaderID == ""; sameDocument {
		p.Run("delete window.stale")
	}
	p.waitForApp()
}

// Reload loads the page again, and waits for the app.
func (p *Page) Reload() {
	p.t.Helper()
	// A read queues behind the writes of files, which take less time than any person needs to reload.
	p.Run(`await window.keptFiles?.get(["none"])`)
	p.AwaitLoad(func() { Send(p, page.Reload, page.ReloadParams{}) })
}

// AwaitLoad runs something that makes the page load anew, and waits for the app.
func (p *Page) AwaitLoad(cause func()) {
	p.t.Helper()
	p.Run("window.stale = true")
	cause()
	p.waitForApp()
}

func (p *Page) waitForApp() {
	p.t.Helper()
	p.WaitFor(fmt.Sprintf("!window.stale && (%t || document.documentElement.dataset.state === 'ready')",
		p.settings.mayNotStart))
	p.Settle()
}

// Resize changes the viewport.
func (p *Page) Resize(width, height int) {
	p.t.Helper()
	p.settings.width, p.settings.height = width, height
	Send(p, emulation.SetDeviceMetricsOverride, emulation.SetDeviceMetricsOverrideParams{
		Width: int64(width), Height: int64(height), DeviceScaleFactor: 1, Mobile: p.settings.touch,
	})
}

// SetDark changes the preferred colour scheme.
func (p *Page) SetDark(dark bool) {
	p.t.Helper()
	scheme := &emulation.MediaFeature{Name: "prefers-color-scheme", Value: "light"}
	if dark {
		scheme.Value = "dark"
	}
	Send(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{scheme}})
}
