// Where the site is served, installs it for use with no connection, and says when it is ready or updated.
if ("serviceWorker" in navigator && location.protocol !== "file:") {
  const workers = navigator.serviceWorker;
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  /** @param {string} id */
  const show = (id) => document.getElementById(id)?.removeAttribute("hidden");

  let installed = Boolean(workers.controller);
  if (installed) show("installed");
  workers.addEventListener("controllerchange", () => {
    // The reader chooses when to reload, since they may be in the middle of an exercise.
    show(installed ? "updated" : "installed");
    installed = true;
  });
  document.querySelector("#updated button")?.addEventListener("click", () => location.reload());

  // After the page has loaded, so that the rest of the site does not compete with it.
  addEventListener("load", () => {
    const registered = workers.register(new URL("../service-worker.js", script.src));
    // With no connection or no storage the page works as it is, and the next one tries again.
    registered.then((registration) => registration.update()).catch(() => {});
  });
}
