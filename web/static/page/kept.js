// The files that pages keep on the device, in IndexedDB. A tab holds those that its state names, and a file goes
// when no tab holds it.
"use strict";
window.keptFiles = (() => {
  const holdLifetime = 7 * 24 * 3600 * 1000; // nothing tells that a tab has closed, so its hold lapses
  const mostHolds = 6; // for one page
  const ids = new WeakMap();
  const stored = new WeakSet();
  const newId = () => crypto.getRandomValues(new Uint32Array(3)).join("-");
  const resultOf = (request) => new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

  // Making the database takes a moment, which must not come between a first file and a reload.
  const database = new Promise((resolve) => {
    const request = indexedDB.open("satdoku", 1);
    request.onupgradeneeded = () => ["files", "holds"].forEach((store) => request.result.createObjectStore(store));
    resolve(resultOf(request));
  });
  database.catch(() => {}); // a blocked storage is reported when something is to be kept

  async function begin(mode) {
    const transaction = (await database).transaction(["files", "holds"], mode);
    const done = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    // A page that the browser sets aside for Back must not leave the stores locked. A committed write goes on.
    const letGo = () => { try { transaction.abort(); } catch { /* it is past stopping */ } };
    addEventListener("pagehide", letGo);
    done.catch(() => {}).then(() => removeEventListener("pagehide", letGo));
    return { transaction, files: transaction.objectStore("files"), holds: transaction.objectStore("holds"), done };
  }

  function idOf(blob) {
    if (!ids.has(blob)) ids.set(blob, newId());
    return ids.get(blob);
  }

  // A missing file is undefined.
  async function get(wanted) {
    if (wanted.length === 0) return [];
    try {
      const { files } = await begin("readonly");
      const blobs = await Promise.all(wanted.map((id) => resultOf(files.get(id))));
      for (const [i, blob] of blobs.entries()) {
        if (!blob) continue;
        ids.set(blob, wanted[i]);
        stored.add(blob);
      }
      return blobs;
    } catch {
      return wanted.map(() => undefined);
    }
  }

  // The writes are asked for in one go and committed at once, so that they outlive a reload that follows.
  async function hold(page, blobs) {
    try {
      const tab = sessionStorage["satdoku.tab"] ??= newId();
      const { transaction, files, holds, done } = await begin("readwrite");
      for (const blob of blobs) if (!stored.has(blob)) files.put(blob, idOf(blob));
      holds.put({ page, tab, ids: blobs.map(idOf), at: Date.now() }, [page, tab]);
      transaction.commit();
      await done;
      blobs.forEach((blob) => stored.add(blob));
      await tidy(blobs);
      return true;
    } catch {
      return blobs.length === 0;
    }
  }

  async function tidy(own) {
    const { files, holds, done } = await begin("readwrite");
    const [all, present] = await Promise.all([resultOf(holds.getAll()), resultOf(files.getAllKeys())]);
    const held = new Set(), seen = {};
    for (const { page, tab, ids, at } of all.sort((a, b) => b.at - a.at)) {
      const rank = seen[page] = (seen[page] ?? 0) + 1;
      if (rank > mostHolds || rank > 1 && Date.now() - at > holdLifetime) holds.delete([page, tab]);
      else ids.forEach((id) => held.add(id));
    }
    for (const id of present) if (!held.delete(id)) files.delete(id);
    // What is left is held but gone: it had been let go, and Undo brought it back.
    for (const blob of own) if (held.has(idOf(blob))) files.put(blob, idOf(blob));
    await done;
  }

  // A File reads from the disk each time, and fails once the file there has changed. It gives undefined if it fails now.
  const copy = (file) => file.arrayBuffer().then((bytes) => new File([bytes], file.name), () => undefined);

  return { idOf, get, hold, copy };
})();
