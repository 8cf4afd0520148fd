import { clickOnKeys } from '../../../input/keyboard/click-on-keys.js';
import { Border } from '../../../layout/panels/border.js';
import { StackPanel } from '../../../layout/panels/stack-panel.js';
import { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { Form, type FieldError } from './form.js';

const rowStyle = /* @__PURE__ */ new Style({
  target: Border,
  values: { background: 'transparent', borderWidth: 1, padding: [3, 7, 3, 7], cornerRadius: resource('radiusSmall') },
  triggers: [
    { when: { isPointerOver: true }, values: { background: resource('hover') } },
    { when: { isFocusVisible: true }, values: { borderColor: resource('focus') } },
  ],
});

/** Lists the errors that a form has marked, and takes no room while there are none. Choosing one focuses its field. */
export class ErrorSummary extends UIElement {
  /** The form to list. With `null`, it is the one that the summary is in. */
  declare form: Form | null;

  static {
    declareType(this, 'ErrorSummary');
    overrideDefaults(this, { alignY: 'start' });
    defineProperty(this, 'form', {
      default: null,
      validate: (form) => (form === null || form instanceof Form ? undefined : 'must be a Form or null'),
      changed: (summary) => summary.#follow(),
    });
  }

  readonly #rows = new StackPanel();
  #shown = new Map<FieldError, UIElement>();
  #unfollow: (() => void) | undefined;

  constructor(props?: Props<ErrorSummary>) {
    super();
    const look = { background: resource('dangerSurface'), cornerRadius: resource('radius'), padding: 4 };
    this.addPart(new Border({ ...look, child: this.#rows }));
    this.#show([]);
    this.#follow();
    this.set(props);
  }

  #follow(): void {
    this.#unfollow?.();
    this.#unfollow = this.attach(
      whileLoaded(() => {
        const form = this.form ?? this.closest(Form);
        this.#show(form?.fieldErrors ?? []);
        return form?.watch('fieldErrors', (errors) => this.#show(errors));
      }),
    );
  }

  /** Rows that stay are kept, since pressing one takes the focus from a field, and that may add an error. */
  #show(errors: readonly FieldError[]): void {
    const before = [...this.#shown];
    const rowFor = (error: FieldError): UIElement => before.find(([old]) => isSame(old, error))?.[1] ?? makeRow(error);
    this.#shown = new Map(errors.filter((error) => !error.isUntouched).map((error) => [error, rowFor(error)]));
    this.#rows.children = this.#shown.values();
    this.setDerived('visibility', this.#shown.size > 0 ? 'visible' : 'collapsed');
  }
}

function isSame(a: FieldError, b: FieldError): boolean {
  return a.field === b.field && a.property === b.property && a.message === b.message;
}

function makeRow({ field, message }: FieldError): UIElement {
  const text = new TextBlock({ text: message, foreground: resource('dangerText'), fontSize: resource('fontSize') });
  const row = new Border({ style: rowStyle, role: 'button', focusable: true, cursor: 'pointer', child: text });
  row.on('click', () => {
    field.bringIntoView();
    field.focus();
  });
  row.attach(clickOnKeys());
  return row;
}
