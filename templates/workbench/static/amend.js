// The amendment editor has three pages: the list of drafts, a draft, and a draft with a fault.

import { post } from "./bench.js";
import { change } from "./amend-draft.js";
import { openDialog } from "./parts.js";

for (const row of document.querySelectorAll("[data-pack]")) {
  row.querySelector("button").onclick = () => {
    const edition = row.querySelector("select").selectedOptions[0];
    document.getElementById("draft-base").textContent = `${row.cells[0].textContent} · ${edition.text}`;
    openDialog(document.getElementById("start-draft"), async (values) => {
      location.assign((await post("amend/start", { ...values, base: edition.value })).url);
    });
  };
}
for (const button of document.querySelectorAll("[data-delete]")) {
  button.onclick = async () => {
    await post("amend/delete", { version: button.dataset.version }, { draft: button.dataset.delete });
    location.reload();
  };
}
for (const button of document.querySelectorAll("[data-restore]")) {
  button.onclick = async () => {
    await change("revert", { rule: button.dataset.restore });
    location.reload();
  };
}
if (document.getElementById("rule")) {
  await Promise.all(["finder", "rule", "criterion", "effects"].map((part) => import(`./amend-${part}.js`)));
  document.body.dataset.ready = "";
}
