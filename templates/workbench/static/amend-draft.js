// The open draft: the way to read it and to change it.

import { Refusal, get, page, post } from "./bench.js";

/** Fires "changed" after each save, and "open" when a rule is to be shown. */
export const draft = Object.assign(new EventTarget(), page.data);

export const byId = (id) => document.getElementById(id);

export const ask = (action, query = {}) => get(`amend/${action}`, { draft: draft.draft, ...query });

/** A post that saves nothing in the draft. */
export const tell = (action, body) => post(`amend/${action}`, body, { draft: draft.draft });

let changes = Promise.resolve();

/** Changes go in turn, each at the version that the one before it left. `inPlace` if its editor shows it already. */
export function change(action, body, inPlace = false) {
  const done = changes.then(async () => {
    const answer = await tell(action, { ...body, version: draft.version });
    if (answer.version && answer.version !== draft.version) {
      draft.version = answer.version;
      draft.dispatchEvent(new CustomEvent("changed", { detail: { inPlace } }));
    }
    return answer;
  });
  changes = done.catch(() => {});
  return done;
}

export const openRule = (rule) => draft.dispatchEvent(new CustomEvent("open", { detail: rule }));

/** Shows one of the editor's panes. */
export function showPane(id) {
  for (const pane of document.querySelectorAll(".editor > *")) pane.hidden = pane.id !== id;
}

/** Gives a function that runs `work` once the calls pause, never twice at a time, and always after the last call. */
export function whenPaused(work, pause = 160) {
  let timer;
  let running = Promise.resolve();
  let calls = 0;
  return () => {
    const call = ++calls;
    clearTimeout(timer);
    timer = setTimeout(() => {
      running = running.catch(() => {}).then(() => call === calls && work(() => call === calls));
    }, pause);
  };
}

/** For a `catch`: a refusal becomes an answer. */
export function asError(error) {
  if (!(error instanceof Refusal)) throw error;
  return { error: error.message };
}
