// A formula as it is typed: its names are completed, and what the server makes of it is shown beneath.

import { element } from "./bench.js";
import { ask } from "./amend-draft.js";

const MOST_OFFERED = 9;
const KEYWORDS = ["if", "then", "else", "and", "or", "not", "in", "for", "where", "yes", "no", "otherwise"];
const list = element("ul", { id: "completions", role: "listbox" });
let known;

const wordsOf = (text) => text.toLowerCase().replaceAll("ё", "е").split(/[^\p{L}\p{N}]+/u);

/** Lower is better, and -1 is no match. A name is found by its beginning, by its sign, or by a word of its title. */
function rank(entry, typed) {
  const name = entry.name.toLowerCase();
  const lower = typed.toLowerCase().replaceAll("ё", "е");
  const words = wordsOf(entry.title);
  return [
    name === lower || entry.sign === typed,
    name.startsWith(lower),
    words[0].startsWith(lower),
    [...words, ...name.split(/[._-]/)].some((word) => word.startsWith(lower)),
  ].indexOf(true);
}

/** What may stand for the word before the caret, and where that word begins. */
function offers(before, { names, choices }, isAsked) {
  const isQuoted = before.split("'").length % 2 === 0;
  const [typed] = before.match(isQuoted ? /[^']*$/ : /(?:[\p{L}_][\p{L}\p{N}_.]*)?$/u);
  const start = before.length - typed.length;
  const isUnit = /(?<![\w.])[\d.,]*\d ?(?:[\p{L}\d]+\/)?$/u.test(before.slice(0, start));
  if (!isQuoted && !isAsked && (!typed || isUnit || KEYWORDS.includes(typed))) return { start, entries: [] };
  let entries = isQuoted ? choices : names;
  const [, variable] = typed.match(/^(\w+)\./) ?? [];
  if (!isQuoted && variable && !names.some(({ name }) => name.startsWith(`${variable}.`))) {
    // After a loop's variable come the names of an entry, or of a condition.
    entries = names.map((entry) => ({ ...entry, name: `${variable}.${entry.name.split(".").at(-1)}` }));
  }
  const ranked = entries.map((entry) => [rank(entry, typed), entry]).filter(([place]) => place >= 0);
  ranked.sort(([one, a], [other, b]) => one - other || a.name.length - b.name.length);
  return { start, isQuoted, typed, entries: ranked.slice(0, MOST_OFFERED).map(([, entry]) => entry) };
}

function fit(area) {
  area.style.height = "auto";
  area.style.height = `${area.scrollHeight + 2}px`;
}

/** Shows what the server says of the formula: `{html}` or `{error}`. `note` is for one that is sound. */
export function showFormula(box, { html, error }, note = "") {
  box.classList.toggle("invalid", Boolean(error));
  box.querySelector("textarea").ariaInvalid = Boolean(error);
  box.querySelector(".message").textContent = error ?? note;
  box.querySelector(".typeset").innerHTML = html ?? "";
}

/** `onTyped()` follows every change of the text. `onEnter()` and `onEscape()` are for keys that the list does not take. */
export function watchFormula(box, { onTyped, onEnter = () => {}, onEscape = () => {} }) {
  const area = box.querySelector("textarea");
  let offered = { entries: [] };
  let chosen = 0;

  function draw() {
    const isOpen = offered.entries.length > 0;
    area.ariaExpanded = isOpen;
    area.removeAttribute("aria-activedescendant");
    if (!isOpen) return area.parentElement.contains(list) && list.remove();
    list.replaceChildren(...offered.entries.map((entry, index) => element(
      "li",
      { id: `completion-${index}`, role: "option", ariaSelected: index === chosen, onclick: () => accept(index) },
      element("code", {}, entry.name),
      element("span", {}, entry.title),
      element("small", {}, [entry.sign, entry.unit].filter(Boolean).join(", ")),
    )));
    area.setAttribute("aria-activedescendant", `completion-${chosen}`);
    area.after(list);
    return list.scrollIntoView({ block: "nearest" });
  }

  function close() {
    offered = { entries: [] };
    draw();
  }

  async function offer(isAsked = false) {
    known ??= ask("names").catch((error) => { known = undefined; throw error; });
    const all = await known;
    if (document.activeElement !== area) return;
    offered = offers(area.value.slice(0, area.selectionStart), all, isAsked);
    chosen = 0;
    draw();
  }

  function accept(index) {
    const { name, call } = offered.entries[index];
    const closing = offered.isQuoted ? "'" : call ? "(" : "";
    const isThere = closing && area.value[area.selectionStart] === closing;
    area.setRangeText(name + closing, offered.start, area.selectionStart + (isThere ? 1 : 0), "end");
    close();
    fit(area);
    onTyped();
  }

  list.onmousedown = (event) => event.preventDefault(); // The caret stays in the formula.
  area.addEventListener("input", () => {
    fit(area);
    offer();
    onTyped();
  });
  area.addEventListener("blur", close);
  area.addEventListener("click", close);
  area.addEventListener("keydown", (event) => {
    const count = offered.entries.length;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const isTypedOut = count > 0 && offered.entries[chosen].name === offered.typed && !offered.isQuoted;
    if (event.ctrlKey && event.code === "Space") {
      offer(true);
    } else if (count && step) {
      chosen = (chosen + step + count) % count;
      draw();
    } else if (count && !isTypedOut && ["Enter", "Tab"].includes(event.key)) {
      accept(chosen);
    } else if (event.key === "Enter") {
      close();
      onEnter();
    } else if (event.key === "Escape") {
      if (count) close();
      else onEscape();
      fit(area);
    } else {
      if (["ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key)) close();
      return;
    }
    event.preventDefault();
  });
  new ResizeObserver(() => requestAnimationFrame(() => fit(area))).observe(area.parentElement);
}
