// Sends the files that are dropped or chosen, one at a time, and then posts their form.

for (const form of /** @type {NodeListOf<HTMLFormElement>} */ (document.querySelectorAll("form.drop"))) {
  const [batch, chooser] = form.querySelectorAll("input");
  const bar = /** @type {HTMLProgressElement} */ (form.querySelector("progress"));
  const fault = /** @type {HTMLElement} */ (form.querySelector("[role=alert]"));

  /** @param {File[]} files */
  const send = async (files) => {
    if (!files.length) return;
    batch.value = crypto.randomUUID().replace(/-/g, "");
    [bar.hidden, fault.hidden] = [false, true];
    for (const file of files) {
      const saved = String(Math.floor(file.lastModified / 1000));
      const about = new URLSearchParams({ batch: batch.value, name: file.name, saved });
      const reply = await fetch(`/upload?${about}`, { method: "PUT", body: file }).catch(() => null);
      if (!reply?.ok) {
        fault.textContent = reply ? await reply.text() : `${file.name}: ${fault.dataset.lost}`;
        [bar.hidden, fault.hidden, chooser.value] = [true, false, ""];
        return;
      }
    }
    [bar.hidden, chooser.value] = [true, ""];
    form.submit();
  };

  chooser.addEventListener("change", () => send([...(chooser.files ?? [])]));
  for (const name of ["dragover", "dragleave", "drop"]) {
    form.addEventListener(name, (event) => {
      event.preventDefault();
      form.classList.toggle("over", name === "dragover");
    });
  }
  form.addEventListener("drop", (event) => send([...(event.dataTransfer?.files ?? [])]));
}
