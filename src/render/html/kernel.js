// Unfolds a row to its kernel steps, from the lists that unfolding.h describes.
"use strict";

/**
 * @param {string} tag
 * @param {string} classes
 * @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
function element(tag, classes, ...children) {
  const made = document.createElement(tag);
  if (classes) made.className = classes;
  made.append(...children);
  return made;
}

/**
 * One side of `WORD/DUAL` or of `:NAME/DUAL`.
 * @param {string} pair
 * @param {number} side
 * @returns {string}
 */
function onSide(pair, side) {
  const halves = pair.replace(/^:/, "").split("/");
  return halves[side] ?? halves[0];
}

/** @type {(row: HTMLElement) => void} Shows the kernel steps of a row, or hides them again. */
const toggleKernelSteps = (() => {
  const STEPS_AT_ONCE = 100;
  const LONGEST_TERM = 200; // symbols; the rest is an ellipsis
  const STRUCTURAL = ["refl", "sym", "trans", "assoc", "id-left", "id-right", "weaken"];
  const { effects, words: wordList, rules: ruleList } = document.body.dataset;
  const words = wordList.split(" ");
  const rules = ruleList.split(" ");

  /** @typedef {{terms: string[], steps: string[], anchor: string}} Packed */
  /** @typedef {{terms: string[], side: number, room: number, into: HTMLElement}} Setter */

  /** @type {WeakMap<HTMLElement, Packed>} */
  const unpacked = new WeakMap();

  /** @type {(proof: HTMLElement) => Packed} */
  function unpack(proof) {
    if (!unpacked.has(proof)) {
      const { terms, steps } = proof.dataset;
      const anchor = proof.closest("article").id;
      unpacked.set(proof, { terms: terms.split(" "), steps: steps.split(" "), anchor });
    }
    return unpacked.get(proof);
  }

  /** @type {(word: string, level: string, names: string[]) => HTMLElement} */
  function head(word, level, names) {
    const [, stem, digit] = /^(pi|in)([12])$/.exec(word) ?? [];
    const index = digit ?? names.join(",");
    const made = element("b", `l${level}`, stem === "pi" ? "π" : stem ?? word);
    if (index) made.append(element("sub", digit ? "n" : "", index));
    return made;
  }

  /** @type {(setter: Setter, parts: string[]) => void} */
  function setArguments(setter, parts) {
    const hasClauses = parts[0].startsWith(":");
    setter.into.append("(");
    for (let i = 0; i < parts.length && setter.room >= 0; i++) {
      if (i > 0) setter.into.append(!hasClauses ? ", " : i % 2 ? "\u00A0⇒ " : " | ");
      if (hasClauses && i % 2 === 0)
        setter.into.append(element("var", "", onSide(parts[i], setter.side)));
      else setTerm(setter, parts[i], false);
    }
    setter.into.append(")");
  }

  /**
   * The kernel does not reassociate, so every inner composite keeps its brackets.
   * @type {(setter: Setter, place: string, isOperand: boolean) => void}
   */
  function setTerm(setter, place, isOperand) {
    const { side, into } = setter;
    if (setter.room-- <= 0) return into.append("…");
    const [kind, level, ...parts] = setter.terms[place].split(",");
    const word = kind < words.length ? onSide(words[kind], side) : "";
    if (!word) {
      into.append(element(kind > words.length ? "var" : "span", `l${level}`, onSide(parts[0], side)));
    } else if (word === "o") {
      if (onSide(effects, side) !== "state") parts.reverse();
      if (isOperand) into.append("(");
      setTerm(setter, parts[0], true);
      into.append(" ∘\u00A0");
      setTerm(setter, parts[1], true);
      if (isOperand) into.append(")");
    } else if (parts.every((part) => part.startsWith(":"))) {
      into.append(head(word, level, parts.map((name) => onSide(name, side))));
    } else {
      into.append(head(word, level, []));
      setArguments(setter, parts);
    }
  }

  /** @type {(classes: string, anchor: string, text: string) => HTMLElement} */
  function link(classes, anchor, text) {
    return Object.assign(element("a", classes, text), { href: `#${anchor}` });
  }

  /** @type {(packed: Packed, rule: string, cited: string[], side: number) => HTMLElement} */
  function reason(packed, rule, cited, side) {
    const by = element("span", "by", element("em", "", rule));
    for (const item of cited) {
      by.append(" ");
      if (!item.startsWith(":"))
        by.append(link("local", `${packed.anchor}..${item}`, `${Number(item) + 1}`));
      else if (rule === "lemma") by.append(link("", `fact-${onSide(item, 0)}`, onSide(item, side)));
      else by.append(link("local", `${packed.anchor}.${onSide(item, 0)}`, onSide(item, side)));
    }
    return by;
  }

  /** @type {(packed: Packed, place: number) => HTMLElement} */
  function stepRow(packed, place) {
    const [rule, isWeak, left, right, ...cited] = packed.steps[place].split(",");
    const cells = [0, 1].map((side) => {
      const sign = isWeak === "1" ? element("span", "weak", "∼") : element("span", "strong", "≡");
      const math = element("span", "math");
      const rightSide = element("span", "right", sign, "\u00A0");
      setTerm({ terms: packed.terms, side, room: LONGEST_TERM, into: math }, left, false);
      setTerm({ terms: packed.terms, side, room: LONGEST_TERM, into: rightSide }, right, false);
      math.append(" ", rightSide);
      const by = reason(packed, onSide(rules[rule], side), cited, side);
      const cell = element("div", "", element("span", "label", `${place + 1}`), math, by);
      return Object.assign(cell, { tabIndex: 0 });
    });
    const isStructural = STRUCTURAL.includes(onSide(rules[rule], 0));
    const row = element("div", isStructural ? "row structural" : "row", ...cells);
    const anchor = `${packed.anchor}..${place}`;
    if (!document.getElementById(anchor)) row.id = anchor;
    return row;
  }

  /** @type {(panel: HTMLElement, packed: Packed, first: number, end: number) => void} */
  function showSteps(panel, packed, first, end) {
    const stop = Math.min(end, first + STEPS_AT_ONCE);
    for (let place = first; place < stop; place++) panel.append(stepRow(packed, place));
    if (stop === end) return;
    const more = element("button", "more", `${end - stop} more`);
    more.addEventListener("click", () => {
      showSteps(panel, packed, stop, end);
      more.nextElementSibling.querySelector("[tabindex]").focus();
      more.remove();
    });
    panel.append(more);
  }

  return (row) => {
    const isOpen = row.classList.toggle("unfolded");
    for (const button of row.querySelectorAll("button")) button.ariaExpanded = `${isOpen}`;
    if (!isOpen) return row.nextElementSibling.remove();
    const [first, count] = row.dataset.range.split(" ").map(Number);
    const panel = element("div", "kernel");
    row.after(panel);
    showSteps(panel, unpack(row.closest(".proof")), first, first + count);
  };
})();
