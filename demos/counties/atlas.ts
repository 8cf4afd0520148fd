import type { Point } from 'scenewright';
import { feature, mesh, neighbors } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import atlasText from 'us-atlas/counties-albers-10m.json?raw';

type Layer = GeometryCollection<{ name: string }>;
type Line = number[][];

export interface County {
  name: string;
  state: string;
  /** A small number that its state shares with no state that it touches. */
  hue: number;
  /** Its outline, as SVG path data. */
  data: string;
  /** The middle of its largest part's bounds. */
  center: Point;
  /** The longer side of those bounds. */
  span: number;
}

const lineData = (line: Line): string => `M${line.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`;

function extentOf(ring: Line): Pick<County, 'center' | 'span'> {
  const [xs, ys] = [ring.map(([x]) => x), ring.map(([, y]) => y)];
  const [left, top, right, bottom] = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  return { center: { x: (left + right) / 2, y: (top + bottom) / 2 }, span: Math.max(right - left, bottom - top) };
}

/** Greedy graph colouring. Each state starts from a different hue, so that all of them get used. */
function chooseHues(states: Layer, count: number): number[] {
  const hues: number[] = [];
  neighbors(states.geometries).forEach((touching, index) => {
    const choices = Array.from({ length: count }, (_, n) => (index + n) % count);
    hues.push(choices.find((hue) => touching.every((other) => hues[other] !== hue)) ?? 0);
  });
  return hues;
}

/** The counties, already projected, and the borders and coasts of the states as SVG path data. */
export function readAtlas(hueCount: number): { counties: County[]; borders: string[] } {
  const atlas: Topology<{ counties: Layer; states: Layer }> = JSON.parse(atlasText);
  const { states } = atlas.objects;
  const hues = chooseHues(states, hueCount);
  const names = feature(atlas, states).features.map(({ properties }) => properties.name);

  const counties = feature(atlas, atlas.objects.counties).features.flatMap(({ id, properties, geometry }) => {
    if (geometry.type !== 'Polygon' && geometry.type !== 'MultiPolygon') return [];
    const rings = geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat();
    if (rings.length === 0) return [];
    // A county's FIPS code starts with its state's.
    const state = states.geometries.findIndex((each) => each.id === String(id).slice(0, 2));
    const extent = rings.map(extentOf).reduce((largest, each) => (each.span > largest.span ? each : largest));
    const data = rings.map((ring) => `${lineData(ring)}Z`).join('');
    return { name: properties.name, state: names[state], hue: hues[state], data, ...extent };
  });
  return { counties, borders: mesh(atlas, states).coordinates.map(lineData) };
}
