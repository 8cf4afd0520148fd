import { Connector, Designer, Rectangle, Surface } from 'scenewright';
import { arrangeGraph } from 'scenewright/graph-layout';

export async function open(host) {
  const designer = new Designer();
  const surface = new Surface(host, { root: designer });
  await surface.ready;
  let nodes = [];

  return {
    build(sizes, edges, route) {
      nodes = sizes.map((size, i) => new Rectangle({ ...size, x: (i % 32) * 200, y: (i >> 5) * 120, fill: '#dcdcfb' }));
      const links = edges.map(({ from, to, text }) => new Connector({ from: nodes[from], to: nodes[to], text, route }));
      designer.canvas.children = [...nodes, ...links];
      designer.history.clear();
      surface.flush();
    },
    /** Includes the step of undo, routing every connector, and the next frame. */
    async arrange(algorithm, onProgress) {
      await arrangeGraph(designer.canvas, { algorithm, onProgress, history: designer.history });
      surface.flush();
    },
    boxes: () => nodes.map(({ bounds }) => bounds),
  };
}
