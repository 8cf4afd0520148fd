/** A copy of a node that looks as it does, and can be put beside it in the page without affecting it. */
export function createDragImage(node: HTMLElement): HTMLElement {
  const copy = node.cloneNode(true) as HTMLElement;
  copy.removeAttribute('id');
  // Of the radio buttons or the details with one name, only one can be checked or open.
  for (const named of findIn(copy, 'input, details')) named.removeAttribute('name');

  const originals = findIn<HTMLCanvasElement>(node, 'canvas');
  findIn<HTMLCanvasElement>(copy, 'canvas').forEach((canvas, index) => {
    // A canvas is cloned blank, and one with no pixels cannot be drawn.
    if (canvas.width > 0 && canvas.height > 0) canvas.getContext('2d')?.drawImage(originals[index], 0, 0);
  });
  return copy;
}

function findIn<Found extends Element>(node: Element, selector: string): Found[] {
  return [...(node.matches(selector) ? [node as Found] : []), ...node.querySelectorAll<Found>(selector)];
}
