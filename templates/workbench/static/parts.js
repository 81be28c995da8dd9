// The behaviour of the shared parts of parts.html.

import { Refusal, element, get, post, say, upload } from "./bench.js";

const JOB_PAUSE = 250; // In ms, between two looks at a job.

function textOf(field) {
  const control = field.querySelector(".control");
  if (!control.matches(".chips")) return control.value;
  return [...control.querySelectorAll(":checked")].map((box) => box.value).join(";");
}

/**
 * Saves each field under `root` when it changes. `save(key, text, field)` gives {text} or {error}.
 * A value that is refused stays in its field, with the reason.
 */
export function saveFields(root, save) {
  root.addEventListener("click", ({ target }) => {
    if (!target.matches(".unfold")) return;
    target.parentElement.classList.remove("folded");
    target.parentElement.querySelector("input").focus();
  });
  root.addEventListener("change", async (event) => {
    const field = event.target.closest(".field");
    if (!field) return;
    const sent = textOf(field);
    const answer = await save(field.dataset.key, sent, field).catch((error) => {
      if (error instanceof Refusal) return { error: error.message };
      throw error;
    });
    const control = field.querySelector(".control");
    field.classList.remove("error", "missing", "doubt", "warning", "unasked");
    field.classList.toggle("invalid", Boolean(answer.error));
    control.ariaInvalid = Boolean(answer.error);
    field.querySelector(".message").textContent = answer.error ? say("not-saved", { reason: answer.error }) : "";
    if (!answer.error && control.matches("input, textarea") && control.value === sent) control.value = answer.text;
  });
}

/** Shows a dialog. `accept(values)` is given its named controls; if it is refused, the dialog stays with the reason. */
export function openDialog(dialog, accept) {
  const form = dialog.querySelector("form");
  const message = form.querySelector(":scope > .message");
  const submit = form.querySelector("footer .primary");
  message.textContent = "";
  form.querySelector("[data-close]").onclick = () => dialog.close();
  dialog.onclose = () => form.reset(); // No passphrase stays in the page.
  form.onsubmit = async (event) => {
    event.preventDefault();
    submit.disabled = true;
    try {
      await accept(Object.fromEntries(new FormData(form)));
      dialog.close();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      message.textContent = error.message;
    } finally {
      submit.disabled = false;
    }
  };
  dialog.showModal();
}

/** Uploads what is dropped on a zone or chosen in it, and calls `take` with a {name, token} for each file. */
export function onDrop(zone, take) {
  const input = zone.querySelector("input");
  input.ondragenter = () => zone.classList.add("over");
  input.ondragleave = input.ondrop = () => zone.classList.remove("over");
  input.onchange = async () => {
    zone.ariaBusy = true;
    try {
      const files = [];
      for (const file of input.files) files.push({ name: file.name, token: await upload(file) });
      if (files.length) await take(files);
    } finally {
      zone.ariaBusy = false;
      input.value = "";
    }
  };
}

/** Shows a job's progress in `place`. Gives true when it is done, false if it is cancelled; a failure is a Refusal. */
export async function followJob(id, place, title) {
  const bar = element("progress");
  const cancel = element("button", { type: "button", onclick: () => post("shell/cancel", {}, { id }) }, say("cancel"));
  const row = element("div", { className: "job", role: "status" }, title, bar, cancel);
  place.append(row);
  try {
    for (;;) {
      const job = await get("shell/job", { id });
      if (job.state === "failed") throw new Refusal(job.message);
      if (job.state !== "running") return job.state === "done";
      if (job.done < job.total) bar.value = job.done / job.total;
      else bar.removeAttribute("value");
      await new Promise((resume) => setTimeout(resume, JOB_PAUSE));
    }
  } finally {
    row.remove();
  }
}
