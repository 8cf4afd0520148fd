import { quote } from '../../../scene/describe.js';
import { checkId } from '../../../scene/element-id.js';
import type { Check } from '../../../scene/properties/checks.js';
import { LIMITS, isPlainObject } from './format.js';
import { SceneFileError } from './scene-file-error.js';

/** An element as a file has it, once its shape has been checked. */
export interface ElementRecord {
  readonly type: string;
  readonly id?: string;
  readonly props?: Record<string, unknown>;
  readonly attached?: Record<string, unknown>;
  readonly children?: readonly ElementRecord[];
  readonly [field: string]: unknown;
}

export const checkObject: Check = (value) => (isPlainObject(value) ? undefined : 'must be an object');

export const checkList: Check = (value) => (Array.isArray(value) ? undefined : 'must be a list');

/** Throws an error with the place, unless the value passes the check. */
export function expectAt(path: string, value: unknown, check: Check): void {
  const rule = check(value);
  if (rule !== undefined) throw new SceneFileError(`it ${rule}; got ${quote(value)}.`, { path });
}

/** Checks the shape, the ids and the limits of elements before any is made, so that a bad file is refused quickly. */
export class RecordChecker {
  readonly ids = new Set<string>();
  #count = 0;

  check(json: unknown, path: string, depth: number): ElementRecord {
    if (depth > LIMITS.depth) {
      const problem = `elements are nested more than ${LIMITS.depth} levels deep, which is the depth limit.`;
      throw new SceneFileError(problem, { path: `${path.slice(0, 60)}…` });
    }
    expectAt(path, json, checkObject);
    const { type, id, props, attached, children } = json as ElementRecord;
    this.#makeRoom(1, path);
    this.#count++;
    expectAt(`${path}.type`, type, checkId);
    if (id !== undefined) this.#claim(id, `${path}.id`);
    if (props !== undefined) expectAt(`${path}.props`, props, checkObject);
    if (attached !== undefined) expectAt(`${path}.attached`, attached, checkObject);
    if (children !== undefined) this.checkAll(children, `${path}.children`, depth + 1);
    return json as ElementRecord;
  }

  checkAll(json: unknown, path: string, depth: number): ElementRecord[] {
    expectAt(path, json, checkList);
    this.#makeRoom((json as unknown[]).length, path);
    return Array.from(json as unknown[], (item, i) => this.check(item, `${path}[${i}]`, depth));
  }

  #makeRoom(count: number, path: string): void {
    if (this.#count + count <= LIMITS.elements) return;
    throw new SceneFileError(`there are more than ${LIMITS.elements} elements, which is the limit.`, { path });
  }

  #claim(id: string, path: string): void {
    expectAt(path, id, checkId);
    if (this.ids.has(id)) throw new SceneFileError(`two elements have the id ${quote(id)}. Change one.`, { path });
    this.ids.add(id);
  }
}
