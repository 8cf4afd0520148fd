import { checkString, or } from '../../scene/properties/checks.js';
import { defineProperty as define, type ClassOf } from '../../scene/properties/define-property.js';
import type { InputElement } from '../input-element.js';
import type { InputHost } from '../input-host.js';
import { checkAria, checkRole } from './aria-checks.js';

/** Defines the properties for screen readers that `InputElement` declares. */
export function defineAccessibleProperties(type: ClassOf<InputElement>): void {
  const changed = (element: InputElement): void => element._host?._accessible.track(element);
  define(type, 'role', { default: null, validate: or(checkRole, null), changed });
  define(type, 'label', { default: '', validate: checkString, changed });
  const aria = define(type, 'aria', {
    default: Object.freeze({}),
    validate: checkAria,
    normalize: (states) => Object.freeze({ ...states }),
    changed(element, states, old) {
      if (states.hidden !== old.hidden) element._host?._accessible.restructure();
      changed(element);
    },
  });
  aria._merges = true;
}

/** The elements of a surface that have a role, and what a mirror of them has yet to catch up with. */
export class AccessibleElements {
  readonly all = new Set<InputElement>();
  /** Those whose own role, label or states have changed. */
  readonly changed = new Set<InputElement>();
  /** Whether any may have come, gone, moved, or been hidden or disabled. */
  isRestructured = false;

  readonly #host: InputHost;

  constructor(host: InputHost) {
    this.#host = host;
  }

  /** An element has come or gone, or changed what it says. */
  track(element: InputElement): void {
    const count = this.all.size;
    if (element._host === this.#host && element.role !== null) {
      this.all.add(element);
      this.changed.add(element);
      this.#host._requestFrame();
    } else if (count > 0) {
      this.all.delete(element);
      this.changed.delete(element);
    }
    if (this.all.size !== count) this.restructure();
  }

  /** A branch has been shown, hidden, enabled, disabled or moved. Roles that leave the surface are tracked one by one. */
  noteBranch(top: InputElement): void {
    if (top._host === this.#host && (top.role !== null || top._children || top._adorners)) this.isRestructured = true;
  }

  restructure(): void {
    this.isRestructured = true;
    this.#host._requestFrame();
  }
}
