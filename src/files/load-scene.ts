import type { UIElement } from '../../layout/ui-element.js';
import { checkFunction, wholeFrom } from '../../scene/properties/checks.js';
import { demandOptions } from '../../scene/properties/demand-options.js';
import { expectAt } from './check-record.js';
import { decodeText, type SceneSource } from './decode-text.js';
import { FORMAT, VERSION, isPlainObject } from './format.js';
import { parseJson } from './parse-json.js';
import { SceneFileError } from './scene-file-error.js';
import { SceneReader, type LoadOptions } from './scene-reader.js';
import { unknownFields } from './unknown-fields.js';

const KNOWN_FIELDS = new Set(['format', 'version', 'root']);

/** How copied elements are loaded. */
export interface LoadElementsOptions extends LoadOptions {
  /** Finds an element that is referred to but was not copied. Where it finds none, the property is left unset. */
  readonly resolve?: (id: string) => UIElement | null | undefined;
}

/** Makes the elements that a file describes, with the ids that it gives them. A bad file throws `SceneFileError`. */
export function loadScene(source: SceneSource, options: LoadOptions = {}): UIElement {
  demandOptions('loadScene', options, { allowUrl: checkFunction });
  const file = openFile(source);
  if (file.root === undefined && file.elements !== undefined) {
    throw new SceneFileError('these are copied elements, not a scene. Use loadElements.', { path: 'elements' });
  }
  const reader = new SceneReader({ allowUrl: options.allowUrl });
  const root = reader.read(file.root, 'root');
  reader.finish();
  const others = reader.keepOthers(file, KNOWN_FIELDS, '');
  if (others.length > 0) root.setValue(unknownFields, { ...root.getValue(unknownFields), file: others });
  return root;
}

/** Makes copies from what `saveElements` or `saveScene` wrote. They have fresh ids, and refer to one another. */
export function loadElements(source: SceneSource, options: LoadElementsOptions = {}): UIElement[] {
  demandOptions('loadElements', options, { allowUrl: checkFunction, resolve: checkFunction });
  const file = openFile(source);
  const reader = new SceneReader({ allowUrl: options.allowUrl, resolve: options.resolve, isCopy: true });
  const elements =
    file.root === undefined ? reader.readAll(file.elements, 'elements') : [reader.read(file.root, 'root')];
  reader.finish();
  return elements;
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
