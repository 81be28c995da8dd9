// A grid of cells with the keys and the clipboard of a spreadsheet. Only the rows in view are in the document.

import { Refusal, element, say } from "./bench.js";

const ROW_HEIGHT = 26; // As in parts.css.
const NUMBER_WIDTH = 48;
const SPARE_ROWS = 8;
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const CLIPBOARD_CELL = /(?:"((?:[^"]|"")*)"(?=\t|\n|$)|([^\t\n]*))(\t|\n|$)/g;

/** The rows of a text as Excel copies it: tabs between cells, and quotes around one that holds a line end. */
function parseClipboard(text) {
  const rows = [[]];
  for (const [, quoted, bare, end] of text.replace(/\r\n?/g, "\n").replace(/\n$/, "").matchAll(CLIPBOARD_CELL)) {
    rows.at(-1).push(quoted === undefined ? bare : quoted.replaceAll('""', '"').replaceAll("\n", " "));
    if (!end) break;
    if (end === "\n") rows.push([]);
  }
  return rows;
}

const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
const span = (one, other) => Array.from({ length: Math.abs(one - other) + 1 }, (_, step) => Math.min(one, other) + step);

/**
 * `columns`: {key, title, unit, hint, kind, choices, absent, width, readOnly}. `rows`: arrays of texts.
 * `locked`: the rows that cannot be edited. Each callback is optional, and without `onCells` nothing can be edited.
 *   onCells([{row, key, text}])   gives {cells: [{row, key, text, error}], count}; `count` is the list's new length
 *   onRows({insert} | {remove: [rows]} | {move, to})   also allows rows to be added by typing or pasting past the end
 *   onOpen(row), onSelect(row, key)
 *   onPaste(block, key)   is given the rows of texts and the cursor's column, and gives true if it has dealt with them
 *   canEdit(row, key), decorate(cell, row, key)
 * `numberWidth` is that of the rows' numbers. With `frozen`, the first column stays in view.
 */
export class Grid {
  #cursor = [0, 0];
  #anchor = [0, 0];
  #editor = null;
  #busy = Promise.resolve();

