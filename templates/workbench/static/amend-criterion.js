// The form of a new criterion. Its formulas are tried, and its two examples run, as it is filled.

import { element, say } from "./bench.js";
import { asError, byId, change, openRule, showPane, tell, whenPaused } from "./amend-draft.js";
import { showFormula, watchFormula } from "./amend-formula.js";

const form = byId("criterion");
const table = form.querySelector(".values");
const refusal = form.querySelector("footer .message");
const rows = new Map(); // By name. One that is no longer asked for keeps its values, in case it is asked for again.

const textOf = (control) => (control.multiple ? [...control.selectedOptions].map(({ value }) => value).join(";") : control.value);

function filled() {
  const data = new FormData(form);
  const body = { ...Object.fromEntries(data), tags: data.getAll("tags"), pass: {}, fail: {} };
  for (const [name, row] of rows) {
    for (const control of row.querySelectorAll("[data-example]")) body[control.dataset.example][name] = textOf(control);
  }
  return body;
}

function showValues(values, runs) {
  const body = table.tBodies[0];
  for (const [name, html] of Object.entries(values)) {
    if (!rows.has(name)) rows.set(name, element("tbody", { innerHTML: html }).firstElementChild);
    if (!rows.get(name).isConnected) body.append(rows.get(name));
    for (const control of rows.get(name).querySelectorAll("[data-example]")) {
      control.nextElementSibling.textContent = runs[control.dataset.example].errors[name] ?? "";
    }
  }
  for (const row of [...body.rows]) if (!(row.dataset.name in values)) row.remove();
  for (const cell of table.querySelectorAll("[data-run]")) {
    const run = runs[cell.dataset.run];
    const isTried = run && Object.keys(run.given).length > 0;
    cell.className = run?.holds ? "holds" : isTried ? "differs" : "quiet";
    cell.textContent = run?.said ?? "";
  }
  table.hidden = !runs.pass;
  byId("no-values").hidden = !table.hidden;
}

const tryOut = whenPaused(async (isLatest) => {
  const answer = await tell("criterion", filled()).catch(asError);
  if (!isLatest()) return;
  refusal.textContent = answer.error ?? "";
  if (answer.error) return;
  for (const box of form.querySelectorAll(".formula")) {
    const { name } = box.querySelector("textarea");
    showFormula(box, { html: answer.typeset[name], error: answer.errors[name] }, answer.typeset[name] ? say("sound") : "");
  }
  showValues(answer.values, answer.runs);
  form.ariaBusy = false;
});

function onTyped() {
  form.ariaBusy = true;
  tryOut();
}

for (const box of form.querySelectorAll(".formula")) watchFormula(box, { onTyped });
table.oninput = onTyped;
form.onsubmit = async (event) => {
  event.preventDefault();
  const button = form.querySelector(".primary");
  button.disabled = true;
  const answer = await change("criterion", { ...filled(), save: true }).catch(asError).finally(() => { button.disabled = false; });
  refusal.textContent = answer.error ?? "";
  if (answer.error) return;
  form.reset();
  rows.clear();
  showValues({}, {});
  for (const box of form.querySelectorAll(".formula")) showFormula(box, {});
  openRule(answer.rule);
};
byId("open-criterion").onclick = () => {
  showPane("criterion");
  form.elements.clause.focus();
};
