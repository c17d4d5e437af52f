(root) => {
  const faults = [];
  const seen = { paragraphs: 0, signs: 0, formulas: 0 };
  const boxOf = (node, start, end) => {
    const range = document.createRange();
    range.setStart(node, start);
    range.setEnd(node, end);
    return range.getBoundingClientRect();
  };
  for (const block of root.querySelectorAll("p, h1, h2, h3, li")) {
    const first = document.createTreeWalker(block, NodeFilter.SHOW_TEXT).nextNode();
    if (!first || !/^[\u0621-\u064a]/.test(first.data) || !block.checkVisibility()) continue;
    seen.paragraphs++;
    const edge = block.getBoundingClientRect().right - parseFloat(getComputedStyle(block).paddingRight);
    if (Math.abs(edge - boxOf(first, 0, 1).right) > 8) faults.push(`not at the right: ${first.data}`);
  }
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const node = texts.currentNode;
    if (!node.parentElement.checkVisibility() || node.parentElement.closest("mjx-container, script"))
      continue;
    for (const { index } of node.data.matchAll(/(?<!\w)[-−]\d/g)) {
      seen.signs++;
      if (boxOf(node, index, index + 1).left >= boxOf(node, index + 1, index + 2).left)
        faults.push(`sign after its number: ${node.data}`);
    }
  }
  for (const formula of root.querySelectorAll(
    "mjx-math, g[data-mml-node=math], .tanabbu math > mrow, main math > mrow",
  )) {
    const boxes = [...formula.children]
      .map((part) => part.getBoundingClientRect())
      .filter((box) => box.width);
    if (boxes.length < 3 || !formula.checkVisibility()) continue;
    seen.formulas++;
    if (boxes[0].left >= boxes.at(-1).left)
      faults.push(`formula reversed: ${formula.parentElement.textContent}`);
  }
  for (const error of root.querySelectorAll("[data-mjx-error]")) faults.push(error.dataset.mjxError);
  return { faults, seen };
};