  constructor(root, options) {
    Object.assign(this, { locked: [], numberWidth: NUMBER_WIDTH }, options);
    root.classList.toggle("frozen", Boolean(this.frozen));
    root.style.setProperty("--number-width", `${this.numberWidth}px`);
    root.classList.add("grid");
    this.body = element("tbody");
    this.head = element("thead", {}, element("tr", {}, element("th"), ...this.columns.map((each) => this.#heading(each))));
    this.table = element("table", { role: "grid" }, this.head, this.body);
    this.head.rows[0].cells[0].style.width = `${this.numberWidth}px`;
    this.table.style.width = `${this.#left(this.columns.length)}px`;
    this.view = element("div", { className: "grid-view", tabIndex: 0 }, this.table);
    this.note = element("div", { className: "grid-note", role: "status" });
    root.replaceChildren(...(this.onRows ? [this.#tools()] : []), this.view, this.note);

    this.view.onscroll = () => this.#draw();
    this.view.onkeydown = (event) => (this.#editor ? this.#keyInEditor(event) : this.#key(event));
    this.body.onmousedown = (event) => this.#point(event, event.shiftKey);
    this.body.onmousemove = (event) => event.buttons === 1 && !this.#editor && this.#point(event, true);
    // The cell under the pointer is drawn anew by the first click, so the browser sees no double click on it.
    this.body.addEventListener("mousedown", (event) => event.detail === 2 && this.#edit());
    for (const name of ["copy", "cut", "paste"]) {
      document.addEventListener(name, (event) => document.activeElement === this.view && this.#clipboard(event));
    }
    new ResizeObserver(() => this.#draw()).observe(this.view);
    this.setRows(options.rows, this.locked);
  }

  /** Replaces all the rows. */
  setRows(rows, locked = []) {
    const lockedRows = new Set(locked);
    this.lines = rows.map((texts, row) => ({ texts, isLocked: lockedRows.has(row), refusals: {}, marks: {} }));
    this.count = rows.length; // Of the rows that are saved. Those after them hold only refused values.
    this.#draw();
  }

  /** Changes what a cell shows, as for a figure that is worked out. A value that was refused stays. */
  setCell(row, key, text) {
    const column = this.#columnOf(key);
    if (!this.lines[row] || column < 0 || this.lines[row].refusals[column]) return;
    this.lines[row].texts[column] = text;
    this.#drawSoon();
  }

  /** Replaces the marks: {row, key, kind, text}, where `kind` is error, doubt, missing, warning or spot. */
  mark(marks) {
    for (const line of this.lines) line.marks = {};
    for (const mark of marks) {
      if (this.lines[mark.row]) this.lines[mark.row].marks[Math.max(0, this.#columnOf(mark.key))] ??= mark;
    }
    this.#draw();
  }

  /** Puts the cursor in a cell, in the middle of the view. */
  goTo(row, key) {
    this.view.scrollTop = row * ROW_HEIGHT - this.view.clientHeight / 2;
    this.view.focus();
    this.#select(row, Math.max(0, this.#columnOf(key)));
  }

  /** Enters [row, key, text] for each cell, as if they were pasted. */
  enter(cells) {
    this.#put(cells.map(([row, key, text]) => [row, this.#columnOf(key), text]));
  }

  /** What a cell shows, saved or not. */
  textAt(row, key) { return this.#text(row, this.#columnOf(key)); }

  /** Takes a cell's refusal back, as when another cell has mended it. */
  accept(row, key) { delete this.lines[row]?.refusals[this.#columnOf(key)]; }

  #columnOf(key) { return this.columns.findIndex((column) => column.key === key); }
  #left(column) { return this.columns.slice(0, column).reduce((sum, each) => sum + (each.width ?? 120), this.numberWidth); }
  get #height() { return this.lines.length + (this.onRows ? 1 : 0); }
  get #selectedRows() { return span(this.#anchor[0], this.#cursor[0]); }
  get #selectedColumns() { return span(this.#anchor[1], this.#cursor[1]); }
  #text(row, column) { return this.lines[row]?.texts[column] ?? ""; }

  #isEditable(row, column) {
    const exists = row < this.lines.length || this.onRows;
    if (!this.onCells || !exists || !this.columns[column] || this.columns[column].readOnly || this.lines[row]?.isLocked) return false;
    return this.canEdit?.(row, this.columns[column].key) ?? true;
  }

  #heading(column) {
    const unit = column.unit ? [", ", element("span", { className: "quiet" }, column.unit)] : [];
    const heading = element("th", { className: column.kind ?? "", title: column.hint ?? "" }, column.title, ...unit);
    heading.style.width = `${column.width ?? 120}px`;
    return heading;
  }

  #tools() {
    const tool = (name, keys, act) =>
      element("button", { type: "button", className: "plain", title: keys, onclick: () => { this.view.focus(); return act(); } }, say(name));
    return element(
      "div",
      { className: "grid-tools" },
      tool("insert-row", "Insert", () => this.#insert()),
      tool("remove-rows", "Ctrl+Delete", () => this.#remove()),
      tool("row-up", "Alt+↑", () => this.#move(-1)),
      tool("row-down", "Alt+↓", () => this.#move(1)),
      ...(this.onOpen ? [tool("open-row", "Ctrl+Enter", () => this.#open())] : []),
    );
  }

  #drawSoon() {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.#draw());
  }

  #draw() {
    const first = clamp(Math.floor(this.view.scrollTop / ROW_HEIGHT) - SPARE_ROWS, 0, this.#height);
    const end = Math.min(this.#height, first + Math.ceil(this.view.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS);
    const gap = (rows) => {
      const spacer = element("tr", { ariaHidden: true });
      spacer.style.height = `${rows * ROW_HEIGHT}px`;
      return spacer;
    };
    const rows = [];
    for (let row = first; row < end; row += 1) {
      const cells = this.columns.map((_, column) => this.#cell(row, column));
      rows.push(element("tr", { ariaRowIndex: row + 2 }, element("th", {}, row < this.lines.length ? row + 1 : "+"), ...cells));
    }
    this.body.replaceChildren(gap(first), ...rows, gap(this.#height - end));
    this.table.ariaRowCount = this.#height + 1;
    const [row, column] = this.#cursor;
    const refusal = this.lines[row]?.refusals[column];
    const problem = refusal ? say("not-saved", { reason: refusal }) : this.lines[row]?.marks[column]?.text;
    this.note.textContent = problem || (this.onCells ? say("grid-keys") : this.#text(row, column));
    this.note.classList.toggle("bad", Boolean(problem));
    // A refused value that is scrolled out of view still warns before the page is left.
    this.note.classList.toggle("invalid", this.lines.some((line) => Object.keys(line.refusals).length));
  }

  #cell(row, column) {
    const line = this.lines[row];
    const text = this.#text(row, column);
    const absent = !text && line && !line.isLocked ? this.columns[column].absent : "";
    const within = (at, axis) => (at - this.#anchor[axis]) * (at - this.#cursor[axis]) <= 0;
    const isCurrent = row === this.#cursor[0] && column === this.#cursor[1];
    const classes = [
      this.columns[column].kind,
      absent && "absent",
      this.onCells && !this.#isEditable(row, column) && "locked",
      isCurrent ? "current" : within(row, 0) && within(column, 1) && "selected",
      line?.refusals[column] ? "invalid" : line?.marks[column]?.kind,
    ];
    const cell = element("td", { className: classes.filter(Boolean).join(" ") }, text || absent || "");
    cell.title = line?.refusals[column] ?? line?.marks[column]?.text ?? "";
    Object.assign(cell.dataset, { row, column });
    this.decorate?.(cell, row, this.columns[column].key);
    return cell;
  }

  #select(row, column, extend = false) {
    this.#cursor = [clamp(row, 0, this.#height - 1), clamp(column, 0, this.columns.length - 1)];
    if (!extend) this.#anchor = this.#cursor;
    [row, column] = this.#cursor;
    this.#draw(); // New rows must be there before the view can scroll to them.
    const { view } = this;
    const top = row * ROW_HEIGHT;
    view.scrollTop = clamp(view.scrollTop, top + ROW_HEIGHT + this.head.offsetHeight - view.clientHeight, top);
    view.scrollLeft = clamp(view.scrollLeft, this.#left(column + 1) - view.clientWidth, this.#left(column) - this.#left(this.frozen && column ? 1 : 0));
    this.#draw();
    this.onSelect?.(row, this.columns[column]?.key);
  }

  #point(event, extend) {
    const { row, column } = event.target.dataset;
    if (row === undefined) return;
    event.preventDefault();
    this.view.focus();
    this.#select(Number(row), Number(column), extend);
  }

  #key(event) {
    const [row, column] = this.#cursor;
    const { key, shiftKey: shift } = event;
    const control = event.ctrlKey || event.metaKey;
    const screenful = Math.floor(this.view.clientHeight / ROW_HEIGHT) - 2;
    const lastRow = this.lines.length - 1;
    const lastColumn = this.columns.length - 1;
    if (event.altKey && ARROWS[key]?.[0]) this.#move(ARROWS[key][0]);
    else if (ARROWS[key] && !event.altKey) {
      const [down, across] = ARROWS[key].map((step) => step * (control ? Number.MAX_SAFE_INTEGER : 1));
      this.#select(control ? Math.min(row + down, lastRow) : row + down, column + across, shift);
    } else if (key === "PageDown" || key === "PageUp") this.#select(row + (key === "PageUp" ? -screenful : screenful), column, shift);
    else if (key === "Home") this.#select(control ? 0 : row, 0, shift);
    else if (key === "End") this.#select(control ? lastRow : row, lastColumn, shift);
    else if (key === "Tab") {
      if (!this.#tab(shift)) return; // Past the last cell, Tab leaves the grid.
    } else if (key === "Escape") this.view.blur();
    else if (key === "Enter" && control) this.#open();
    else if (key === "Enter" || key === "F2") this.#edit();
    else if (key === "Insert" && !shift && !control) this.#insert();
    else if (key === "Delete" && control) this.#remove();
    else if (key === "Delete" || key === "Backspace") this.#fill(() => "");
    else if (control && event.code === "KeyD") this.#fill((at) => this.#text(this.#selectedRows[0], at));
    else if (control && event.code === "KeyA") {
      this.#anchor = [0, 0];
      this.#select(lastRow, lastColumn, true);
    } else if (key.length === 1 && !control && !event.altKey) this.#edit(key);
    else return;
    event.preventDefault();
  }

  #tab(back) {
    const width = this.columns.length;
    const next = this.#cursor[0] * width + this.#cursor[1] + (back ? -1 : 1);
    if (next < 0 || next >= this.#height * width) return false;
    this.#select(Math.floor(next / width), next % width);
    return true;
  }

  #edit(typed) {
    const [row, column] = this.#cursor;
    if (this.#editor || !this.#isEditable(row, column)) return;
    this.#select(row, column);
    const { choices = [], title, width = 120 } = this.columns[column];
    const input = element("input", { className: "grid-editor", ariaLabel: title, value: typed ?? this.#text(row, column) });
    const list = element("datalist", { id: "grid-choices" }, ...choices.map((value) => element("option", { value })));
    if (choices.length) input.setAttribute("list", list.id);
    const top = this.head.offsetHeight + row * ROW_HEIGHT;
    Object.assign(input.style, { top: `${top}px`, left: `${this.#left(column)}px`, width: `${width}px` });
    input.onblur = () => this.#endEdit(true);
    this.#editor = { input, list, row, column, isOvertyping: typed !== undefined };
    this.view.append(input, list);
    input.focus();
  }

  #keyInEditor(event) {
    const { row, column, isOvertyping, list } = this.#editor;
    // As in a spreadsheet, an arrow ends a value that was typed over the cell. In a list of choices it picks one.
    const arrow = isOvertyping && !list.children.length && ARROWS[event.key];
    if (!arrow && !["Enter", "Tab", "Escape"].includes(event.key)) return;
    event.preventDefault();
    this.#endEdit(event.key !== "Escape");
    this.view.focus();
    if (arrow) this.#select(row + arrow[0], column + arrow[1]);
    else if (event.key === "Tab") this.#tab(event.shiftKey);
    else if (event.key === "Enter") this.#select(row + (event.shiftKey ? -1 : 1), column);
  }

  #endEdit(keep) {
    const { input, list, row, column } = this.#editor;
    this.#editor = null;
    input.onblur = null;
    input.remove();
    list.remove();
    const isRefused = this.lines[row]?.refusals[column];
    if (keep && (isRefused || input.value !== this.#text(row, column))) this.#put([[row, column, input.value]]);
  }

  #fill(textFor) {
    const rows = this.#selectedRows.filter((row) => row < this.lines.length);
    this.#put(rows.flatMap((row) => this.#selectedColumns.map((column) => [row, column, textFor(column)])));
  }

  #clipboard(event) {
    event.preventDefault();
    if (event.type !== "paste") {
      const lines = this.#selectedRows.map((row) => this.#selectedColumns.map((at) => this.#text(row, at)).join("\t"));
      event.clipboardData.setData("text/plain", lines.join("\n"));
      if (event.type === "cut") this.#fill(() => "");
      return;
    }
    if (!this.onCells) return;
    const block = parseClipboard(event.clipboardData.getData("text/plain"));
    if (this.onPaste?.(block, this.columns[this.#selectedColumns[0]].key)) return;
    const [top, left] = [this.#selectedRows[0], this.#selectedColumns[0]];
    const isOneCell = block.length === 1 && block[0].length === 1;
    if (isOneCell && top < this.lines.length) return this.#fill(() => block[0][0]);
    const cells = block.flatMap((texts, down) => texts.map((text, across) => [top + down, left + across, text]));
    // Nothing is dropped in silence: a block that does not fit is refused whole.
    if (cells.some(([row, column, text]) => text && (!this.columns[column] || (row >= this.lines.length && !this.onRows)))) {
      this.note.textContent = say("does-not-fit");
      this.note.classList.add("bad");
    } else this.#put(cells);
  }

  /** Changes go in turn, since each names its rows by the positions that the one before it left. */
  #inTurn(change) {
    const done = this.#busy.then(change);
    this.#busy = done.catch(() => {});
    return done.finally(() => this.#draw());
  }

  #put(changes) {
    const edits = [];
    for (const [row, column, text] of changes.filter(([row, column]) => this.#isEditable(row, column))) {
      while (this.lines.length <= row) this.lines.push({ texts: [], refusals: {}, marks: {} });
      this.lines[row].texts[column] = text;
      edits.push({ line: this.lines[row], column, text });
    }
    this.#draw();
    if (!edits.length) return;
    this.#inTurn(async () => {
      const rowOf = new Map(this.lines.map((line, row) => [line, row]));
      const live = edits.filter(({ line }) => rowOf.has(line));
      const cells = live.map(({ line, column, text }) => ({ row: rowOf.get(line), key: this.columns[column].key, text }));
      const answer = await this.onCells(cells).catch((error) => {
        if (!(error instanceof Refusal)) throw error;
        return { cells: cells.map((cell) => ({ ...cell, error: error.message })) };
      });
      this.count = answer.count ?? this.count;
      live.forEach(({ line, column, text }, index) => {
        const { error, text: saved } = answer.cells[index];
        delete line.marks[column];
        delete line.refusals[column];
        if (error) line.refusals[column] = error;
        else if (line.texts[column] === text) line.texts[column] = saved;
      });
    });
  }

  #open() {
    if (this.#cursor[0] < this.count) this.#busy.then(() => this.onOpen?.(this.#cursor[0]));
  }

  #insert() {
    const [row] = this.#cursor;
    if (!this.onRows) return;
    if (row >= this.count) return this.#edit();
    this.#inTurn(async () => {
      await this.onRows({ insert: row });
      this.lines.splice(row, 0, { texts: [], refusals: {}, marks: {} });
      this.count += 1;
    });
  }

  #remove() {
    if (!this.onRows) return;
    const doomed = new Set(this.#selectedRows.map((row) => this.lines[row]));
    this.#inTurn(async () => {
      const saved = this.lines.flatMap((line, row) => (doomed.has(line) && row < this.count ? [row] : []));
      if (saved.length) await this.onRows({ remove: saved });
      this.lines = this.lines.filter((line) => !doomed.has(line));
      this.count -= saved.length;
      this.#select(this.#selectedRows[0], this.#cursor[1]);
    });
  }

  #move(by) {
    if (!this.onRows) return;
    this.#inTurn(async () => {
      const [row, column] = this.#cursor;
      if (Math.min(row, row + by) < 0 || Math.max(row, row + by) >= this.count) return;
      await this.onRows({ move: row, to: row + by });
      this.lines.splice(row + by, 0, ...this.lines.splice(row, 1));
      this.#select(row + by, column);
    });
  }
}
