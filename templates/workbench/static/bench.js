// What every screen's script uses: the page's data, its phrases, and the way to the server.

export const page = JSON.parse(document.getElementById("page").textContent);

/** Fires "saved" after a change, "stale" when results must no longer be trusted, and "checked" with a new standing. */
export const events = new EventTarget();

/** The phrase `js.KEY` of the wording. */
export function say(key, values = {}) {
  return page.phrases[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

/** A figure in the page's language. Without `decimals`, it has no trailing zeros. */
export function number(value, decimals) {
  if (value === null || value === undefined) return "—";
  const text = decimals === undefined ? String(Number(value.toPrecision(6))) : value.toFixed(decimals);
  const signed = Number(text) === 0 ? text.replace("-", "") : text;
  return page.language === "ru" ? signed.replace(".", ",") : signed;
}

/** An element. Children that are strings become text, so nothing needs escaping. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** The address of "screen/action" for the page's ship. */
export function url(route, query = {}) {
  const given = Object.entries({ ship: page.ship, ...query }).filter(([, value]) => value !== null && value !== undefined);
  return `/${route}?${new URLSearchParams(given)}`;
}

/** What the server would not do, in words for the user. One that nobody catches is shown as a toast. */
export class Refusal extends Error {}

export function alarm(text) {
  const bar = document.getElementById("alarm");
  bar.firstElementChild.textContent = text;
  bar.hidden = false;
}

export function toast(text) {
  const note = element("div", { onclick: () => note.remove() }, text);
  document.getElementById("toasts").append(note);
  setTimeout(() => note.remove(), 12000);
}

async function send(address, options) {
  let response;
  try {
    response = await fetch(address, options);
  } catch {
    throw new Refusal(say("no-server"));
  }
  const version = response.headers.get("Keelmark-Version");
  if (version !== null) {
    page.version = version;
    events.dispatchEvent(new Event("saved"));
  }
  const answer = await response.json().catch(() => ({ message: say("no-server") }));
  if (response.status === 409) alarm(say("changed-elsewhere"));
  if (!response.ok) throw new Refusal(answer.message);
  return answer;
}

export function get(route, query) {
  return send(url(route, query));
}

let queue = Promise.resolve();
let waiting = 0;

/** Posts go one at a time, each with the version of the ship file that the one before it left. */
export function post(route, body = {}, query = {}) {
  waiting += 1;
  const answer = queue.then(() => {
    const headers = { "Content-Type": "application/json", "Keelmark-Version": page.version };
    return send(url(route, query), { method: "POST", headers, body: JSON.stringify(body) });
  });
  queue = answer.catch(() => {}).then(() => { waiting -= 1; });
  return answer;
}

export const isPosting = () => waiting > 0;

/** Resolves when every post so far has been answered. */
export const posted = () => queue;

/** Gives the token by which a route finds the file in `visit.bench.uploads`. */
export async function upload(file) {
  const { token } = await send(url("upload", { name: file.name }), { method: "POST", body: file });
  return token;
}

/** The last standing of the ship, or null while it is out of date. */
export const standing = { current: null };

/** Calls `show` with each new standing, and at once if there is one. Results shown by it stay faded until it ends. */
export function onChecked(show) {
  events.addEventListener("checked", (event) => event.detail.push(show(standing.current)));
  if (standing.current) show(standing.current);
}
