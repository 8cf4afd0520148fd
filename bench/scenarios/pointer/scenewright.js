import { Canvas, Rectangle, Surface, ZoomViewer } from 'scenewright';

function makeField(count, pitch) {
  const columns = Math.ceil(Math.sqrt((count * 16) / 9));
  const children = Array.from({ length: count }, (_, tag) => {
    const [x, y] = [(tag % columns) * pitch, Math.floor(tag / columns) * pitch];
    return new Rectangle({ tag, x, y, width: pitch - 4, height: pitch - 4, cornerRadius: 3, fill: 'teal' });
  });
  return { root: new ZoomViewer({ child: new Canvas({ children }) }), leaves: children };
}

function makeNest(levels, onMove) {
  const leaves = [0, 1].map((tag) => new Rectangle({ tag, x: tag * 60, width: 40, height: 40, fill: 'teal' }));
  let root = new Canvas({ children: leaves });
  for (let level = 1; level < levels; level++) {
    root.on('pointermove', onMove);
    root = new Canvas({ children: [root.set({ x: 1, y: 1 })] });
  }
  return { root, leaves };
}

export async function open(host) {
  const surface = new Surface(host, { background: 'white' });
  await surface.ready;
  const heard = { target: null, handlers: 0 };

  function show({ root, leaves }) {
    surface.root = root;
    root.on('pointermove', (event) => {
      heard.target = event.target.tag;
      heard.handlers++;
    });
    root.fit?.();
    surface.flush();
    return leaves.map((leaf) => surface.toClient(leaf.toSurface({ x: leaf.width / 2, y: leaf.height / 2 })));
  }

  return {
    heard,
    showField: (count) => show(makeField(count, 24)),
    showNest: (levels) => show(makeNest(levels, () => heard.handlers++)),
    move({ x, y }) {
      const init = { clientX: x, clientY: y, pointerId: 1, pointerType: 'mouse', button: -1, bubbles: true };
      surface.canvas.dispatchEvent(new PointerEvent('pointermove', init));
    },
  };
}
