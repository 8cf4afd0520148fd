import { Button, CheckBox, Dialog, Form, RadioButton, ScrollViewer, Slider, StackPanel } from 'scenewright';
import { TextBlock, keyBinding, loadScene, type UIElement } from 'scenewright';
import { Field } from './field.js';
import { formLook } from './look.js';

function answerOf(element: UIElement): string | null {
  if (element instanceof Slider) return `${element.label}: ${element.value}`;
  if (element instanceof CheckBox || element instanceof RadioButton) {
    return `${element.content}: ${element.isChecked ? 'Yes' : 'No'}`;
  }
  if (!(element instanceof Field)) return null;
  const { text, number, choice } = element.answers;
  const typed = element.kind === 'password' ? '•'.repeat(text.value.length) : text.value;
  return `${element.caption}: ${number.value ?? choice.value ?? (typed || '–')}`;
}

function submit(form: Form): void {
  if (!form.validate()) return;
  const text = [...form.descendants()].flatMap((element) => answerOf(element) ?? []).join('\n');
  const content = new ScrollViewer({ child: new TextBlock({ text, role: 'text', lineHeight: 1.8 }), maxHeight: 320 });
  const actions = [{ label: 'Done', variant: 'primary' }] as const;
  void new Dialog({ title: 'The form would send', content, actions }).show(form);
}

/** A working copy of a saved form, so that nothing typed in it reaches the design. */
export function preview(file: string): UIElement {
  const form = new Form({ margin: [24, 12, 24, 12], alignY: 'start' });
  function fill(): void {
    const pages = [...loadScene(file).children].map((page) => page.clone());
    // On a narrow screen a page gives way.
    for (const page of pages) if (page.width !== 'auto') page.set({ width: 'auto', maxWidth: page.width });
    form.set({ child: new StackPanel({ spacing: 24, children: pages, resources: formLook }) }).focus();
  }
  function act(action: unknown): void {
    if (action === 'submit') submit(form);
    if (action === 'reset') fill();
  }
  form.on('click', ({ target }) => act(target.closest(Button)?.tag), { handledToo: true });
  form.on('loaded', fill);
  return new ScrollViewer({ child: form.set({ behaviors: [keyBinding('Enter', () => submit(form))] }) });
}
