import { Refusal, element, events, get, onChecked, page, post, posted, say, url } from "./bench.js";
import { followJob, onDrop, saveFields } from "./parts.js";
import { onSign } from "./signing.js";

const PAUSE_IN_TYPING = 900; // In ms. Then the text is saved, and its page is set again.
const LANGUAGES = ["en", "ru"];

const here = { kind: new URLSearchParams(location.search).get("kind") };
const byId = (id) => document.getElementById(id);
const items = [...document.querySelectorAll(".item")];
let language = page.language;
let chosen = null;
let sectionRound = 0;
let standingRound = 0;

function pieceElement(piece) {
  const box = (name, hint, className = "") =>
    element("textarea", { name, className, rows: 1, value: piece[name] ?? "", placeholder: hint, ariaLabel: hint, lang: name.slice(0, 2) });
  const isTitled = piece.kind === "file" || piece.kind === "table";
  const heading = piece.kind === "text" ? [] : [element("p", {}, piece.file ?? say(`piece.${piece.kind}`))];
  const made = element(
    "div",
    { className: `piece is-${piece.kind}` },
    ...heading,
    ...LANGUAGES.map((code) => box(code, say(`${isTitled ? "title" : "text"}.${code}`))),
    ...(piece.kind === "table" ? LANGUAGES.map((code) => box(`${code}_rows`, say(`rows.${code}`), "rows")) : []),
    element("button", { type: "button", className: "plain remove", title: say("remove-piece"), ariaLabel: say("remove-piece") }, "×"),
  );
  Object.assign(made.dataset, { kind: piece.kind }, piece.file && { file: piece.file });
  return made;
}

function showPieces(item, pieces) {
  const none = item.querySelector(".none");
  if (none) none.checked = pieces.some(({ kind }) => kind === "none");
  const shown = pieces.filter(({ kind }) => kind !== "none");
  if (!shown.length && !("asFile" in item.dataset)) shown.push({ kind: "text" });
  item.querySelector(".pieces").replaceChildren(...shown.map(pieceElement));
}

function piecesOf(item) {
  if (item.querySelector(".none")?.checked) return [{ kind: "none" }];
  return [...item.querySelectorAll(".piece")].map((piece) => ({
    ...piece.dataset,
    ...Object.fromEntries([...piece.querySelectorAll("textarea")].map(({ name, value }) => [name, value])),
  }));
}

/** What is refused stays as it was typed, with the reason. `dropped` are files to be added. */
async function save(item, dropped = []) {
  clearTimeout(item.timer);
  item.classList.remove("unsaved");
  const pieces = [...piecesOf(item), ...dropped.map(({ token }) => ({ kind: "file", token }))];
  const answer = await post("booklet/item", { key: item.dataset.key, pieces }, here).catch((error) => {
    if (error instanceof Refusal) return { error: error.message };
    throw error;
  });
  const wasInvalid = item.matches(".invalid");
  // A file that is refused leaves nothing on the screen that could be lost.
  item.classList.toggle("invalid", Boolean(answer.error) && (wasInvalid || !dropped.length));
  if (answer.error || wasInvalid) item.querySelector(".message").textContent = answer.error ? say("not-saved", { reason: answer.error }) : "";
  if (!answer.error && dropped.length) item.querySelector(".pieces").append(...answer.pieces.slice(-dropped.length).map(pieceElement));
}

function showStanding({ items: standings, lackingFields, otherLacks, conditionsLacking, left, needed, summary }) {
  for (const item of items) {
    const { status, fault, note } = standings[item.dataset.key] ?? { status: "optional" };
    for (const each of ["done", "lacking"]) item.classList.toggle(each, status === each);
    item.querySelector(".tick").ariaLabel = say(`status.${status}`);
    item.querySelector(".note").textContent = note ?? "";
    if (!item.matches(".invalid")) item.querySelector(".message").textContent = fault ?? "";
  }
  for (const field of document.querySelectorAll("#particulars .field")) {
    field.classList.toggle("missing", lackingFields.includes(field.dataset.key));
  }
  for (const [id, text] of [["other-lacks", otherLacks], ["conditions-lacking", conditionsLacking]]) {
    byId(id).hidden = !text;
    byId(id).firstElementChild.textContent = text;
  }
  Object.assign(byId("done"), { max: needed || 1, value: needed - left });
  Object.assign(byId("left"), { textContent: summary }).dataset.left = left;
  const isDraft = Boolean(left || conditionsLacking);
  byId("next").hidden = !left;
  byId("will-be-draft").hidden = !isDraft;
  byId("may-be-draft").hidden = isDraft;
}

async function showSection() {
  if (!chosen) return;
  const ownRound = (sectionRound += 1);
  const { html } = await get("booklet/section", { ...here, key: chosen.dataset.key, language });
  if (ownRound !== sectionRound) return;
  byId("section").innerHTML = html;
  byId("section").querySelector(".chosen")?.scrollIntoView({ block: "nearest" });
}

async function refresh() {
  const ownRound = (standingRound += 1);
  await posted();
  if (ownRound !== standingRound) return;
  const standing = await get("booklet/standing", here);
  if (ownRound !== standingRound) return;
  showStanding(standing);
  await showSection();
}

