// The frame around every screen: the ship's standing, undo, and the language.

import { Refusal, alarm, events, get, isPosting, page, post, posted, say, standing, toast } from "./bench.js";

const PAUSE_AFTER_EDIT = 500; // In ms. The whole ship is checked once the typing pauses.
const PAUSE_BETWEEN_LOOKS = 2000; // For files that another program changes.

const byId = (id) => document.getElementById(id);
const historyOf = { of: document.body.dataset.history };
let timer;
let round = 0;

function showStale(text = say("checking")) {
  standing.current = null;
  document.body.classList.add("stale");
  Object.assign(byId("verdict"), { className: "badge pending", textContent: text });
  byId("problem-count").hidden = true;
  events.dispatchEvent(new Event("stale"));
}

/** A check that takes long shows its progress, and one that was cancelled can be begun again. */
function showProgress({ running, done, cancelled }) {
  const bar = byId("long-check").firstElementChild;
  byId("long-check").hidden = !running;
  byId("check-again").hidden = !cancelled;
  if (done) bar.value = done;
  else bar.removeAttribute("value");
}

async function steerCheck(run) {
  await post("shell/check", { run });
  showProgress({});
  lookIn(0);
}

async function show(answer) {
  standing.current = answer;
  byId("ship-name").textContent = answer.name;
  Object.assign(byId("verdict"), { className: `badge ${answer.verdict}`, textContent: answer.label });
  const count = byId("problem-count");
  Object.assign(count.lastElementChild, { className: `count ${answer.gravest}`, textContent: answer.problems });
  count.hidden = false;
  const redrawn = [];
  events.dispatchEvent(new CustomEvent("checked", { detail: redrawn }));
  await Promise.all(redrawn);
  if (standing.current === answer) document.body.classList.remove("stale");
}

function lookIn(pause) {
  clearTimeout(timer);
  round += 1;
  timer = setTimeout(look, pause, round);
}

async function look(ownRound) {
  if (document.hidden) return;
  let pause = PAUSE_BETWEEN_LOOKS;
  try {
    const answer = await get("shell/standing", { wait: standing.current ? null : 1 });
    if (ownRound !== round) return;
    showProgress(answer);
    if (!answer.stamp || isPosting()) {
      if (!answer.stamp) showStale(say(answer.cancelled ? "check-cancelled" : "checking"));
      if (!answer.cancelled) pause = answer.running && !isPosting() ? 0 : PAUSE_AFTER_EDIT;
    } else if (answer.version !== page.version) {
      // The verdict would be of a file that the page does not show.
      showStale(say("out-of-date"));
      alarm(say("changed-elsewhere"));
    } else if (answer.stamp !== standing.current?.stamp) {
      await show(answer);
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    showStale(say("out-of-date"));
    alarm(error.message);
  }
  if (ownRound === round) lookIn(pause);
}

async function showHistory() {
  const can = await get("shell/history", historyOf);
  byId("undo").disabled = !can.undo;
  byId("redo").disabled = !can.redo;
}

async function step(back) {
  await post("shell/step", { back }, historyOf);
  // A screen that can redraw itself prevents the default.
  if (events.dispatchEvent(new Event("undone", { cancelable: true }))) location.reload();
  else showHistory();
}

events.addEventListener("saved", () => {
  byId("saved").textContent = say("saved");
  showHistory().catch(() => {});
  if (!page.ship) return;
  showStale();
  lookIn(PAUSE_AFTER_EDIT);
});

byId("long-check")?.lastElementChild.addEventListener("click", () => steerCheck(false));
byId("check-again")?.addEventListener("click", () => steerCheck(true));
byId("undo").onclick = () => step(true);
byId("redo").onclick = () => step(false);
byId("reload").onclick = () => location.reload();
for (const button of document.querySelectorAll("[data-language]")) {
  button.onclick = async () => {
    document.cookie = `keelmark-language=${button.dataset.language}; path=/; max-age=31536000; samesite=strict`;
    await posted();
    location.reload();
  };
}

// While a text is being typed, Ctrl+Z is the text's own. `code` is the same on a Russian keyboard.
let typing = null;
addEventListener("input", (event) => { typing = event.target; });
addEventListener("change", () => { typing = null; });
addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.target === typing || event.target.closest("dialog, .grid-editor")) return;
  if (event.code !== "KeyZ" && event.code !== "KeyY") return;
  event.preventDefault();
  byId(event.code === "KeyY" || event.shiftKey ? "redo" : "undo").click();
});

// A click on a link may be what ends the typing of a value, so the link waits for the save.
addEventListener("click", async (event) => {
  const link = event.target.closest("a[href]");
  if (!link || !isPosting() || event.defaultPrevented) return;
  event.preventDefault();
  await posted();
  location.assign(link.href);
});
addEventListener("beforeunload", (event) => {
  const isHalfTyped = typing === document.activeElement && typing.matches(".field .control, .grid-editor");
  if (isHalfTyped || document.querySelector(".invalid")) event.preventDefault();
});
addEventListener("unhandledrejection", (event) => {
  if (!(event.reason instanceof Refusal)) return;
  event.preventDefault();
  toast(event.reason.message);
});
// A file that misses its drop zone must not replace the page.
for (const name of ["dragover", "drop"]) {
  addEventListener(name, (event) => event.target.type === "file" || event.preventDefault());
}

showHistory().catch(() => {});
if (page.ship) {
  lookIn(0);
  document.addEventListener("visibilitychange", () => lookIn(0));
  addEventListener("focus", () => lookIn(0));
}
