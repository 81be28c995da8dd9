import { Refusal, element, events, get, onChecked, page, post, say, standing, url } from "./bench.js";
import { followJob, onDrop, openDialog } from "./parts.js";
import { choicesOf, onSign, whileBusy } from "./signing.js";

const byId = (id) => document.getElementById(id);

function hidePages() {
  byId("pages").replaceChildren();
  byId("pages").hidden = byId("pages-title").hidden = true;
  byId("no-pages").hidden = false;
}

async function showPages(job, title) {
  const { pages } = await get("issue/pages", { job });
  hidePages();
  if (!pages) return;
  for (let number = 1; number <= pages; number += 1) {
    const src = url("issue/picture", { job, page: number });
    byId("pages").append(element("img", { loading: "lazy", alt: say("page", { number }), src }));
  }
  byId("pages-title").textContent = say("pages-of", { title, pages });
  byId("pages").hidden = byId("pages-title").hidden = false;
  byId("no-pages").hidden = true;
  byId("pages").scrollTop = 0;
}

const baseName = (file) => file.split("/").pop();

function setUpIssuing(form) {
  const buttons = document.querySelectorAll(".signing .primary, .other-action");
  const allow = (can) => buttons.forEach((button) => { button.disabled = !can; });
  let previewed = null; // The choices that the pages show, while they are a preview.
  let checked = null; // The stamp of the last check.

  function chosen() {
    const { stamp, extent, language, number, revision, name } = choicesOf(form);
    return JSON.stringify([stamp, extent, language, number, revision, name]);
  }

  function dropOldPreview() {
    if (previewed === null || previewed === chosen()) return;
    previewed = null;
    hidePages();
  }

  async function preview() {
    const asked = chosen();
    const { job } = await post("issue/preview", choicesOf(form));
    if (!await followJob(job, form.querySelector(".outcome"), say("setting"))) return;
    await showPages(job, say("preview"));
    previewed = asked;
    dropOldPreview();
  }

  async function showOwnKey() {
    if (!byId("own-key").open) return;
    const { fingerprint } = await get("issue/own-key");
    byId("own-key").querySelector(".fingerprint").textContent = fingerprint ?? say("no-own-key");
  }

  allow(false);
  events.addEventListener("stale", () => {
    allow(false);
    dropOldPreview();
  });
  onChecked(async ({ stamp }) => {
    if (stamp !== checked) hidePages(); // Those of an issued dossier too, whose verdict is of the earlier files.
    checked = stamp;
    const answer = await get("issue/standing");
    byId("standing").innerHTML = answer.html;
    allow(answer.can_issue && standing.current !== null);
  });
  form.addEventListener("change", dropOldPreview);
  for (const button of document.querySelectorAll(".other-action")) button.onclick = () => whileBusy(form, preview);
  byId("own-key").ontoggle = showOwnKey;
  onSign(form, "issue/dossier", {
    async onKept({ job, file }) {
      previewed = null;
      await Promise.all([showPages(job, baseName(file)), showOwnKey()]);
    },
  });
}

function setUpVerifying() {
  const answers = byId("answers");
  let shown = null; // The job whose answers are on the page, or are awaited.

  async function showAnswers(job) {
    const { html } = await get("issue/answers", { job });
    if (job !== shown) return;
    const typedForm = byId("countersign-form");
    answers.innerHTML = html;
    const form = byId("countersign-form");
    if (!form) return;
    for (const name of typedForm ? ["decision", "remarks", "letter", "name"] : []) {
      form.elements[name].value = typedForm.elements[name].value;
    }
    onSign(form, "issue/countersign", { query: { job }, onKept: (kept) => showPages(kept.job, baseName(kept.file)) });
  }

  /** `begin` gives the job. Its id goes into the address, so that a change of language keeps the answers. */
  async function verify(begin) {
    if (shown && byId("verifying").firstChild) await post("shell/cancel", {}, { id: shown });
    answers.replaceChildren();
    hidePages();
    byId("not-verified").hidden = true;
    try {
      const { job } = await begin();
      shown = job;
      history.replaceState(null, "", url("issue", { tab: "verify", job }));
      if (!await followJob(job, byId("verifying"), say("verifying"))) return;
      await showAnswers(job);
      if (job !== shown) return;
      answers.focus({ preventScroll: true });
      await showPages(job, say("verified-pages"));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      Object.assign(byId("not-verified"), { textContent: error.message, hidden: false });
    }
  }

  function askToTrust({ fingerprint, signer, authority }) {
    const dialog = byId("trust");
    dialog.querySelector(".signer").textContent = signer;
    dialog.querySelector(".authority").hidden = authority === undefined;
    openDialog(dialog, async ({ told }) => {
      await post("issue/trust", { fingerprint, told }, { job: shown });
      await showAnswers(shown);
    });
  }

  onDrop(byId("drop-pdf"), ([{ token }]) => { verify(() => post("issue/verify", { token })); });
  for (const button of document.querySelectorAll("[data-file]")) {
    button.onclick = () => verify(() => post("issue/verify", { file: button.dataset.file }));
  }
  answers.addEventListener("click", async ({ target }) => {
    const signature = target.closest("[data-fingerprint]")?.dataset;
    if (target.matches("[data-trust]")) askToTrust(signature);
    if (target.matches("[data-distrust]")) {
      await post("issue/distrust", { fingerprint: signature.fingerprint }, { job: shown });
      await showAnswers(shown);
    }
    if (target.id === "open-carried") location.assign((await post("issue/carried", {}, { job: shown })).url);
  });
  const { job, file } = page.data;
  if (job) verify(() => ({ job }));
  else if (file) verify(() => post("issue/verify", { file }));
}

if (byId("issue-form")) setUpIssuing(byId("issue-form"));
else setUpVerifying();
