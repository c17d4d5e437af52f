window.MathJax = {
  tex: { inlineMath: [["$", "$"]], processEscapes: true },
  svg: { fontCache: "global" },
  // The menu would load parts of MathJax that the site does not carry.
  options: { enableMenu: false },
};

// The menu is a side bar on a wide screen, and a drawer on a phone.
const menu = document.getElementById("menu");
const wide = matchMedia("(min-width: 64em)");
const fit = () => { menu.open = wide.matches; };
wide.addEventListener("change", fit);
menu.querySelector("nav").addEventListener("click", fit);
menu.addEventListener("toggle", () => {
  const here = menu.querySelector("[aria-current]");
  here.parentElement.scrollTop = here.offsetTop - 120;
});
fit();
