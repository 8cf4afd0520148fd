import { Connector, Designer, Rectangle, Surface, designerCommands } from 'scenewright';

export async function open(host) {
  const designer = new Designer({ snapping: true });
  const surface = new Surface(host, { root: designer });
  await surface.ready;
  const { canvas, viewer, history, selection } = designer;

  return {
    /** Lays boxes out in a square. With `linked`, each has a connector to the next. */
    build(count, { linked }) {
      const columns = Math.ceil(Math.sqrt(count));
      const nodes = Array.from({ length: count }, (_, i) => {
        const place = { x: (i % columns) * 160, y: Math.floor(i / columns) * 90 };
        return new Rectangle({ ...place, width: 100, height: 50, cornerRadius: 6, fill: '#dcdcfb', stroke: '#5b5bf0' });
      });
      const next = (i) => nodes[(i + 1) % columns === 0 || i + 1 === count ? i - columns : i + 1] ?? nodes[i + columns];
      const links = linked ? nodes.map((from, i) => new Connector({ from, to: next(i) })) : [];
      canvas.children = [...nodes, ...links];
      history.clear();
      surface.flush();
      return nodes;
    },
    /** Adds boxes at some places, and orthogonal connectors between the pairs of them that `pairs` numbers. */
    buildRoutes(places, pairs) {
      const look = { width: 100, height: 50, cornerRadius: 6, fill: '#dcdcfb', stroke: '#5b5bf0' };
      const nodes = places.map((place) => new Rectangle({ ...place, ...look }));
      const links = pairs.map(([from, to]) => new Connector({ from: nodes[from], to: nodes[to], route: 'orthogonal' }));
      canvas.children = [...nodes, ...links];
      history.clear();
      surface.flush();
      return { nodes, links };
    },
    /** Shows one node at full size, or with none, all of them. */
    look(node) {
      selection.clear();
      viewer.fit(node, { padding: 60, maxZoom: 1 });
      surface.flush();
    },
    centreOf: (node) => node.toSurface({ x: node.width / 2, y: node.height / 2 }),
    pointer(type, point) {
      const { x: clientX, y: clientY } = surface.toClient(point);
      const buttons = { button: type === 'pointermove' ? -1 : 0, buttons: type === 'pointerup' ? 0 : 1 };
      const mouse = { pointerId: 1, pointerType: 'mouse', isPrimary: true, bubbles: true, cancelable: true };
      surface.canvas.dispatchEvent(new PointerEvent(type, { clientX, clientY, ...buttons, ...mouse }));
    },
    run(command) {
      designerCommands[command].execute(undefined, designer);
      surface.flush();
    },
    save: () => designer.save(),
    load(text) {
      designer.load(text);
      surface.flush();
    },
    flush: () => surface.flush(),
    counts: () => ({ elements: canvas.children.length, selected: selection.items.length }),
  };
}
