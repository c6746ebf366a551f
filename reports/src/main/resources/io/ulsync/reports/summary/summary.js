// A link to a scenario opens its entry, and the outline that holds it.
function reveal(hash) {
  let entry = document.getElementById(hash.slice(1));
  for (; entry; entry = entry.parentElement) {
    if (entry instanceof HTMLDetailsElement) {
      entry.open = true;
    }
  }
}
addEventListener("click", (event) => reveal(event.target.hash || ""));
addEventListener("hashchange", () => reveal(location.hash));
reveal(location.hash);

// While the run goes on the page reloads itself, and what the reader opened or closed stays so.
const RELOAD_MILLIS = 3000;
const STALE_MILLIS = 120000;
const chosen = history.state || {};
for (const entry of document.querySelectorAll("details[id]")) {
  entry.open = chosen[entry.id] ?? entry.open;
}
const running = document.getElementById("running");
if (running) {
  document.getElementById("stale").hidden = Date.now() - running.dataset.written < STALE_MILLIS;
  const entries = [...document.querySelectorAll("details[id]")].map((entry) => [entry, entry.open]);
  setInterval(() => {
    // A reload would drop what the reader is copying.
    if (getSelection().isCollapsed) {
      entries.filter(([entry, was]) => entry.open !== was).forEach(([entry]) => (chosen[entry.id] = entry.open));
      history.replaceState(chosen, "");
      location.reload();
    }
  }, RELOAD_MILLIS);
}
