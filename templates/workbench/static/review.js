// The review screen. Its filters and its chosen finding are in the address, so Back and a reload keep them.

import { events, get, onChecked } from "./bench.js";
import { setUpAnswers, showAnswers } from "./review-answers.js";
import { setUpFindings, showFindings } from "./review-findings.js";
import { remember, shown, state, view } from "./review-state.js";

const tab = view.dataset.view;
let round = 0;

async function show() {
  const ownRound = round += 1;
  const answer = await get("review/view", state);
  if (ownRound !== round) return;
  shown.stamp = answer.stamp;
  for (const link of document.querySelectorAll("[data-tab]")) {
    const count = answer.counts[link.dataset.tab];
    Object.assign(link.querySelector(".count"), { textContent: count, hidden: !count });
  }
  if (tab === "answers") showAnswers(answer.html);
  else if (tab === "findings" && answer.stamp) await showFindings(answer.html);
  else view.innerHTML = answer.html;
}

view.addEventListener("click", async ({ target }) => {
  const key = target.dataset.set;
  if (!key) return;
  remember({ row: "", [key]: target.value });
  await show();
  view.scrollTop = 0;
  view.querySelector(`[data-set=${key}]:enabled:last-child, [data-set=${key}]:disabled + * + :enabled`)?.focus({ preventScroll: true });
});

// What was asked for before a save would be of the files as they were.
events.addEventListener("saved", () => { round += 1; });
setUpAnswers();
if (tab === "findings") setUpFindings();
onChecked(show);
