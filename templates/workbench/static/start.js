import { post } from "./bench.js";
import { openDialog } from "./parts.js";

async function make(action, body) {
  location.assign((await post(`start/${action}`, body)).url);
}

for (const tile of document.querySelectorAll("[data-source]")) {
  const { source } = tile.dataset;
  tile.onclick = () => openDialog(document.getElementById("new-ship"), ({ name }) => make("new", { name, source }));
}
for (const tile of document.querySelectorAll("[data-example]")) {
  tile.onclick = (event) => event.detail < 2 && make("example", { name: tile.dataset.example });
}
