// Brings a cell's marks up to date by replacing only those that differ. A step changes one mark in each of twenty
// cells, and the browser would otherwise style, lay out and paint all their marks again.
"use strict";
window.patchMarks = (() => {
  const parser = document.createElement("template");

  // No two marks of a group are equal, and both lists are in the order of their digits.
  function patchGroup(group, wanted) {
    const marks = [...wanted.children];
    for (const old of [...group.children]) if (!marks.some((mark) => mark.isEqualNode(old))) old.remove();
    for (const [i, mark] of marks.entries()) {
      if (!mark.isEqualNode(group.children[i] ?? null)) group.insertBefore(mark, group.children[i] ?? null);
    }
    if (group.className !== wanted.className) group.className = wanted.className;
  }

  return (cell, html) => {
    const holder = cell.querySelector(".board-marks");
    parser.innerHTML = html;
    const groups = [...parser.content.children];
    if (groups.length !== holder.children.length) return holder.replaceChildren(...groups);
    for (const [i, group] of groups.entries()) patchGroup(holder.children[i], group);
  };
})();
