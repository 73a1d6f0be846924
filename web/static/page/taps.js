// Drops the second tap of a double tap, which would land on whatever the first one brought up.
// Text fields keep it, and so do the parts marked data-repeats, which people press quickly on purpose.
"use strict";
(() => {
  const longestGap = 350; // ms from a lifted finger to the next touch
  const farthest = 24; // px
  const repeats = "[data-repeats], textarea, input:not([type=checkbox], [type=radio])";
  let previous = {};
  let dropping = false;

  function judge(event, isSecond) {
    const part = event.target.closest?.(repeats);
    dropping = isSecond && !(part && part === previous.part);
    previous = { part, target: event.target, moved: event.target !== previous.target, x: event.clientX, y: event.clientY };
  }

  // Safari counts no taps, so a finger's are told by time and place. A mouse's go by the system's own count.
  let byMouse = true;
  const judges = {
    pointerdown(event) {
      byMouse = event.pointerType === "mouse";
      const near = Math.hypot(event.clientX - previous.x, event.clientY - previous.y) < farthest;
      if (byMouse) dropping = false;
      else judge(event, !dropping && near && event.timeStamp - previous.lifted < longestGap);
    },
    pointerup(event) { previous.lifted = event.timeStamp; },
    mousedown(event) { if (byMouse) judge(event, event.detail > 0 && event.detail % 2 === 0); },
  };

  for (const type of ["pointerdown", "pointerup", "mousedown", "mouseup", "click", "dblclick"]) {
    addEventListener(type, (event) => {
      judges[type]?.(event);
      const byKeyOrScript = type === "click" && event.detail === 0;
      if (!dropping || byKeyOrScript) return;
      event.stopImmediatePropagation();
      // A double click on text that has stayed in place still selects a word.
      if (type === "click" || type === "mousedown" && previous.moved) event.preventDefault();
    }, { capture: true });
  }
})();
