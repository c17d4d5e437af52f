// Keeps #updating up to date, and shows the page afresh once the server no longer has it.

(async () => {
  for (;;) {
    await new Promise((resume) => setTimeout(resume, 1000));
    const reply = await fetch(location.href).catch(() => null);
    const page = new DOMParser().parseFromString((await reply?.text()) ?? "", "text/html");
    const fresh = page.getElementById("updating");
    if (fresh) document.getElementById("updating")?.replaceWith(fresh);
    // Not while the instructor is typing, or sending files.
    else if (!document.querySelector("input:focus, .drop progress:not([hidden])")) return location.reload();
  }
})();
