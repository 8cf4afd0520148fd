import { ComboBox, ContentSlot, Label, NumberBox, StackPanel, TextBox, UIElement } from 'scenewright';
import { bound, defineProperty, registerElementType, signal, type Props } from 'scenewright';

export const FIELD_KINDS = ['text', 'email', 'password', 'paragraph', 'number', 'choice'] as const;

const checkText = (value: unknown) => (typeof value === 'string' ? undefined : 'must be a string');

/** A caption over an input. They are its parts, so it is selected, moved and saved as one. */
export class Field extends UIElement {
  declare kind: (typeof FIELD_KINDS)[number];
  declare caption: string;
  declare placeholder: string;
  /** What a choice offers, with commas between. */
  declare options: string;
  declare isRequired: boolean;

  static {
    const changed = (field: Field) => field.#build();
    defineProperty(this, 'kind', {
      default: 'text',
      validate: (kind) =>
        FIELD_KINDS.some((one) => one === kind) ? undefined : `must be one of ${FIELD_KINDS.join(', ')}`,
      changed,
    });
    for (const name of ['caption', 'placeholder', 'options'] as const) {
      defineProperty(this, name, { default: '', validate: checkText, changed });
    }
    defineProperty(this, 'isRequired', {
      default: false,
      validate: (value) => (typeof value === 'boolean' ? undefined : 'must be true or false'),
      changed,
    });
  }

  readonly #slot = this.addPart(new ContentSlot());
  readonly #text = signal('');
  readonly #number = signal<number | null>(null);
  readonly #choice = signal<string | null>(null);

  constructor(props?: Props<Field>) {
    super();
    this.#build();
    this.set(props);
  }

  /** What has been entered, as it may be shown. */
  get answer(): string {
    if (this.kind === 'password') return '•'.repeat(this.#text.value.length);
    return String(this.#number.value ?? this.#choice.value ?? this.#text.value);
  }

  #build(): void {
    const input = this.#makeInput().set({ label: this.caption || 'Field', minWidth: 0 });
    const content = this.isRequired ? `${this.caption} *` : this.caption;
    const caption = new Label({ content, target: input, fontSize: 12, fontWeight: 500 });
    this.#slot.content = new StackPanel({ spacing: 5, children: [caption, input] });
  }

  #makeInput(): UIElement {
    const { kind, placeholder } = this;
    const rules = { twoWay: true, validate: (value: unknown) => this.#faultOf(String(value ?? '').trim()) };
    if (kind === 'number') return new NumberBox({ placeholder, value: bound(this.#number, rules) });
    if (kind === 'choice') {
      const items = this.options.split(',').flatMap((option) => option.trim() || []);
      return new ComboBox({ items, placeholder, selectedItem: bound(this.#choice, rules) });
    }
    const box = new TextBox({ placeholder, password: kind === 'password', text: bound(this.#text, rules) });
    if (kind === 'email') box.inputMode = 'email';
    return kind === 'paragraph' ? box.set({ multiline: true, minHeight: 60 }) : box;
  }

  #faultOf(answer: string): string | false {
    if (answer === '') return this.isRequired && 'This is required.';
    return this.kind === 'email' && !/^[^\s@]+@[^\s@]+$/.test(answer) && 'Enter an email address.';
  }
}

registerElementType('form.Field', Field);
