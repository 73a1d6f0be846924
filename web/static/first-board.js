// Shows a new player a puzzle while the wasm loads, and takes digits in it until Play takes it over.
"use strict";
window.firstBoard = (() => {
  const view = document.getElementById("first-board");
  const tabKey = "satdoku.first";
  const side = 9;
  const blank = ".";
  const steps = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };
  const cells = [];
  const listening = new AbortController();
  let game; // givens, solution and entries, as 81 characters each, and the milliseconds played
  let since; // when the clock last started, if it runs
  let selected = -1;

  function ifStorageWorks(use) {
    try {
      return use();
    } catch {
      return undefined;
    }
  }

  const hasPlayed = () => ifStorageWorks(() => Object.keys(localStorage).some((key) => /^satdoku\.(game\.|settings)/.test(key)));

  // A reload before the wasm has come keeps the puzzle, the digits written in it and the time.
  function kept() {
    const text = ifStorageWorks(() => sessionStorage.getItem(tabKey)) ?? "";
    return /^[.1-9]{81}:[1-9]{81}:[.1-9]{81}(:\d{1,12})?$/.test(text) ? parse(text) : undefined;
  }

  // keep adds the time played. As in Play, the clock stands while the tab is out of sight.
  function keep() {
    const now = Math.round(performance.now());
    game.played += now - (since ?? now);
    since = document.hidden ? undefined : now;
    ifStorageWorks(() => sessionStorage.setItem(tabKey, [game.givens, game.solution, game.entries, game.played].join(":")));
  }

  function parse(text) {
    const [givens, solution, entries = givens, played = 0] = text.split(":");
    return { givens, solution, entries, played: Number(played) };
  }

  // A player who has a game or a link of their own gets none.
  function choose() {
    if (location.hash) return undefined;
    const earlier = kept();
    if (earlier && earlier.entries !== earlier.givens) return earlier;
    if (hasPlayed()) return undefined;
    const puzzles = view.dataset.puzzles.split(" ");
    return earlier ?? parse(puzzles[Math.floor(Math.random() * puzzles.length)]);
  }

  const add = (parent, tag, className) => parent.appendChild(Object.assign(document.createElement(tag), { className }));

  function draw() {
    cells.forEach((cell, at) => {
      cell.firstChild.textContent = game.entries[at].replace(blank, "");
      cell.classList.toggle("selected", at === selected);
    });
  }

  function select(at) {
    selected = at;
    draw();
  }

  // Writing a cell's digit again erases it.
  function write(digit) {
    if (game.givens[selected] !== blank) return;
    const { entries } = game;
    game.entries = entries.slice(0, selected) + (entries[selected] === digit ? blank : digit) + entries.slice(selected + 1);
    keep();
    draw();
  }

  function press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (/^[1-9]$/.test(event.key)) write(event.key);
    if (["Backspace", "Delete", "0"].includes(event.key)) write(blank);
    if (event.key in steps) {
      event.preventDefault();
      const [down, right] = steps[event.key];
      const wrap = (place) => (place + side) % side;
      select(selected < 0 ? 0 : wrap(Math.floor(selected / side) + down) * side + wrap(selected % side + right));
    }
  }

  function build() {
    const on = (target, event, react) => target.addEventListener(event, react, { signal: listening.signal });
    for (let row = 0; row < side; row++) {
      const line = add(view.querySelector(".board-cells"), "div", "board-row");
      for (let at = row * side; at < (row + 1) * side; at++) {
        cells[at] = add(line, "div", game.givens[at] === blank ? "board-cell" : "board-cell given");
        add(cells[at], "span", "board-digit");
        on(cells[at], "pointerdown", () => select(at));
      }
    }
    for (const digit of "123456789") {
      const key = add(view.querySelector(".play-keypad"), "button", "play-key");
      add(key, "span", "").textContent = digit;
      add(key, "small", "");
      on(key, "click", () => write(digit));
    }
    on(window, "keydown", press);
    on(window, "pagehide", keep);
    on(document, "visibilitychange", keep);
    for (const part of view.querySelectorAll(".board-cells, .play-keypad")) part.dataset.repeats = true;
  }

  // show puts the board in place of the loading screen, whose progress bar it takes in.
  function show(loading, bar) {
    const atPlay = location.pathname.replace(/index\.html$/, "").replace(/\/?$/, "/") === document.documentElement.dataset.base;
    game = atPlay ? choose() : undefined;
    if (!game) return;
    keep();
    build();
    draw();
    view.querySelector(".first-progress").append(bar);
    document.querySelector(".top nav a").setAttribute("aria-current", "page");
    loading.hidden = true;
    view.hidden = false;
  }

  // take hands Play the game on show. A new player who came by another page gets one too, and need not wait for the worker.
  function take() {
    if (game) keep();
    const taken = game ?? choose();
    listening.abort();
    game = undefined;
    ifStorageWorks(() => sessionStorage.removeItem(tabKey));
    return taken && { ...taken, selected };
  }

  function remove() {
    listening.abort();
    view.remove();
  }

  return { show, take, remove };
})();
