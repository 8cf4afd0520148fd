import type { UIElement } from '../../../layout/ui-element.js';
import { checkFunction, wholeFrom } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { checkList, expectAt } from '../../model/records/check-record.js';
import { FORMAT, VERSION, isPlainObject, type JsonValue } from '../../model/records/format.js';
import { SceneFileError, at } from '../../model/records/scene-file-error.js';
import { SceneReader, type LoadOptions } from '../../model/records/scene-reader.js';
import { SHARED, markShared } from '../../model/records/shared-values.js';
import { unknownFields } from '../../model/records/unknown-fields.js';
import { keepValue } from '../../model/records/values.js';
import { CATALOGUE } from './catalogue.js';
import { decodeText, type SceneSource } from './decode-text.js';
import { parseJson } from './parse-json.js';

const KNOWN_FIELDS = new Set(['format', 'version', 'root', SHARED]);

/** How copied elements are loaded. */
export interface LoadElementsOptions extends LoadOptions {
  /** Finds an element that is referred to but was not copied. Where it finds none, the property is left unset. */
  readonly resolve?: (id: string) => UIElement | null | undefined;
}

/**
 * Makes the elements that a file describes, with the ids that it gives them. A bad file throws `SceneFileError`.
 *
 * @example
 * ```ts
 * import { Rectangle, Surface, loadScene, saveScene } from 'scenewright';
 *
 * const text = saveScene(new Rectangle({ width: 120, height: 80, fill: 'teal' }));
 * new Surface(document.getElementById('app')!, { root: loadScene(text) });
 * ```
 */
export function loadScene(source: SceneSource, options: LoadOptions = {}): UIElement {
  validateOptions('loadScene', options, { allowUrl: checkFunction });
  const file = openFile(source);
  if (file.root === undefined && file.elements !== undefined) {
    throw new SceneFileError('these are copied elements, not a scene. Use loadElements.', { path: 'elements' });
  }
  const reader = new SceneReader({ allowUrl: options.allowUrl, catalogue: CATALOGUE, shared: sharedIn(file) });
  const root = reader.read(file.root, 'root');
  reader.finish();
  const others = reader.keepOthers(file, KNOWN_FIELDS, '');
  if (others.length > 0) root.setValue(unknownFields, { ...root.getValue(unknownFields), file: others });
  return root;
}

/** Makes copies from what `saveElements` or `saveScene` wrote. They have fresh ids, and refer to one another. */
export function loadElements(source: SceneSource, options: LoadElementsOptions = {}): UIElement[] {
  validateOptions('loadElements', options, { allowUrl: checkFunction, resolve: checkFunction });
  const file = openFile(source);
  const reader = new SceneReader({
    allowUrl: options.allowUrl,
    resolve: options.resolve,
    isCopy: true,
    catalogue: CATALOGUE,
    shared: sharedIn(file),
  });
  const elements =
    file.root === undefined ? reader.readAll(file.elements, 'elements') : [reader.read(file.root, 'root')];
  reader.finish();
  return elements;
}

function sharedIn({ [SHARED]: list }: Record<string, unknown>): JsonValue[] | undefined {
  if (list === undefined) return undefined;
  expectAt(SHARED, list, checkList);
  return (list as unknown[]).map((json, i) =>
    at(`${SHARED}[${i}]`, () => markShared(keepValue(json, () => undefined))),
  );
}

function openFile(source: SceneSource): Record<string, unknown> {
  const file = parseJson(decodeText(source));
  if (!isPlainObject(file) || file.format !== FORMAT) {
    throw new SceneFileError(`this is not a Scenewright file, which has "format": "${FORMAT}".`, { path: 'format' });
  }
  expectAt('version', file.version, wholeFrom(1));
  if (file.version !== VERSION) {
    const problem = `the file is of version ${file.version}, newer than the ${VERSION} that this program reads.`;
    throw new SceneFileError(`${problem} Update the program.`, { path: 'version' });
  }
  return file;
}
