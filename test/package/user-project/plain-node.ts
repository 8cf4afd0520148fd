import { Canvas, Connector, Rectangle } from 'scenewright';
import { arrangeGraph } from 'scenewright/graph-layout';
import { importSvg } from 'scenewright/svg';
import { createTestSurface } from 'scenewright/testing';
import { loadTiledMap, saveTiledMap } from 'scenewright/tiled';

const box = new Rectangle({ x: 10, y: 10, width: 40, height: 40, fill: 'tomato' });
const ui = createTestSurface({ width: 100, height: 100, root: new Canvas({ children: [box] }) });
let clicks = 0;
box.on('click', () => clicks++);
ui.pointerDown(20, 20).pointerUp(20, 20);
if (clicks !== 1) throw new Error(`A click on the box was counted ${clicks} times.`);

const { root } = await importSvg('<svg><style>#a { fill: gold }</style><rect id="a" width="9" height="9"/></svg>');
const imported = root.findName('a');
if (!(imported instanceof Rectangle) || imported.fill !== 'gold') throw new Error('The SVG file was misread.');

const map = await loadTiledMap(new File(['<map width="3" height="2" tilewidth="8" tileheight="8"/>'], 'level.tmx'));
if (!(await saveTiledMap(map, { format: 'json' })).text.includes('"width": 3')) throw new Error('The map was misread.');

const [from, to] = [0, 1].map(() => new Rectangle({ width: 80, height: 80 }));
await arrangeGraph(new Canvas({ children: [from, to, new Connector({ from, to })] }));
if (to.x < from.x + 80) throw new Error('The graph was not arranged.');
