import { ComboBox, ContentSlot, Label, NumberBox, StackPanel, TextBox, UIElement } from 'scenewright';
import { bound, defineProperty, registerElementType, signal, type Props } from 'scenewright';

const KINDS = ['text', 'email', 'password', 'paragraph', 'number', 'choice'] as const;

/** An input under its caption. */
export function captioned(content: Props<Label>['content'], input: UIElement): UIElement {
  const caption = new Label({ content, target: input, fontSize: 12, fontWeight: 500 });
  return new StackPanel({ spacing: 5, children: [caption, input] });
}

/** A caption and an input as parts of one element, so that they are selected, moved and saved as one. */
export class Field extends UIElement {
  declare kind: (typeof KINDS)[number];
  declare caption: string;
  declare placeholder: string;
  /** What a choice offers, with commas between. */
  declare options: string;
  declare isRequired: boolean;

  static {
    const changed = (field: Field) => field.#build();
    const typed = (type: string) => (value: unknown) => (typeof value === type ? undefined : `must be a ${type}`);
    defineProperty(this, 'kind', { default: 'text', choices: KINDS, changed });
    defineProperty(this, 'isRequired', { default: false, validate: typed('boolean'), changed });
    for (const name of ['caption', 'placeholder', 'options'] as const) {
      defineProperty(this, name, { default: '', validate: typed('string'), changed });
    }
  }

  readonly #slot = this.addPart(new ContentSlot());
  /** What has been entered, by the type of input. */
  readonly answers = { text: signal(''), number: signal<number | null>(null), choice: signal<string | null>(null) };

  constructor(props?: Props<Field>) {
    super();
    this.set(props).#build();
  }

  #build(): void {
    this.setDerived('label', this.caption || 'Field');
    const input = this.#makeInput().set({ label: this.label, minWidth: 0 });
    this.#slot.content = captioned(this.isRequired ? `${this.caption} *` : this.caption, input);
  }

  #makeInput(): UIElement {
    const { kind, placeholder, answers } = this;
    const rules = { twoWay: true, validate: (value: unknown) => this.#faultOf(String(value ?? '').trim()) };
    const items = this.options.split(',').flatMap((option) => option.trim() || []);
    if (kind === 'choice') return new ComboBox({ items, placeholder, selectedItem: bound(answers.choice, rules) });
    if (kind === 'number') return new NumberBox({ placeholder, value: bound(answers.number, rules) });
    const box = new TextBox({ placeholder, password: kind === 'password', text: bound(answers.text, rules) });
    if (kind === 'email') box.inputMode = 'email';
    return kind === 'paragraph' ? box.set({ multiline: true, minHeight: 60 }) : box;
  }

  #faultOf(answer: string): string | false {
    if (answer === '') return this.isRequired && 'This is required.';
    return this.kind === 'email' && !/^[^\s@]+@[^\s@]+$/.test(answer) && 'Enter an email address.';
  }
}

registerElementType('form.Field', Field);
