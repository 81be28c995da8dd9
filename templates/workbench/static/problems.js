import { get, onChecked } from "./bench.js";

onChecked(async () => {
  document.getElementById("problems").innerHTML = (await get("problems/list")).html;
});
