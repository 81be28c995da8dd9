import { element, get, onChecked, page, post, url } from "./bench.js";
import { Grid } from "./grid.js";
import { saveFields } from "./parts.js";

const KINDS = ["error", "doubt", "missing", "warning"];
const byId = (id) => document.getElementById(id);
const here = { at: new URLSearchParams(location.search).get("at") };
const startsWith = (path, head) => head.every((step, depth) => path[depth] === step);

function showForm() {
  const form = byId("form");
  const fields = [...form.querySelectorAll(".field[data-key]")];
  saveFields(form, (key, text) => post("particulars/field", { key, text }, here));

  const filter = () => {
    const words = byId("find").value.trim().toLowerCase();
    form.classList.toggle("all", byId("show-all").checked || Boolean(words));
    for (const field of fields) {
      const about = [field.dataset.key, ...[...field.querySelectorAll(":scope > label, .about")].map((part) => part.textContent)];
      field.hidden = !about.join(" ").toLowerCase().includes(words);
    }
  };
  byId("show-all").onchange = byId("find").oninput = filter;
  filter(); // Either may have been set before this script came.

  onChecked(async () => {
    const { problems, wanted, sheets } = await get("particulars/marks", here);
    for (const field of fields.filter((each) => !each.matches(".invalid"))) {
      const { key } = field.dataset;
      const path = JSON.parse(field.dataset.path);
      const problem = problems.find((each) => startsWith(each.path, path));
      const sheet = sheets[key];
      for (const kind of KINDS) field.classList.toggle(kind, problem?.kind === kind);
      const source = sheet ? element("a", { href: sheet.url }, `${sheet.text} · ${sheet.place}`) : "";
      field.querySelector(".message").replaceChildren(...[problem?.text || source].filter(Boolean));
      // A field only appears. One that vanished would move the form under the user's hand.
      if (problem || sheet || wanted.includes(key)) field.classList.remove("unasked");
    }
  });

  const sought = fields.find((field) => field.dataset.key === page.data.sought);
  sought?.scrollIntoView({ block: "center" });
  sought?.querySelector("input, select, textarea").focus();
}

function showGrid() {
  const { path, rest, columns, rows, locked } = page.data;
  const list = { at: JSON.stringify(path) };
  const grid = new Grid(byId("grid"), {
    columns,
    rows,
    locked,
    onCells: (cells) => {
      byId("none")?.parentElement.remove();
      return post("particulars/cells", { cells }, list);
    },
    onRows: (change) => post("particulars/rows", change, list),
    onOpen: (row) => location.assign(url("particulars", { at: JSON.stringify([...path, row]) })),
  });
  grid.goTo(Number.isInteger(rest[0]) ? rest[0] : 0, rest.slice(1).join("."));
  byId("all-columns").onchange = ({ target }) => location.assign(url("particulars", { ...list, all: target.checked ? 1 : null }));
  byId("none")?.addEventListener("change", ({ target }) => post("particulars/rows", { none: target.checked }, list));

  onChecked(async () => {
    const { problems } = await get("particulars/marks", list);
    const own = problems.filter((problem) => startsWith(problem.path, path));
    grid.mark(own.map((each) => ({ ...each, row: each.path[path.length], key: each.path.slice(path.length + 1).join(".") })));
  });
}

function showRules() {
  byId("packs").onchange = async ({ target }) => {
    if (target.matches("select")) target.closest("tr").querySelector("input").checked = true;
    const chosen = [...document.querySelectorAll("[data-pack]:has(input:checked)")];
    const rules = chosen.map((row) => [row.dataset.pack, row.querySelector("select").value].filter(Boolean).join("@"));
    await post("particulars/rules", { rules });
    location.reload(); // Other packs have other lists.
  };
}

if (page.data.view === "form") showForm();
else if (page.data.view === "rules") showRules();
else if (page.data.view === "grid") showGrid();
else new Grid(byId("grid"), { columns: page.data.columns, rows: page.data.rows });
