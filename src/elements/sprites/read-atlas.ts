import { quote } from '../../../scene/describe.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import {
  checkBoolean,
  checkFinite,
  checkLength,
  checkPositive,
  checkString,
  oneOf,
  validate,
  wholeFrom,
  type Check,
} from '../../../scene/properties/checks.js';
import { checkList, checkObject } from '../../model/records/check-record.js';
import type { AnimationStep, SpriteFrameOptions, SpriteSheetOptions } from './sheet-options.js';

type Fields = Record<string, unknown>;

const WHO = 'SpriteSheet.fromAtlas';

/** How long a frame shows if the atlas does not say. It is Aseprite's default. */
const DEFAULT_DURATION = 100;

/** Reads the JSON that TexturePacker and Aseprite write, with its frames in a hash or in an array. */
export function readAtlas(json: unknown): SpriteSheetOptions {
  const { data, text } = parse(json);
  const atlas = onlyPage(objectAt('the atlas', data));
  const meta = objectAt('meta', atlas.meta ?? {});
  const entries = frameEntries(atlas.frames, text);
  const frames = entries.map(({ name, path, fields }) => readFrame(name, path, fields));
  const steps = entries.map(({ path, fields }, frame): AnimationStep => {
    return { frame, duration: numberAt(`${path}.duration`, fields.duration ?? DEFAULT_DURATION, checkLength) };
  });
  applySlicePivots(frames, meta.slices);

  const animations = new Map<string, AnimationStep[]>();
  const repeats = new Map<string, number>();
  const stepsByName = new Map(entries.map(({ name }, i) => [name, steps[i]]));
  for (const [name, names] of Object.entries(objectAt('animations', atlas.animations ?? {}))) {
    const path = `animations[${quote(name)}]`;
    const checkName: Check = (value) => (stepsByName.has(value as string) ? undefined : "must be a frame's name");
    const listed = listAt(path, names).map((key, i) => stepsByName.get(valueAt(`${path}[${i}]`, key, checkName))!);
    if (listed.length > 0) animations.set(name, listed);
  }
  for (const [i, value] of listAt('meta.frameTags', meta.frameTags ?? []).entries()) {
    const path = `meta.frameTags[${i}]`;
    const tag = objectAt(path, value);
    // Aseprite lets tags share a name.
    const given = valueAt<string>(`${path}.name`, tag.name, checkString);
    let name = given;
    for (let n = 2; animations.has(name); n++) name = `${given} ${n}`;
    const played = stepsOfTag(path, tag, steps);
    animations.set(name, played);
    const repeat = repeatOfTag(path, tag, played.length);
    if (repeat !== 1) repeats.set(name, repeat);
  }
  const scale = numberAt('meta.scale', meta.scale ?? atlas.scale ?? 1, checkPositive);
  return {
    frames,
    animations: animations.size > 0 ? Object.fromEntries(animations) : undefined,
    repeats: repeats.size > 0 ? Object.fromEntries(repeats) : undefined,
    scale: scale === 1 ? undefined : scale,
  };
}

function parse(json: unknown): { data: unknown; text: string } {
  const isBytes = json instanceof ArrayBuffer || ArrayBuffer.isView(json);
  if (typeof json !== 'string' && !isBytes) return { data: json, text: '' };
  try {
    const text = (isBytes ? decodeText(json) : json).replace(/^\uFEFF/, '');
    return { data: JSON.parse(text), text };
  } catch (cause) {
    const fix = "Pass a JSON export's content, and not its URL.";
    throw new SyntaxError(`${WHO}: the atlas is not JSON: ${(cause as Error).message}. ${fix}`, { cause });
  }
}

