import type { Behavior } from '../../input/input-element.js';
import { whileLoaded } from '../../layout/while-loaded.js';
import { checkFunction, validate } from '../../scene/properties/checks.js';
import { onPageHidden } from '../browser/page-lifecycle.js';
import { designerBehavior } from './designer-behavior.js';

/**
 * A behaviour for a `Designer`: it calls `write` with the text of the saved document after each step of its history. An
 * edit that is still under way, such as typing, is written when the page is hidden or left, or the designer is
 * unloaded. A `load` writes nothing.
 */
export function autosave(write: (text: string) => void): Behavior {
  validate('autosave', 'the function that writes', write, checkFunction);
  return designerBehavior('autosave', (designer) => {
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
      designer.history.on('change', ({ cause }) => (cause === 'load' ? (kept = designer.save()) : flush())),
      designer.attach(whileLoaded(watchPage)),
    ];
  });
}
