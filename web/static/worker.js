// Runs the worker's wasm, feeds it one request at a time, and tells the page if it dies.
"use strict";
importScripts(`wasm_exec.js${location.search}`);

const requests = [];
let taker;
let lastWords = "";

function handOver() {
  if (!taker || requests.length === 0) return;
  const take = taker;
  taker = undefined;
  take(requests.shift());
}

// Go calls this when it is free. The request follows once Go has returned, so the stack does not grow.
self.nextRequest = (take) => {
  taker = take;
  queueMicrotask(handOver);
};

// Go writes nothing but a panic or a fatal error.
self.fs.writeSync = (_descriptor, bytes) => {
  if (lastWords.length < 4000) lastWords += new TextDecoder().decode(bytes);
  return bytes.length;
};

function die(error) {
  const problem = lastWords || String(error);
  const kind = /out of memory|cannot allocate|allocation failed/i.test(problem) ? "out-of-memory" : "died";
  if (kind === "died") console.error(problem);
  postMessage({ kind, problem });
  close();
}

self.addEventListener("error", (event) => {
  event.preventDefault();
  die(event.message);
});
self.addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  die(event.reason);
});

self.onmessage = async ({ data }) => {
  if (!data.module) {
    requests.push(data);
    return handOver();
  }
  const go = new Go();
  go.exit = (status) => die(`exit status ${status}`);
  await go.run(await WebAssembly.instantiate(data.module, go.importObject));
};