function decodeText(data: ArrayBuffer | ArrayBufferView): string {
  const bytes = ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

/** TexturePacker's export for Phaser lists its images under `textures`. */
function onlyPage(atlas: Fields): Fields {
  if (atlas.frames !== undefined || !Array.isArray(atlas.textures)) return atlas;
  if (atlas.textures.length === 1) return { ...atlas, ...objectAt('textures[0]', atlas.textures[0]) };
  throw new TypeError(
    `${WHO}: the atlas has ${atlas.textures.length} images. Pass each item of its textures with its own image.`,
  );
}

function frameEntries(frames: unknown, text: string): { name: string | undefined; path: string; fields: Fields }[] {
  if (Array.isArray(frames)) {
    return frames.map((value, i) => {
      const path = `frames[${i}]`;
      const fields = objectAt(path, value);
      return {
        name: valueAt<string>(`${path}.filename`, fields.filename ?? '', checkString) || undefined,
        path,
        fields,
      };
    });
  }
  validate(WHO, 'frames', frames, (value) => checkObject(value) && 'must be a hash or an array of frames');
  const entries = Object.entries(frames as Fields);
  // An object lists keys that are whole numbers first and in order of size, but tags count in the order of the text.
  if (text !== '' && /^\d+$/.test(entries[0]?.[0])) {
    const keys = [...text.matchAll(/("(?:[^"\\]|\\.)*")(\s*:\s*\{)?/g)].filter((match) => match[2]);
    const places = new Map(keys.reverse().map((match) => [JSON.parse(match[1]) as string, match.index]));
    entries.sort(([a], [b]) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
  }
  // Aseprite's default names hold the frames' numbers, which outlast a tool that has sorted the keys.
  const numberOf = (name: string): number => Number(/ (\d+)\.(?:ase|aseprite)$/.exec(name)?.[1]);
  const numbered = [...entries].sort(([a], [b]) => numberOf(a) - numberOf(b));
  const isNumbered = numbered.every(([name], i) => numberOf(name) === i);
  return (isNumbered ? numbered : entries).map(([name, value]) => {
    const path = `frames[${quote(name)}]`;
    return { name, path, fields: objectAt(path, value) };
  });
}

function readFrame(name: string | undefined, path: string, fields: Fields): SpriteFrameOptions {
  const { x, y, width, height } = rectAt(`${path}.frame`, fields.frame);
  // The file gives the size of the upright frame, even where the image holds it turned.
  const rotated = valueAt<boolean>(`${path}.rotated`, fields.rotated ?? false, checkBoolean) || undefined;
  const rect = rotated ? { x, y, width: height, height: width } : { x, y, width, height };
  const start = pairAt(`${path}.spriteSourceSize`, fields.spriteSourceSize ?? { x: 0, y: 0 }, 'x', 'y', checkFinite);
  const size = pairAt(`${path}.sourceSize`, fields.sourceSize ?? { w: width, h: height }, 'w', 'h', checkLength);
  const isTrimmed = start[0] !== 0 || start[1] !== 0 || size[0] !== width || size[1] !== height;
  const trim = isTrimmed ? { x: start[0], y: start[1], width: size[0], height: size[1] } : undefined;
  const key = fields.anchor ? 'anchor' : 'pivot';
  const point = fields[key] ? pairAt(`${path}.${key}`, fields[key], 'x', 'y', checkFinite) : undefined;
  return { name, rect, rotated, trim, pivot: point && { x: point[0], y: point[1] } };
}

/** Aseprite keeps pivots in slices. The first slice that has one gives it to the frames from each of its keys on. */
function applySlicePivots(frames: SpriteFrameOptions[], slices: unknown): void {
  for (const [i, slice] of listAt('meta.slices', slices ?? []).entries()) {
    const keys = listAt(`meta.slices[${i}].keys`, objectAt(`meta.slices[${i}]`, slice).keys ?? []);
    const pivots = new Map<number, [number, number]>();
    for (const [k, value] of keys.entries()) {
      const path = `meta.slices[${i}].keys[${k}]`;
      const key = objectAt(path, value);
      if (!key.pivot) continue;
      const [left, top] = pairAt(`${path}.bounds`, key.bounds, 'x', 'y', checkFinite);
      const [x, y] = pairAt(`${path}.pivot`, key.pivot, 'x', 'y', checkFinite);
      pivots.set(numberAt(`${path}.frame`, key.frame, checkLength), [left + x, top + y]);
    }
    if (pivots.size === 0) continue;
    let point: [number, number] | undefined;
    for (const [index, frame] of frames.entries()) {
      point = pivots.get(index) ?? point;
      const { width, height } = frame.trim ?? frame.rect!;
      if (point && width * height > 0) {
        frames[index] = { ...frame, pivot: { x: point[0] / width, y: point[1] / height } };
      }
    }
    return;
  }
}

function stepsOfTag(path: string, tag: Fields, steps: readonly AnimationStep[]): AnimationStep[] {
  const frameFrom =
    (first: number): Check =>
    (value) =>
      steps[value as number] && (value as number) >= first
        ? undefined
        : `must be a frame's number, from ${first} to ${steps.length - 1}`;
  const from = numberAt(`${path}.from`, tag.from, frameFrom(0));
  const to = numberAt(`${path}.to`, tag.to, frameFrom(from));
  const checkDirection = oneOf('forward', 'reverse', 'pingpong', 'pingpong_reverse');
  const direction = valueAt<string>(`${path}.direction`, tag.direction ?? 'forward', checkDirection);
  const pass = steps.slice(from, to + 1);
  if (direction.endsWith('reverse')) pass.reverse();
  // The way back leaves out both ends, so that neither shows twice in a row.
  return direction.startsWith('pingpong') ? [...pass, ...pass.slice(1, -1).reverse()] : pass;
}

/** Aseprite counts each way of a ping-pong as a repeat, and has 0 for a tag that sets none. */
function repeatOfTag(path: string, tag: Fields, stepCount: number): number {
  const repeat = numberAt(`${path}.repeat`, tag.repeat ?? 0, wholeFrom(0));
  if (repeat === 0) return 1;
  const isPingPong = String(tag.direction).startsWith('pingpong') && stepCount > 1;
  return isPingPong ? repeat / 2 + 1 / stepCount : repeat;
}

function valueAt<Value>(path: string, value: unknown, check: Check): Value {
  validate(WHO, path, value, check);
  return value as Value;
}

function objectAt(path: string, value: unknown): Fields {
  return valueAt(path, value, checkObject);
}

function listAt(path: string, value: unknown): unknown[] {
  return valueAt(path, value, checkList);
}

/** Both tools write some numbers as strings. */
function numberAt(path: string, value: unknown, check: Check): number {
  const isNumeric = typeof value === 'string' && value.trim() !== '' && !Number.isNaN(Number(value));
  return valueAt(path, isNumeric ? Number(value) : value, check);
}

function pairAt(path: string, value: unknown, first: string, second: string, check: Check): [number, number] {
  const fields = objectAt(path, value);
  return [numberAt(`${path}.${first}`, fields[first], check), numberAt(`${path}.${second}`, fields[second], check)];
}

function rectAt(path: string, value: unknown): Rect {
  const [x, y] = pairAt(path, value, 'x', 'y', checkLength);
  const [width, height] = pairAt(path, value, 'w', 'h', checkLength);
  return { x, y, width, height };
}
