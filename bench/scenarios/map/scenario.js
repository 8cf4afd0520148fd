import { boundsOf } from '../../artwork/items.js';
import { artworkScenario } from '../../artwork/scenario.js';
import { VIEW } from '../../cells.js';

const FILLS = ['#38bdf8', '#34d399', '#fbbf24', '#f472b6', '#a78bfa', '#fb923c', '#2dd4bf'];
const OUTLINE = { stroke: '#1e293b', strokeWidth: 0.5 };
const PADDING = 12;

const ringData = (ring) => `M${ring.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}Z`;

async function load(count) {
  const { feature } = await import('topojson-client');
  const { default: atlas } = await import('us-atlas/counties-albers-10m.json');
  const counties = feature(atlas, atlas.objects.counties).features.slice(0, count);
  if (counties.length < count) throw new Error(`There are ${counties.length} counties; --count asks for ${count}.`);

  const items = counties.map(({ geometry: { type, coordinates } }, index) => {
    const rings = type === 'Polygon' ? coordinates : coordinates.flat();
    const points = rings.flat().map(([x, y]) => ({ x, y }));
    const [data, fill] = [rings.map(ringData).join(''), FILLS[index % FILLS.length]];
    return { kind: 'path', x: 0, y: 0, data, fill, ...OUTLINE, bounds: boundsOf(points, OUTLINE.strokeWidth) };
  });

  const [left, top, right, bottom] = atlas.bbox;
  const zoom = Math.min((VIEW.width - 2 * PADDING) / (right - left), (VIEW.height - 2 * PADDING) / (bottom - top));
  const [x, y] = [(VIEW.width - (left + right) * zoom) / 2, (VIEW.height - (top + bottom) * zoom) / 2];
  return { items, camera: { zoom, x, y } };
}

export default artworkScenario({
  title: 'US counties, filled and stroked',
  count: 3142,
  load,
  targets: { first: 1, flush: 0.6 },
});
