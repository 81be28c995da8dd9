// What the parts of the review screen share.

import { url } from "./bench.js";

export const view = document.getElementById("view");

/** The query of the page's address. */
export const state = Object.fromEntries(new URLSearchParams(location.search));

/** The check that the page shows. */
export const shown = { stamp: null };

/** An empty value takes its key out. */
export function remember(values) {
  for (const [key, value] of Object.entries(values)) {
    if (value) state[key] = value;
    else delete state[key];
  }
  history.replaceState(null, "", url("review", state));
}
