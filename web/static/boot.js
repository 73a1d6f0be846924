// Loads the page's programs, and offers them (as window.satdoku) the few things that are simpler in JavaScript.
"use strict";
(() => {
  const root = document.documentElement;
  const { base, version, release, wasmSize, playSize } = root.dataset;
  const asset = (name) => `${base}${name}?v=${version}`;
  const firstPaint = document.body.firstElementChild;
  const part = (id) => firstPaint.querySelector(`#${id}`);
  const loading = firstPaint.querySelector("main");
  const bar = part("loading-bar");
  const { firstBoard } = window; // missing if its script did not load, which only costs the wait
  const languageKey = "satdoku.language";

  // Play is a program of its own, so that a player fetches nothing else first. The other starts when it is wanted.
  const play = { file: "play.wasm", worker: "play-worker.wasm", size: playSize, letters: [] };
  const others = { file: "app.wasm", worker: "worker.wasm", size: wasmSize, letters: [] };
  const programHere = () => location.pathname.replace(/index\.html$/, "").replace(/\/?$/, "/") === base ? play : others;

  // go-app lists localStorage as it starts, and dies where merely naming it throws.
  function standInForBlockedStorage() {
    try {
      void localStorage.length;
    } catch (blocked) {
      const refuse = () => { throw blocked; };
      const value = { length: 0, key: refuse, getItem: refuse, setItem: refuse, removeItem: refuse };
      Object.defineProperty(window, "localStorage", { value, configurable: true });
    }
  }

  // go-app, as it starts, deletes every key on the origin that looks like an expired state of its own.
  // This returns the function that lifts the guard.
  function guardOtherAppsKeys() {
    const { removeItem } = Storage.prototype;
    Storage.prototype.removeItem = function (key) {
      if (String(key).startsWith("satdoku.")) removeItem.call(this, key);
    };
    return () => { Storage.prototype.removeItem = removeItem; };
  }

  // go-app parses the address as it starts, and dies on a percent sign that escapes nothing.
  function escapeStrayPercents() {
    const mended = location.href.replace(/%(?![0-9a-f]{2})/gi, "%25");
    if (mended !== location.href) history.replaceState(null, "", mended);
  }

  function languages() {
    try {
      return [localStorage.getItem(languageKey) ?? "", ...navigator.languages];
    } catch {
      return [...navigator.languages];
    }
  }

  function rememberLanguage(tag) {
    window.satdoku.languages = [tag];
    try {
      localStorage.setItem(languageKey, tag);
    } catch {
      // The choice then lasts for this visit.
    }
  }

  function translateFirstPaint() {
    if (!/^zh/i.test(languages().find((tag) => /^(en|zh)(-|$)/i.test(tag)) ?? "")) return;
    root.lang = "zh-Hans";
    for (const element of document.querySelectorAll("[data-zh]")) element.textContent = element.dataset.zh;
  }

  // Each program has a frame, and the document holds one at a time. This reports whether another program's has left.
  let shown = firstPaint;
  function show(frame) {
    const before = shown;
    if (frame === before) return false;
    before.replaceWith(shown = frame);
    if (root.dataset.state === "failed") root.dataset.state = "ready";
    return before !== firstPaint;
  }

  function fail(reason, error) {
    show(firstPaint);
    firstBoard?.remove();
    loading.hidden = false;
    part("loading-now").hidden = true;
    part("loading-failed").hidden = false;
    part(`failed-${reason}`).hidden = false;
    part("failed-detail").textContent = error?.message ?? "";
    part("loading-retry").onclick = () => location.reload();
    root.dataset.state = "failed";
  }

  // A damaged copy of the site would fail at every reload. Offline, dropping it could only make things worse.
  async function dropStoredCopy() {
    if (navigator.onLine) await self.caches?.delete(`satdoku ${base} ${version}`).catch(() => {});
  }

  async function failToStart(reason, error) {
    const unreachable = reason === "download" && (error instanceof TypeError || error?.name === "NetworkError"); // the second is WebKit's
    if (!unreachable) {
      await dropStoredCopy();
      fetch(asset("wasm_exec.js"), { cache: "reload" }).catch(() => {}); // renews the HTTP cache's copy
    }
    fail(reason, error);
  }

  // A program that was fetched while it was half uploaded stays in the caches, so a second try goes past them.
  async function compile(name, onBytes) {
    try {
      return await fetchAndCompile(name, "default", onBytes);
    } catch (error) {
      if (!(error instanceof WebAssembly.CompileError)) throw error;
      await dropStoredCopy();
      return fetchAndCompile(name, "reload", onBytes);
    }
  }

  // The wrapped response has the right type whatever a static server calls a .wasm file.
  async function fetchAndCompile(name, cache, onBytes) {
    const response = await fetch(asset(name), { cache });
    if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
    let received = 0;
    // Counting takes the bytes through the main thread, so only a download with a progress bar is counted.
    const counted = !onBytes ? response.body : response.body.pipeThrough(new TransformStream({
      transform(chunk, stream) {
        onBytes(received += chunk.length);
        stream.enqueue(chunk);
      },
    }));
    return WebAssembly.compileStreaming(new Response(counted, { headers: { "Content-Type": "application/wasm" } }));
  }

  function showProgress(done) {
    bar.setAttribute("aria-valuenow", Math.floor(100 * done));
    bar.style.setProperty("--done", done);
  }

  const workerModules = {};
  function compiledWorker(file) {
    return workerModules[file] ??= compile(file).catch((error) => {
      delete workerModules[file]; // so that the next worker tries again
      throw error;
    });
  }

  // The workers of one program share its compiled module, so a restart or a pool costs little.
  function startWorker(file) {
    const worker = new Worker(asset("worker.js"));
    const unavailable = (error) => worker.dispatchEvent(new MessageEvent("message", {
      data: { kind: "unavailable", problem: error.message ?? "" },
    }));
    worker.onerror = (event) => {
      event.preventDefault(); // it is handled, and WebKit also raises it for a worker that is loading as the page is left
      unavailable(event);
    };
    compiledWorker(file).then((module) => worker.postMessage({ module }), unavailable);
    return worker;
  }

  async function copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      // Pages served over plain HTTP have only the old way.
      const fill = (event) => {
        event.clipboardData.setData("text/plain", text);
        event.preventDefault();
      };
      document.addEventListener("copy", fill);
      const copied = document.execCommand("copy");
      document.removeEventListener("copy", fill);
      return copied;
    }
  }

  let registration;
  let updating = false;

  // A new version waits until the user takes it, so a running page never mixes the files of two.
  async function workOffline(offerUpdate) {
    const service = navigator.serviceWorker;
    let controlled = Boolean(service.controller);
    service.controller?.postMessage("started");
    service.addEventListener("controllerchange", () => {
      if (updating) location.reload();
      else if (controlled) offerUpdate(); // another tab took the new version
      controlled = true;
    });
    registration = await service.register(`${base}service-worker.js`, { updateViaCache: "none" });
    const offerIfWaiting = () => registration.waiting && registration.active && service.controller && offerUpdate();
    const watchInstall = () => registration.installing?.addEventListener("statechange", offerIfWaiting);
    registration.addEventListener("updatefound", watchInstall);
    watchInstall();
    offerIfWaiting();
    document.addEventListener("visibilitychange", () => document.hidden || registration.update().catch(() => {}));
  }

  function applyUpdate() {
    updating = true;
    if (registration?.waiting) registration.waiting.postMessage("take over");
    else location.reload();
  }

  // Without a service worker (plain HTTP, some private modes) the rest waits in the HTTP cache, since the host may have
  // another version by the time that it is wanted. Until then the line is left to what the user asks for.
  function fetchTheRestLater() {
    setTimeout(async () => {
      for (const { file, worker } of [play, others].filter((program) => !program.started)) {
        for (const name of [file, worker]) await fetch(asset(name)).then((response) => response.blob()).catch(() => {});
      }
    }, 20_000);
  }

  let liftGuard;
  const updateOffers = [];
  let updateWaits = false;

  function offerUpdate() {
    updateWaits = true;
    for (const offer of updateOffers) offer();
  }

  function ready(offer) {
    liftGuard?.();
    liftGuard = undefined;
    if (updateWaits) offer();
    if (updateOffers.push(offer) > 1) return;
    firstBoard?.remove();
    root.dataset.state = "ready";
    // A first service worker fetches every file, so it waits until this page has its own.
    const fetched = navigator.serviceWorker?.controller ? Promise.resolve() : compiledWorker(first.worker).catch(() => {});
    fetched.then(() => workOffline(offerUpdate)).catch(fetchTheRestLater);
  }

  async function start(program) {
    if (program.started) return;
    if (typeof WebAssembly !== "object") return fail("unsupported");
    program.started = true;
    let go, instance;
    try {
      go = new Go();
      // The worker is asked for only as the page's last bytes come, to leave the page the line. Its failure is reported at its first use.
      const fetchWorker = () => compiledWorker(program.worker).catch(() => {});
      let asked = false;
      const module = await compile(program.file, program === first && ((received) => {
        showProgress(Math.min(1, received / program.size));
        if (!asked && received > 0.97 * program.size) asked = fetchWorker();
      }));
      if (!asked) fetchWorker();
      instance = await WebAssembly.instantiate(module, go.importObject);
    } catch (error) {
      program.started = false;
      return failToStart("download", error);
    }
    escapeStrayPercents();
    liftGuard ??= guardOtherAppsKeys();
    const crashed = (error) => (root.dataset.state === "ready" ? fail : failToStart)("crash", error);
    // go-app puts its frame in place of the body's first element. One that is not to be shown yet waits outside.
    document.body.prepend(document.createElement("div"));
    go.run(instance).then(() => crashed(), crashed);
    if (document.body.firstElementChild !== shown) document.body.firstElementChild.remove();
  }

  // Both programs look at the address and for letters, once the one that has moved has had the time to post any.
  function moved() {
    queueMicrotask(() => dispatchEvent(new Event("satdoku-moved")));
    start(programHere());
  }

  // The mailbox of a route takes messages as a worker does, and keeps them until the route's program collects them.
  const mailbox = (route) => ({
    postMessage(letter) {
      const program = route === "" ? play : others;
      program.letters.push(letter);
      start(program);
      moved();
    },
  });
  const collect = (forPlay) => (forPlay ? play : others).letters.splice(0);

  const first = programHere();
  standInForBlockedStorage();
  translateFirstPaint();
  firstBoard?.show(loading, bar);
  window.satdoku = {
    version: release, icon: asset("icon.svg"), languages: languages(),
    rememberLanguage, startWorker, copy, ready, applyUpdate, show, moved, mailbox, collect,
    takeFirstPuzzle: () => firstBoard?.take(),
  };
  addEventListener("popstate", () => updateOffers.length > 0 && moved()); // until then the first program has yet to look
  start(first);
})();
