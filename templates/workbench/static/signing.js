// The form of signing.html: it begins the job, follows it, and has its PDF kept.

import { Refusal, get, post, say, standing, upload } from "./bench.js";
import { followJob } from "./parts.js";

const NAME_COOKIE = "keelmark-name"; // Unlike the browser's storage, a cookie outlasts a change of port.

function rememberedName() {
  const found = document.cookie.split("; ").find((cookie) => cookie.startsWith(`${NAME_COOKIE}=`));
  return found && decodeURIComponent(found.slice(NAME_COOKIE.length + 1));
}

async function prepareKeys(form) {
  form.addEventListener("change", () => {
    for (const part of form.querySelectorAll("fieldset[data-key]")) part.disabled = part.dataset.key !== form.elements.key.value;
    form.querySelector(".file-choice output").value = form.elements.key_file.files[0]?.name ?? "";
  });
  const { drivers, name } = await get("issue/keys");
  form.elements.name.value ||= rememberedName() ?? name;
  form.elements.driver.append(...drivers.map((title) => new Option(title)));
  form.querySelector(".no-driver").hidden = drivers.length > 0;
}

/** What the form says, but for its key, with the stamp of the check that the page shows. */
export function choicesOf(form) {
  const { secret, key_file, ...choices } = Object.fromEntries(new FormData(form));
  return { ...choices, stamp: standing.current?.stamp };
}

/** Runs `work` with the form's buttons off. A refusal is shown beneath them. */
export async function whileBusy(form, work) {
  const message = form.querySelector(".refusal");
  if (form.ariaBusy === "true") return;
  message.textContent = "";
  form.ariaBusy = true;
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    message.textContent = error.message;
    message.scrollIntoView({ block: "nearest" });
  } finally {
    form.ariaBusy = false;
  }
}

/**
 * On submit, posts the form to `route`, which answers with `start_issue`. `more()` gives further values for the post.
 * `onKept({job, file})` is called once the PDF is saved.
 */
export function onSign(form, route, { query = {}, more = () => ({}), onKept = () => {} } = {}) {
  const outcome = form.querySelector(".outcome");
  prepareKeys(form);
  form.onsubmit = (event) => {
    event.preventDefault();
    whileBusy(form, async () => {
      const typed = new FormData(form);
      const body = { ...choicesOf(form), ...more(), secret: typed.get("secret") };
      for (const input of form.querySelectorAll("[name=secret]")) input.value = "";
      document.cookie = `${NAME_COOKIE}=${encodeURIComponent(body.name)}; path=/; max-age=31536000; samesite=strict`;
      outcome.replaceChildren();
      if (typed.has("key_file")) body.key_file = await upload(typed.get("key_file"));
      const { job } = await post(route, body, query);
      if (!await followJob(job, outcome, say("signing"))) return;
      const { html, file } = await post("issue/keep", {}, { job });
      outcome.innerHTML = html;
      outcome.scrollIntoView({ block: "nearest" });
      await onKept({ job, file });
    });
  };
}
