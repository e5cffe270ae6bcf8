// Highlights, keys and controls. The listeners are on the document, so loading costs the same
// however many theorems there are.
"use strict";

(() => {
  const CELL = ".row > [tabindex]";
  const main = document.querySelector("main");

  /** @type {Element[]} */
  let lit = [];

  /** @type {(link: HTMLAnchorElement) => HTMLElement | null} */
  const targetOf = (link) => document.getElementById(link.getAttribute("href").slice(1));

  /** @type {(cell: Element) => Element} */
  const dualOf = (cell) => cell.nextElementSibling ?? cell.previousElementSibling;

  /**
   * What a row cites, and in a chain the row that it goes on from.
   * @type {(cell: Element) => Element[]}
   */
  function premisesOf(cell) {
    const cited = [...cell.querySelectorAll(".by a")].map(targetOf).filter(Boolean);
    const premises = cited.map((target) => target.querySelector(":scope > .claim") ?? target);
    if (cell.parentElement.matches(".link")) {
      const before = cell.parentElement.previousElementSibling;
      premises.push(before.matches(".kernel") ? before.previousElementSibling : before);
    }
    return premises;
  }

  /** @type {(cell: Element | null) => void} */
  function pointAt(cell) {
    if (cell === lit[0]) return;
    for (const old of lit) old.classList.remove("pointed", "facing", "premise");
    lit = cell ? [cell, dualOf(cell), ...premisesOf(cell)] : [];
    lit.forEach((item, i) => item.classList.add(["pointed", "facing"][i] ?? "premise"));
  }

  /** @type {(item: Element) => boolean} */
  const isShown = (item) =>
    !item.closest("[hidden], details:not([open]) > :not(summary)") &&
    getComputedStyle(item).display !== "none";

  /**
   * Moves the focus to the nearest shown element that matches, after the focus or before it.
   * @type {(selector: string, isForward: boolean) => void}
   */
  function move(selector, isForward) {
    const walker = document.createTreeWalker(main, NodeFilter.SHOW_ELEMENT);
    if (main.contains(document.activeElement)) walker.currentNode = document.activeElement;
    for (let item; (item = isForward ? walker.nextNode() : walker.previousNode()); ) {
      if (item.matches(selector) && isShown(item) && !item.contains(document.activeElement))
        return item.focus();
    }
  }

  /** @type {() => string} The cells of the column that has the focus, or of the one shown. */
  function column() {
    const isDual = document.activeElement.closest(".row > div:last-child");
    const side = document.body.dataset.side ?? (isDual ? "1" : "0");
    return `.row > div:${side === "1" ? "last" : "first"}-child`;
  }

  /** @type {(isForward: boolean) => void} */
  const moveByStep = (isForward) =>
    move(`${column()}[tabindex], .proof > summary, .more`, isForward);

  /** @type {(isForward: boolean) => void} */
  const moveByTheorem = (isForward) => move(`${column()} > h3 > a`, isForward);

  /** @type {(cell: Element) => void} */
  function unfold(cell) {
    if (cell.parentElement.dataset.range) toggleKernelSteps(cell.parentElement);
  }

  /** @type {(query: string) => void} */
  function filter(query) {
    for (const article of main.querySelectorAll("article")) {
      const heading = article.firstElementChild.textContent.toLowerCase();
      article.hidden = !heading.includes(query.trim().toLowerCase());
    }
  }

  /** @type {(label: string, target: DOMStringMap, key: string, choices: string[][]) => HTMLElement} */
  function chooser(label, target, key, choices) {
    const select = element("select", "", ...choices.map(([value, text]) => new Option(text, value)));
    select.ariaLabel = label;
    select.addEventListener("change", () => {
      if (select.value) target[key] = select.value;
      else delete target[key];
    });
    return select;
  }

  const search = Object.assign(element("input", ""), {
    type: "search",
    placeholder: "Name or status",
    ariaLabel: "Filter theorems by name or status",
  });
  search.addEventListener("input", () => filter(search.value));

  /** @type {() => HTMLElement} */
  function controls() {
    const sides = [0, 1].map((side) => [
      `${side}`,
      `Only ${onSide(document.body.dataset.effects, side)}`,
    ]);
    const themes = [["", "System colours"], ["light", "Light"], ["dark", "Dark"]];
    const keys = [["j k", "step"], ["n p", "theorem"], ["← →", "dual"], ["Enter", "unfold"], ["/", "filter"]];
    const help = keys.flatMap(([names, meaning]) => [
      ...names.split(" ").map((name) => element("kbd", "", name)),
      `${meaning}\u2003`,
    ]);
    return element(
      "div",
      "controls",
      search,
      chooser("Sides", document.body.dataset, "side", [["", "Both sides"], ...sides]),
      chooser("Colours", document.documentElement.dataset, "theme", themes),
      element("span", "keys", ...help),
    );
  }

  /** @type {Record<string, () => void>} */
  const KEYS = {
    j: () => moveByStep(true),
    k: () => moveByStep(false),
    n: () => moveByTheorem(true),
    p: () => moveByTheorem(false),
    "/": () => search.focus(),
    Escape: () => document.activeElement.blur(),
  };

  /** @type {Record<string, (cell: HTMLElement) => void>} These keep their usual meaning elsewhere. */
  const KEYS_IN_CELL = {
    ArrowDown: () => moveByStep(true),
    ArrowUp: () => moveByStep(false),
    ArrowLeft: (cell) => cell.parentElement.firstElementChild.focus(),
    ArrowRight: (cell) => cell.parentElement.lastElementChild.focus(),
    Enter: unfold,
    " ": unfold,
  };

  document.addEventListener("keydown", (event) => {
    const { target, key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (target.matches("input, select") && key !== "Escape") return;
    const action = KEYS[key] ?? (target.matches(CELL) ? KEYS_IN_CELL[key] : undefined);
    if (!action) return;
    event.preventDefault();
    action(target);
  });

  document.addEventListener("click", ({ target }) => {
    if (target.matches(".by button")) unfold(target.closest(CELL));
    const link = target.closest("a[href^='#']");
    if (link && targetOf(link)?.closest("[hidden]")) filter((search.value = ""));
  });

  // Not `mouseover`, which a page that scrolls under a resting pointer would fire.
  document.addEventListener("mousemove", ({ target }) =>
    pointAt(target.closest?.(CELL) ?? document.activeElement.closest(CELL)),
  );
  document.addEventListener("focusin", ({ target }) => pointAt(target.closest(CELL)));
  document.addEventListener("focusout", () => pointAt(null));

  /** @type {HTMLDetailsElement[]} Printed proofs are open, and close again afterwards. */
  let opened = [];
  addEventListener("beforeprint", () => {
    opened = [...main.querySelectorAll("details:not([open])")];
    for (const proof of opened) proof.open = true;
  });
  addEventListener("afterprint", () => {
    for (const proof of opened) proof.open = false;
  });

  document.querySelector(".title").append(controls());
})();