function choose(item) {
  if (!item || item === chosen) return;
  chosen?.classList.remove("chosen");
  chosen = item;
  item.classList.add("chosen");
  showSection();
}

function goTo(part) {
  const controls = [...(part?.querySelectorAll("textarea, input") ?? [])].filter((each) => each.checkVisibility());
  (controls.find((each) => each.name === page.language) ?? controls[0])?.focus({ preventScroll: true });
  part?.scrollIntoView({ block: "center" });
}

function goToNextLacking() {
  const from = document.activeElement.closest(".item, .field") ?? byId("items");
  const lacking = [...document.querySelectorAll("#items :is(.item.lacking, .field.missing)")];
  goTo(lacking.find((each) => from.compareDocumentPosition(each) & Node.DOCUMENT_POSITION_FOLLOWING) ?? lacking[0]);
}

function setUpItem(item) {
  showPieces(item, page.data.pieces[item.dataset.key]);
  onDrop(item.querySelector(".attach"), (files) => save(item, files));
  item.addEventListener("focusin", () => choose(item));
  item.oninput = ({ target }) => {
    if (!target.matches("textarea")) return;
    item.classList.add("unsaved");
    clearTimeout(item.timer);
    // A table is seldom whole until it is left.
    if (!target.closest(".is-table")) item.timer = setTimeout(save, PAUSE_IN_TYPING, item);
  };
  item.onchange = ({ target }) => {
    if (target.matches(".none") || (target.matches("textarea") && item.matches(".unsaved"))) save(item);
  };
  item.onclick = ({ target }) => {
    choose(item);
    if (target.dataset.add) {
      const piece = pieceElement({ kind: target.dataset.add });
      item.querySelector(".pieces").append(piece);
      piece.querySelector(`[name=${page.language}]`).focus();
    } else if (target.matches(".remove")) {
      target.parentElement.remove();
      showPieces(item, piecesOf(item));
      return save(item);
    }
  };
}

function showPane(name) {
  for (const tab of document.querySelectorAll("[data-pane]")) {
    const isShown = tab.dataset.pane === name;
    tab.ariaSelected = isShown;
    tab.ariaCurrent = isShown ? "true" : null;
    byId(`pane-${tab.dataset.pane}`).hidden = !isShown;
  }
}

/** Its pages have verdicts, so they go as soon as the ship changes. */
function withdrawWhole(reason) {
  if (byId("whole").hidden) return;
  byId("whole").hidden = true;
  byId("whole").removeAttribute("src");
  byId("lacks").replaceChildren();
  byId("making").hidden = false;
  byId("about-whole").textContent = reason;
}

async function makeWhole() {
  const { job } = await post("booklet/preview", {}, { ...here, language });
  if (!await followJob(job, byId("making"), say("calculating"))) return;
  byId("lacks").innerHTML = (await get("booklet/lacks", { job })).html;
  Object.assign(byId("whole"), { src: url("booklet/whole", { job }), hidden: false });
  byId("making").hidden = true;
}

function setUpBeside() {
  for (const tab of document.querySelectorAll("[data-pane]")) tab.onclick = () => showPane(tab.dataset.pane);
  const switches = [...document.querySelectorAll("[data-in]")];
  for (const button of switches) {
    button.onclick = () => {
      language = button.dataset.in;
      for (const each of switches) each.ariaPressed = each === button;
      byId("booklet-form").elements.language.value = language;
      withdrawWhole(say("other-language"));
      return showSection();
    };
  }
  byId("section").onclick = ({ target }) => goTo(items.find((item) => item.dataset.key === target.closest("[data-key]")?.dataset.key));
  byId("make").onclick = makeWhole;
  events.addEventListener("stale", () => withdrawWhole(say("preview-stale")));
  onSign(byId("booklet-form"), "booklet/sign", { query: here });
  showPane("section");
}

function setUpChecklist() {
  items.forEach(setUpItem);
  showStanding(page.data.standing);
  choose(items[0]);
  if (byId("particulars")) saveFields(byId("particulars"), (key, text) => post("booklet/field", { key, text }, here));
  byId("kind").onchange = ({ target }) => location.assign(url("booklet", { kind: target.value }));
  byId("next").onmousedown = (event) => event.preventDefault(); // The cursor says which is the next.
  byId("next").onclick = goToNextLacking;
  addEventListener("keydown", (event) => event.ctrlKey && event.key === "Enter" && goToNextLacking());
  byId("only-lacking").onchange = ({ target }) => {
    // An item stays in view while it is being filled in.
    for (const part of document.querySelectorAll("#items :is(.item, .field)")) {
      part.classList.toggle("was-lacking", part.matches(".lacking, .missing, .invalid"));
    }
    byId("items").classList.toggle("filtered", target.checked);
  };
  for (const button of document.querySelectorAll("[data-stray]")) {
    button.onclick = async () => {
      await post("booklet/item", { key: button.dataset.stray, pieces: [] }, here);
      button.parentElement.remove();
    };
  }
  addEventListener("beforeunload", (event) => document.querySelector(".unsaved") && event.preventDefault());
  events.addEventListener("saved", refresh);
}

if (page.data.pieces) {
  setUpChecklist();
  setUpBeside();
} else if (page.data.isWaiting) {
  onChecked(() => location.reload());
}
