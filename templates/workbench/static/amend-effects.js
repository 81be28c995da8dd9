// Beside the editor: the difference, the fleet and its flips, and the signed audit.

import { alarm, element, isPosting, say } from "./bench.js";
import { asError, ask, byId, change, draft, tell, whenPaused } from "./amend-draft.js";
import { followJob, onDrop } from "./parts.js";
import { onSign } from "./signing.js";

const PAUSE_AFTER_CHANGE = 400; // In ms, so that a run of edits begins one job.
const PAUSE_BETWEEN_LOOKS = 2000; // For files that another program changes.
const LEFT_OUT = `keelmark-left-out ${draft.draft}`;

const effects = byId("effects");
const fleet = byId("fleet");
const leftOut = new Set(JSON.parse(sessionStorage.getItem(LEFT_OUT)));
const folded = new Map(); // By group: whether the user left it open.
let shownJob = null;
let round = 0;
let timer;

const drawChanges = whenPaused(async () => {
  const { html, count } = await ask("changes");
  byId("changes").innerHTML = html;
  byId("change-count").textContent = count;
}, 0);

/** What was shown goes at once, since it is no longer of these rules and ships. */
function auditIn(pause, afresh = false) {
  shownJob = null;
  byId("open-audit").disabled = true;
  effects.ariaBusy = true;
  effects.replaceChildren(element("div", { className: "job" }, say("auditing"), element("progress")));
  clearTimeout(timer);
  timer = setTimeout(audit, pause, ++round, afresh);
}

async function audited(own, afresh) {
  const { job, html } = await tell("audit", { without: [...leftOut], afresh });
  if (own !== round || !job) return { html };
  const place = element("div");
  effects.replaceChildren(place);
  if (!await followJob(job, place, say("auditing"))) return { isCancelled: true };
  return { job, ...await ask("effects", { job }) };
}

async function audit(own, afresh) {
  const { job, html, error, isCancelled } = await audited(own, afresh).catch(asError);
  if (own !== round) return;
  if (job && !html) {
    auditIn(PAUSE_AFTER_CHANGE);
    return;
  }
  effects.ariaBusy = false;
  if (!html) {
    effects.replaceChildren(element("p", { className: isCancelled ? "empty" : "empty message" }, error ?? say("audit-cancelled")));
    return;
  }
  effects.innerHTML = html;
  for (const group of effects.querySelectorAll("[data-group]")) group.open = folded.get(group.dataset.group) ?? group.open;
  shownJob = job ?? null;
  byId("open-audit").disabled = !job || byId("audited").dataset.ships === "0";
}

async function look() {
  const [job, version] = [shownJob, draft.version];
  if (job && !document.hidden && !isPosting()) {
    const answer = await ask("current", { job }).catch(asError);
    const isSettled = job === shownJob && version === draft.version && !isPosting();
    if (isSettled && answer.version !== version) {
      shownJob = null;
      byId("open-audit").disabled = true;
      effects.replaceChildren(element("p", { className: "empty" }, say("out-of-date")));
      alarm(answer.error ?? say("changed-elsewhere"));
    } else if (isSettled && !answer.current) auditIn(0);
  }
  setTimeout(look, PAUSE_BETWEEN_LOOKS);
}

async function drawFleet() {
  byId("fleet-list").innerHTML = (await ask("fleet")).html;
  for (const box of fleet.querySelectorAll(".members input")) box.checked = !leftOut.has(box.value);
}

async function openFleet() {
  await drawFleet();
  fleet.showModal();
}

async function addShips(body) {
  const { error } = await tell("ships", body).catch(asError);
  fleet.querySelector(":scope > .message").textContent = error ?? "";
  if (!error) auditIn(PAUSE_AFTER_CHANGE);
  await drawFleet();
}

byId("changes").onclick = ({ target }) => {
  if (target.matches(".revert")) change("revert", { change: target.closest("[data-change]").dataset.change });
};
effects.onclick = ({ target }) => {
  const group = target.closest("summary")?.parentElement;
  if (group) folded.set(group.dataset.group, !group.open);
  if (target.matches("[data-open-fleet]")) openFleet();
};
byId("fleet-list").onclick = ({ target }) => {
  if (!target.dataset.example) return;
  target.disabled = true;
  addShips({ example: target.dataset.example });
};
byId("fleet-list").onchange = ({ target }) => {
  if (target.checked) leftOut.delete(target.value);
  else leftOut.add(target.value);
  sessionStorage.setItem(LEFT_OUT, JSON.stringify([...leftOut]));
  auditIn(PAUSE_AFTER_CHANGE);
};
onDrop(byId("drop-ships"), (files) => addShips({ tokens: files.map(({ token }) => token) }));
onSign(byId("audit-form"), "amend/sign", { query: { draft: draft.draft }, more: () => ({ job: shownJob }) });
for (const button of document.querySelectorAll("dialog > header [data-close]")) button.onclick = () => button.closest("dialog").close();
byId("audit").onclose = () => {
  for (const input of byId("audit").querySelectorAll("[name=secret]")) input.value = "";
};
byId("open-fleet").onclick = openFleet;
byId("open-audit").onclick = () => byId("audit").showModal();
byId("audit-again").onclick = () => auditIn(0, true);
draft.addEventListener("changed", () => {
  byId("audit-form").querySelector(".kept")?.remove(); // That audit was of the draft before this change.
  drawChanges();
  auditIn(PAUSE_AFTER_CHANGE);
});

drawChanges();
auditIn(0);
look();
