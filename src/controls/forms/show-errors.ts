import type { Behavior } from '../../../input/input-element.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { ErrorAdorner } from './error-adorner.js';

/** A field and its form may both attach the behaviour. They share one reference-counted adorner. */
const marks = new WeakMap<UIElement, { users: number; readonly stop: () => void }>();

/** A behaviour that gives its element an `ErrorAdorner` while it has errors. A `Form` does this for all its fields. */
export function showErrors(): Behavior {
  return (field) => {
    const mark = marks.get(field) ?? { users: 0, stop: followErrors(field) };
    marks.set(field, mark);
    mark.users++;
    return () => {
      if (--mark.users > 0) return;
      marks.delete(field);
      mark.stop();
    };
  };
}

function followErrors(field: UIElement): () => void {
  let adorner: ErrorAdorner | undefined;
  const update = (): void => {
    const error = field.errors.find(({ isUntouched }) => !isUntouched);
    if (!error) return adorner?.remove();
    (adorner ??= new ErrorAdorner()).message = error.message;
    if (!adorner.parent) field.adorners.add(adorner);
  };
  const unwatch = field.watch('errors', update);
  update();
  return () => {
    unwatch();
    adorner?.remove();
  };
}
