import { Button, CheckBox, Dialog, Form, Grid, RadioButton, ScrollViewer, Slider, StackPanel } from 'scenewright';
import { TextBlock, UIElement, keyBinding, loadScene, resource } from 'scenewright';
import { formLook, titleOf } from './catalog.js';
import { Field } from './field.js';

function answerOf(element: UIElement): string | null {
  if (element instanceof Field) return element.answer || '–';
  if (element instanceof CheckBox || element instanceof RadioButton) return element.isChecked ? 'Yes' : 'No';
  return element instanceof Slider ? String(element.value) : null;
}

function submit(form: Form): void {
  if (!form.validate()) return;
  const lines = [...form.descendants()].flatMap((element) => {
    const answer = answerOf(element);
    if (answer === null) return [];
    const question = new TextBlock({ text: titleOf(element), foreground: resource('textMuted'), wrap: true });
    const reply = new TextBlock({ role: 'text', text: answer, column: 1, wrap: true });
    return new Grid({ columns: [100, '*'], columnSpacing: 12, children: [question, reply] });
  });
  const content = new ScrollViewer({ child: new StackPanel({ spacing: 8, children: lines }), maxHeight: 320 });
  void new Dialog({ title: 'The form would send', content, actions: [{ label: 'Done', variant: 'primary' }] }).show(
    form,
  );
}

/** A working copy of a saved form, so that nothing typed in it reaches the design. */
export function preview(file: string, leave: () => void): UIElement {
  const form = new Form({ margin: [24, 12, 24, 12], alignY: 'start' });
  function fill(): void {
    const pages = [...loadScene(file).children];
    // On a narrow screen a page gives way.
    for (const page of pages) {
      const { width } = page;
      page.remove();
      if (width !== 'auto') page.set({ width: 'auto', maxWidth: width });
    }
    form.child = new StackPanel({ spacing: 24, children: pages, resources: formLook });
    form.focus();
  }
  form.on(
    'click',
    ({ target }) => {
      const action = (target as UIElement).closest(Button)?.tag;
      if (action === 'submit') submit(form);
      if (action === 'reset') fill();
    },
    { handledToo: true },
  );
  fill();
  const behaviors = [keyBinding('Escape', leave)];
  return new UIElement({ child: new ScrollViewer({ child: form }), background: resource('surfaceSunken'), behaviors });
}
