import { Canvas, Connector, Rectangle, Surface } from 'scenewright';
import { arrangeGraph } from 'scenewright/graph-layout';

const [from, to] = ['gold', 'tomato'].map((fill) => new Rectangle({ width: 80, height: 80, fill }));
const canvas = new Canvas({ children: [from, to, new Connector({ from, to })] });
new Surface(document.getElementById('app')!, { root: canvas });
await arrangeGraph(canvas, {
  worker: () => new Worker(new URL('./layout-worker.ts', import.meta.url), { type: 'module' }),
});
