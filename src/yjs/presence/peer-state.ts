import { geometryOf } from '../../../scene/drawing/path-data.js';
import type { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import { hexOf, parseColor } from '../../../scene/paint/color.js';
import { isPlainObject } from '../../model/records/format.js';

/** The field of an awareness state that holds a `SentState`. The name and colour are in `user`, as other bindings have them. */
export const FIELD = 'scene';

/** The most elements that a state lists as selected, or as being edited. */
export const MAX_ELEMENTS = 200;
/** The most characters of path data in an outline or a value. */
export const MAX_PATH_LENGTH = 20_000;
const MAX_POINTS = 1000;
const MAX_NAME_LENGTH = 64;
const MAX_COORDINATE = 1e9;

const COLORS = ['#d93d42', '#c2570c', '#218358', '#0d7f8c', '#2870d8', '#6e56cf', '#c2298a'];

/** The properties whose values show before their step has ended. None can name a URL or an element. */
export const LIVE_PROPERTIES: readonly string[] = [
  ...['x', 'y', 'width', 'height', 'rotation', 'scaleX', 'scaleY', 'transform', 'fontSize'],
  ...['x1', 'y1', 'x2', 'y2', 'points', 'data', 'waypoints'],
];

/** Values by the name of their property. */
export type LiveValues = Record<string, unknown>;

/** What a peer says of itself. Positions are in the root's coordinates, and ids are the document's. */
export interface SentState {
  /** The pointer's x and y. */
  at?: number[];
  /** The x, y, width and height of what is in view. */
  view?: number[];
  selected?: string[];
  /** The values that a step in the making has set, by id. */
  edits?: Record<string, LiveValues>;
  /** Path data round what ids cannot stand for, such as a shape that is still being drawn. */
  outline?: string;
  /** The client whose view it follows. */
  follows?: number;
}

/** A peer's state, once it has been checked. */
export interface PeerState {
  readonly name: string;
  readonly color: string;
  readonly cursor: Point | null;
  readonly view: Rect | null;
  readonly selected: readonly string[];
  readonly edits: readonly (readonly [id: string, values: LiveValues])[];
  readonly outline: PathGeometry | null;
  readonly follows: number | null;
}

/** Reads an awareness state, which may hold anything, and leaves out each bad part. It is `null` if it shares no scene. */
export function readPeerState(client: number, state: unknown): PeerState | null {
  if (!isPlainObject(state) || !isPlainObject(state[FIELD])) return null;
  const { at, view, selected, edits, outline, follows } = state[FIELD] as Record<string, unknown>;
  const { name, color } = (isPlainObject(state.user) ? state.user : {}) as Record<string, unknown>;
  const hasView = areCoordinates(view, 4) && view[2] > 0 && view[3] > 0;
  return {
    name: readName(name),
    color: readColor(color) ?? COLORS[client % COLORS.length],
    cursor: areCoordinates(at, 2) ? { x: at[0], y: at[1] } : null,
    view: hasView ? { x: view[0], y: view[1], width: view[2], height: view[3] } : null,
    selected: Array.isArray(selected) ? selected.slice(0, MAX_ELEMENTS).filter((id) => typeof id === 'string') : [],
    edits: readEdits(edits),
    outline: readOutline(outline),
    follows: typeof follows === 'number' ? follows : null,
  };
}

/** Whether a value is small, plain data that a state may hold. Its property still has to accept it. */
export function isLiveValue(value: unknown): boolean {
  const isFlat = (item: unknown): boolean => isPlainObject(item) && Object.values(item).every(isCoordinate);
  if (typeof value === 'string') return value.length <= MAX_PATH_LENGTH;
  if (Array.isArray(value)) return value.length <= MAX_POINTS && value.every(isFlat);
  return isCoordinate(value) || isFlat(value);
}

function isCoordinate(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE;
}

function areCoordinates(value: unknown, count: number): value is number[] {
  return Array.isArray(value) && value.length === count && value.every(isCoordinate);
}

/** One line, without the characters that would reverse the text round it. */
function readName(name: unknown): string {
  if (typeof name !== 'string') return 'Guest';
  const line = name.slice(0, 4 * MAX_NAME_LENGTH).replace(/[\p{Cc}\s\u202a-\u202e\u2066-\u2069]+/gu, ' ');
  return [...line.trim()].slice(0, MAX_NAME_LENGTH).join('') || 'Guest';
}

/** As opaque six-digit hex, so that nobody is invisible and the result is safe in any style sheet. */
function readColor(color: unknown): string | undefined {
  const parsed = typeof color === 'string' && color.length <= 100 ? parseColor(color) : undefined;
  return parsed ? hexOf({ ...parsed, a: 1 }) : undefined;
}

function readEdits(edits: unknown): PeerState['edits'] {
  if (!isPlainObject(edits)) return [];
  return Object.keys(edits)
    .slice(0, MAX_ELEMENTS)
    .map((id) => {
      const values = edits[id];
      if (!isPlainObject(values)) return [id, {}];
      const names = LIVE_PROPERTIES.filter((name) => isLiveValue(values[name]));
      return [id, Object.fromEntries(names.map((name) => [name, values[name]]))];
    });
}

function readOutline(data: unknown): PathGeometry | null {
  if (typeof data !== 'string' || data.length > MAX_PATH_LENGTH) return null;
  try {
    const geometry = geometryOf(data);
    const { x, y, width, height } = geometry.bounds.toRect();
    return [x, y, width, height].every(isCoordinate) ? geometry : null;
  } catch {
    return null;
  }
}
