import { page } from "./bench.js";
import { Grid } from "./grid.js";

if (page.data) {
  const { columns, rows, spot } = page.data;
  const grid = new Grid(document.getElementById("grid"), { columns, rows });
  if (spot) {
    const { key } = columns[spot[1]];
    grid.mark([{ row: spot[0], key, kind: "spot" }]);
    grid.goTo(spot[0], key);
  }
}
document.querySelector(".tabs [aria-current]")?.scrollIntoView({ inline: "center", block: "nearest" });
