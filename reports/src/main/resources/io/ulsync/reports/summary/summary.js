// A link to a scenario opens its entry.
function reveal(hash) {
  const entry = document.getElementById(hash.slice(1));
  if (entry instanceof HTMLDetailsElement) {
    entry.open = true;
  }
}
addEventListener("click", (event) => reveal(event.target.hash || ""));
addEventListener("hashchange", () => reveal(location.hash));
reveal(location.hash);
