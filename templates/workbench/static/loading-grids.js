// The two grids of a condition's load: its tanks and holds, and its solid weights.

import { page, post, say, toast, url } from "./bench.js";
import { Grid } from "./grid.js";

export const here = { condition: page.data.position };

const byId = (id) => document.getElementById(id);
const plain = (name) => name.trim().toLowerCase().replace(/\s+/g, " ");
const COMPACT = { frozen: true, numberWidth: 34 };

/** Puts each part of a fragment into the element that it names. */
export function fillParts(html) {
  const fragment = Object.assign(document.createElement("template"), { innerHTML: html });
  for (const part of fragment.content.querySelectorAll("[data-for]")) byId(part.dataset.for).replaceChildren(...part.childNodes);
}

export class Load {
  grids = {};
  #spaces = page.data.spaces.rows;

  /** `onSelect(list, row)` is told where the cursor is. */
  constructor(onSelect) {
    const { spaces, weights, position } = page.data;
    if (spaces.rows.length) {
      this.grids.spaces = new Grid(byId("spaces"), {
        ...COMPACT,
        columns: spaces.columns,
        rows: spaces.rows.map(({ texts }) => [...texts]),
        onCells: (cells) => this.#save("spaces", "loading/fillings", cells),
        onSelect: (row) => onSelect("spaces", row),
        onPaste: (block, key) => this.#pasteByName(block, key),
        canEdit: (row, key) => this.#spaces[row].editable.includes(key),
        decorate: (cell, row, key) => this.#decorate(cell, this.#spaces[row], key),
      });
    }
    const editing = {
      onCells: (cells) => this.#save("weights", "loading/weights", cells),
      onRows: (change) => post("loading/rows", change, here),
      onOpen: (row) => location.assign(url("particulars", { at: JSON.stringify(["conditions", position, "weights", row]) })),
    };
    this.grids.weights = new Grid(byId("weights"), {
      ...COMPACT,
      numberWidth: 44,
      columns: weights.columns,
      rows: weights.rows,
      onSelect: (row) => onSelect("weights", row),
      ...(weights.isLocked ? {} : editing),
    });
  }

  /** The two cells of a pair are saved together, so each is sent with the other's text. */
  async #save(list, route, cells) {
    const grid = this.grids[list];
    const partnerOf = (key) => grid.columns.find((column) => column.key === key).partner;
    const sent = cells.map((cell) => (partnerOf(cell.key) ? { ...cell, partner: grid.textAt(cell.row, partnerOf(cell.key)) } : cell));
    const { version } = page;
    const answer = await post(route, { cells: sent }, here);
    for (const { row, key, error } of answer.cells) if (!error && partnerOf(key)) grid.accept(row, partnerOf(key));
    // With nothing saved no state follows, so the cells get their figures back here.
    if (list === "spaces" && version === page.version) setTimeout(() => this.#showSpaces());
    return answer;
  }

  /** A block pasted on the names has the name of a tank first in each row, and its rows may be in any order. */
  #pasteByName(block, key) {
    if (key !== "name") return false;
    const grid = this.grids.spaces;
    const rowOf = new Map(this.#spaces.map(({ name }, row) => [plain(name), row]));
    const lines = block.filter((texts) => texts.some((text) => text.trim()));
    const stranger = lines.find(([name]) => !rowOf.has(plain(name)));
    if (stranger) toast(say("no-such-space", { name: stranger[0] }));
    else if (lines.some((texts) => texts.length > grid.columns.length)) toast(say("does-not-fit"));
    else grid.enter(lines.flatMap(([name, ...texts]) => texts.map((text, at) => [rowOf.get(plain(name)), grid.columns[at + 1].key, text])));
    return true;
  }

  #decorate(cell, space, key) {
    cell.classList.add(space.tone);
    if (key === "name") {
      cell.classList.add("named");
      cell.title ||= space.name;
    } else if (!space.stated.includes(key)) cell.classList.add("derived");
    if (key === "percent") {
      cell.classList.add("share");
      cell.style.setProperty("--share", `${100 * space.share}%`);
    }
  }

  #showSpaces() {
    const grid = this.grids.spaces;
    this.#spaces.forEach(({ texts }, row) => texts.forEach((text, column) => grid.setCell(row, grid.columns[column].key, text)));
  }

  show(state) {
    this.#spaces = state.spaces;
    this.#showSpaces();
    if (state.weights) this.grids.weights.setRows(state.weights);
  }

  /** Marks the cells that the ship's problems are about, and gives their number in each grid. */
  mark(marks) {
    const found = { spaces: [], weights: [] };
    for (const mark of marks) {
      const [top, position, list, entry, ...rest] = mark.path;
      if (top !== "conditions" || position !== page.data.position) continue;
      const key = rest.join(".").replace(/^extent.*/, "extent.aft").replace(/^windage$/, "windage.area");
      if (list === "weights") found.weights.push({ ...mark, row: entry, key });
      else if (list === "tanks" || list === "holds") found.spaces.push({ ...mark, row: this.#spaces.findIndex(({ name }) => name === entry), key });
    }
    for (const [list, grid] of Object.entries(this.grids)) grid.mark(found[list]);
    return { spaces: found.spaces.length, weights: found.weights.length };
  }
}
