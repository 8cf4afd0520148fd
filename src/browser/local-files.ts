import { checkBoolean, checkString, validate } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';

/** What `chooseFiles` lets a person choose. */
export interface ChooseFilesOptions {
  /** Extensions and MIME types, as for a file input: `'.json'` or `'image/*,.svg'`. The default is any file. */
  readonly accept?: string;
  /** Whether several may be chosen. */
  readonly multiple?: boolean;
}

/** How many milliseconds a download's URL lasts. A browser does not say when it has finished reading one. */
const URL_LIFETIME = 60_000;

function bodyFor(who: string): HTMLElement {
  if (typeof document === 'undefined') throw new Error(`${who}: this needs a page in a browser.`);
  return document.body;
}

/** Has the browser save text or a `Blob` as a file. A `File` needs no `name`, since it has one. */
export function downloadFile(content: string | Blob, name?: string): void {
  validate('downloadFile', 'the content', content, (value) =>
    typeof value === 'string' || value instanceof Blob ? undefined : 'must be a string or a Blob',
  );
  const download = name ?? (content as Partial<File>).name;
  validate('downloadFile', 'the name', download, (value) =>
    typeof value === 'string' && value !== '' ? undefined : "must be a file's name, such as 'drawing.json'",
  );
  const link = bodyFor('downloadFile').ownerDocument.createElement('a');
  // Some browsers add '.txt' to the name of a file that has no type.
  const blob = typeof content === 'string' ? new Blob([content], { type: 'application/octet-stream' }) : content;
  const href = URL.createObjectURL(blob);
  Object.assign(link, { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME);
}

/**
 * Opens the browser's file picker, and resolves to the files that are chosen, or to none if it is cancelled. Call it
 * in answer to a click or a key: otherwise it rejects.
 */
export async function chooseFiles(options: ChooseFilesOptions = {}): Promise<File[]> {
  validateOptions('chooseFiles', options, { accept: checkString, multiple: checkBoolean });
  const { accept = '', multiple = false } = options;
  const body = bodyFor('chooseFiles');
  // The browser would ignore the click, and the promise would never settle.
  if (navigator.userActivation?.isActive === false) {
    throw new Error('chooseFiles: a browser shows its file picker only in answer to a click or a key.');
  }
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple, hidden: true });
  // Outside the page, the input could be collected while its picker is open.
  body.append(input);
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    input.click();
  });
  input.remove();
  return [...input.files!];
}
