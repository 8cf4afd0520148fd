import type { Behavior } from '../../input/input-element.js';
import { whileLoaded } from '../../layout/while-loaded.js';
import { checkFunction, checkString, validate, type Check } from '../../scene/properties/checks.js';
import { onPageHidden } from '../browser/page-lifecycle.js';
import { designerBehavior } from './designer-behavior.js';
import type { Designer } from './designer.js';

/** Where `autosave` can keep a document: `localStorage`, `sessionStorage` or your own. */
export interface AutosaveStorage {
  /** The text under a key, or `null` if there is none. */
  getItem(key: string): string | null;
  /** Keeps text under a key, or throws. */
  setItem(key: string, text: string): void;
}

type Write = (text: string) => void;

const checkStorage: Check = (value) => {
  const { getItem, setItem } = (value ?? {}) as Partial<AutosaveStorage>;
  return typeof getItem === 'function' && typeof setItem === 'function'
    ? undefined
    : 'must have getItem and setItem, as localStorage has';
};

/**
 * A behaviour for a `Designer`: it calls `write` with the text of the saved document after each step of its history. An
 * edit that is still under way, such as typing, is written when the page is hidden or left, or the designer is
 * unloaded. A `load` writes nothing.
 */
export function autosave(write: (text: string) => void): Behavior;
/**
 * Keeps a designer's document in a storage, such as `localStorage`. What is already under `key` is loaded at once, in
 * place of what is in the canvas. From then on each step of the history, and each `load`, is stored.
 */
export function autosave(storage: AutosaveStorage, key: string): Behavior;
export function autosave(target: Write | AutosaveStorage, key?: string): Behavior {
  if (key === undefined && checkStorage(target)) {
    validate('autosave', 'the function that writes', target, checkFunction);
    return designerBehavior('autosave', (designer) => keepWritten(designer, target as Write, { writesLoads: false }));
  }
  validate('autosave', 'the storage', target, checkStorage);
  validate('autosave', 'the key', key, checkString);
  return designerBehavior('autosave', (designer) => keepStored(designer, target as AutosaveStorage, key!));
}

function keepStored(designer: Designer, storage: AutosaveStorage, key: string): (() => void)[] {
  const stops: (() => void)[] = [];
  const stored = storage.getItem(key);
  /** Stored text that would not load. Nothing is written over it until it has a copy. */
  let damaged: string | null = null;
  try {
    const url = stored === null ? undefined : loadNotingUrl(designer, stored);
    if (url !== undefined) {
      const message = `autosave: the document under '${key}' uses '${url.slice(0, 200)}', which was not fetched.`;
      stops.push(
        reportWhenShown(designer, new Error(`${message} Set the designer's allowUrl before attaching autosave.`)),
      );
    }
  } catch (cause) {
    damaged = stored;
    const outcome = `The next edit moves it to '${key}.damaged'.`;
    const message = `autosave: the document under '${key}' was not loaded. ${outcome} ${(cause as Error).message}`;
    stops.push(reportWhenShown(designer, new Error(message, { cause })));
  }

  function write(text: string): void {
    if (damaged !== null) storage.setItem(`${key}.damaged`, damaged);
    damaged = null;
    storage.setItem(key, text);
  }
  return [...stops, ...keepWritten(designer, write, { writesLoads: true })];
}

/** Loads a document. Returns the first URL that was left out only because the designer has no `allowUrl`. */
function loadNotingUrl(designer: Designer, text: string): string | undefined {
  if (designer.allowUrl) return void designer.load(text);
  let first: string | undefined;
  designer.allowUrl = (url) => {
    first ??= url;
    return false;
  };
  try {
    designer.load(text);
  } finally {
    designer.clearValue('allowUrl');
  }
  return first;
}

/** Waits for the first frame, by when there is a surface and the program is listening to its errors. */
function reportWhenShown(designer: Designer, error: Error): () => void {
  function report(): void {
    stop();
    designer.reportError(error);
  }
  const stop = designer.attach(whileLoaded(() => designer.surface!.afterLayout(report)));
  return stop;
}

function keepWritten(designer: Designer, write: Write, { writesLoads }: { writesLoads: boolean }): (() => void)[] {
  /** The document as it was last written or loaded. */
  let kept = designer.save();

  function flush(): void {
    try {
      const text = designer.save();
      if (text === kept) return;
      write(text);
      kept = text;
    } catch (error) {
      designer.reportError(error);
    }
  }

  function watchPage(): () => void {
    const stop = onPageHidden(designer, (isLeaving) => {
      // Some fields, such as a layer's name, keep their text from the document until they lose the focus.
      if (isLeaving) designer.focus({ preventScroll: true });
      flush();
    });
    return () => {
      stop();
      flush();
    };
  }

  return [
    designer.history.on('change', ({ cause }) =>
      cause === 'load' && !writesLoads ? (kept = designer.save()) : flush(),
    ),
    designer.attach(whileLoaded(watchPage)),
  ];
}
