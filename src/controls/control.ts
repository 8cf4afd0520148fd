import { checkThickness, copyThickness, type Thickness } from '../../layout/thickness.js';
import { UIElement, type Alignment } from '../../layout/ui-element.js';
import { checkCornerRadius } from '../../scene/drawing/corner-radius.js';
import type { DrawingContext } from '../../scene/drawing/drawing-context.js';
import type { CornerRadius } from '../../scene/drawing/operations.js';
import type { Size } from '../../scene/geometry/primitives.js';
import { copyValues, makesChildren, resolveProperty } from '../../scene/internals.js';
import { checkPaint, type Paint } from '../../scene/paint/paint.js';
import { setOwnError } from '../../scene/properties/binding/binding-errors.js';
import { checkString, validate, oneOf, or } from '../../scene/properties/checks.js';
import { defineProperty, type ClassOf } from '../../scene/properties/define-property.js';
import type { Property } from '../../scene/properties/property.js';
import type { Props } from '../../scene/properties/props.js';
import { Source } from '../../scene/properties/value-store.js';
import { findNamed, isNamedBy } from '../../scene/tree/name-scope.js';
import { declareType } from '../model/element-type.js';
import { applyStyle } from '../styles/applied-style.js';
import { checkTemplate } from '../styles/data-template.js';
import type { Style } from '../styles/style.js';
import { runTemplate } from './run-template.js';

/** Makes the elements that a control is seen as. */
export type ControlTemplate<Target = Control> = {
  // A method's parameter is compared both ways, which lets a subclass with its own template still be a `Control`.
  build(control: Target): UIElement;
}['build'];

/**
 * An element whose look is a template. It paints nothing itself: `background`, `padding` and the like are there for
 * the template to bind to. The default style and the template are applied when it is first loaded or measured.
 */
export class Control extends UIElement {
  /** How the class looks where nothing else is said. Every `style` and every local value beats it. */
  static readonly defaultStyle: Style | null = null;

  /** A function from the control to new elements. Names given inside it are private to it. */
  declare template: ControlTemplate<this> | null;
  /** Room round the content, for the template to apply. */
  declare padding: Thickness;
  /** The width of the outline, for the template to apply. */
  declare borderWidth: Thickness;
  /** The paint of the outline, for the template to apply. */
  declare borderColor: Paint;
  /** The rounding of the corners, for the template to apply. */
  declare cornerRadius: CornerRadius;
  /** Where the template puts the content, across. */
  declare contentAlignX: Alignment;
  /** Where the template puts the content, up and down. */
  declare contentAlignY: Alignment;

  static {
    declareType(this, 'Control');
    const thickness = { default: 0, validate: checkThickness, normalize: copyThickness };
    const alignment = { default: 'stretch', validate: oneOf('start', 'center', 'end', 'stretch') } as const;
    defineProperty(this, 'template', {
      default: null,
      validate: or(checkTemplate, null),
      affects: 'measure',
      changed(control) {
        if (control.#isStyled) control.applyTemplate();
      },
    });
    defineProperty(this, 'padding', thickness);
    defineProperty(this, 'borderWidth', thickness);
    defineProperty(this, 'borderColor', { default: null, validate: checkPaint });
    defineProperty(this, 'cornerRadius', { default: 0, validate: checkCornerRadius, normalize: copyThickness });
    defineProperty(this, 'contentAlignX', alignment);
    defineProperty(this, 'contentAlignY', alignment);
  }

  /** @internal On each class's prototype: the properties that hold content. */
  declare _contentProperties: readonly Property[] | undefined;

  #isStyled = false;
  #applied: unknown = null;
  #root: UIElement | null = null;
  #undoTemplateApplied: (() => void) | void = undefined;

  constructor(props?: Props<Control>) {
    super();
    this.on('loaded', () => this.applyTemplate());
    this.set(props);
  }

  /** Applies the default style and builds the template now, if that is still to do. */
  applyTemplate(): void {
    if (!this.#isStyled) {
      applyStyle(this, (this.constructor as typeof Control).defaultStyle, Source.defaultStyle);
      this.#isStyled = true;
    }
    const { template } = this;
    if (template === this.#applied) return;
    this.#applied = template;
    this.#discardTemplate();
    this.#root = template && runTemplate(this, 'template', () => template(this));
    if (!this.#root) return;
    this.addPart(this.#root);
    this.#undoTemplateApplied = this.templateApplied?.();
  }

  /** The element that the template gave a name, if it has one of that class. A user's template may have none. */
  findPart<Part extends UIElement = UIElement>(name: string, type?: ClassOf<Part>): Part | null {
    this.applyTemplate();
    const root = this.#root;
    const isPart = (element: UIElement): boolean => isNamedBy(root!, element) && element instanceof (type ?? UIElement);
    return root && (findNamed(root, name, (element) => isPart(element as UIElement)) as Part | null);
  }

  /** Says why what was entered for a property is not acceptable, or with `null` that it is. It joins `errors`. */
  setError<Self extends Control>(this: Self, property: keyof Self & string, message: string | null): void {
    validate(this, 'the error message', message, or(checkString, null));
    setOwnError(this, resolveProperty(this, property).name, message);
  }

  /** Define it to wire up the parts of each new template. A function that it returns runs when that template goes. */
  protected templateApplied?(): (() => void) | void;

  protected override measureOverride(available: Size): Size {
    this.applyTemplate();
    return super.measureOverride(available);
  }

  protected override draw(_ctx: DrawingContext): void {}

  /** @internal */
  override _unshownContent(): UIElement[] {
    return this.#contentElements().filter((element) => !element.parent);
  }

  /** @internal */
  override _cloneInto(copy: this): void {
    if (!makesChildren(this)) copy.children = Array.from(this.children, (child) => child.clone());
    copyValues(this, copy, this.#contentElements());
  }

  #contentElements(): UIElement[] {
    const values = this._contentProperties?.flatMap((property) => this.getValue(property)) ?? [];
    return values.filter((value) => value instanceof UIElement);
  }

  #discardTemplate(): void {
    if (typeof this.#undoTemplateApplied === 'function') this.#undoTemplateApplied();
    this.#undoTemplateApplied = undefined;
    const root = this.#root;
    root?.remove();
    for (const element of this.#contentElements()) {
      if (root?.contains(element)) element.remove();
    }
  }
}
