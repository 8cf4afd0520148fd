import { UIElement } from '../../../layout/ui-element.js';
import { siblingOrder } from '../../../scene/internals.js';
import { allBindings } from '../../../scene/properties/binding/binding.js';
import { errorScopeProperty, type BindingError } from '../../../scene/properties/binding/binding-errors.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { showErrors } from './show-errors.js';

/** An error, with the field that has it. */
export interface FieldError extends BindingError {
  /** The element whose property is not acceptable. */
  readonly field: UIElement;
}

/** Gathers the errors of the bindings inside it, and marks the fields that have them. */
export class Form extends UIElement {
  /** Whether no binding inside has an error. `form.signal('isValid')` can enable a Save command. */
  declare readonly isValid: boolean;
  /** The errors inside, in the order of the tree. */
  declare readonly fieldErrors: readonly FieldError[];

  static readonly #isValid = defineProperty(Form, 'isValid', { default: true, readOnly: true });
  static readonly #fieldErrors = defineProperty(Form, 'fieldErrors', { default: Object.freeze([]), readOnly: true });

  /** The invalid fields, each with what takes its mark away. */
  readonly #invalid = new Map<UIElement, () => void>();

  static {
    declareType(this, 'Form');
  }

  constructor(props?: Props<Form>) {
    super();
    this.setValue(errorScopeProperty, { update: (field) => this.#update(field as UIElement) });
    this.set(props);
  }

  /** Commits waiting edits, marks every invalid field, edited or not, and focuses the first. Returns `isValid`. */
  validate(): boolean {
    for (const element of [...this.descendants()]) {
      element.commitEdits();
      for (const binding of allBindings(element)) binding.touch();
    }
    const field = this.fieldErrors.at(0)?.field;
    field?.bringIntoView();
    field?.focus();
    return this.isValid;
  }

  #update(field: UIElement): void {
    const isInvalid = field.errors.length > 0 && field.closest(Form) === this;
    const unmark = this.#invalid.get(field);
    if (!isInvalid && !unmark) return;
    if (isInvalid) {
      this.#invalid.set(field, unmark ?? field.attach(showErrors()));
    } else {
      this.#invalid.delete(field);
      unmark?.();
    }
    const fields = [...this.#invalid.keys()].sort(inTreeOrder);
    const errors = fields.flatMap((one) => one.errors.map((error) => ({ ...error, field: one })));
    this.setValue(Form.#fieldErrors, errors).setValue(Form.#isValid, errors.length === 0);
  }
}

function inTreeOrder(a: UIElement, b: UIElement): number {
  const [first, second] = [a, b].map((element) => [element, ...element.ancestors()].reverse());
  const fork = first.findIndex((step, depth) => step !== second[depth]);
  return fork < 0 || fork >= second.length
    ? first.length - second.length
    : siblingOrder(first[fork]) - siblingOrder(second[fork]);
}
