import { Button, CheckBox, ComboBox, Command, Dialog, Expander, Grid, Label, ListBox, NoticeBar } from 'scenewright';
import { NumberBox, Popup, ProgressBar, RadioButton, Slider, StackPanel, TabControl, TabItem } from 'scenewright';
import { TextBlock, TextBox, ToggleButton, WrapPanel, bound, computed, contextMenu } from 'scenewright';
import { signal, toolTip } from 'scenewright';
import type { UIElement } from 'scenewright';
import { bindCommands, makeContextMenu, makeMenuBar } from './menus.js';
import { makePanels } from './panels.js';

function row(...children: UIElement[]): UIElement {
  for (const child of children) child.margin = [0, 8, 8, 0];
  return new WrapPanel({ children, margin: [0, -8, -8, 0] });
}

function column(spacing: number, ...children: UIElement[]): UIElement {
  return new StackPanel({ spacing, children });
}

function field(content: string, target: UIElement): UIElement {
  const children = [new Label({ content, target }), target.set({ column: 1, alignY: 'center' })];
  return new Grid({ columns: [76, '*'], children });
}

function makeButtons(page: UIElement, say: (message: string) => void): UIElement {
  const confirm = new Dialog<boolean>({
    title: 'Delete “Landing page”?',
    content: 'The frame and its 12 layers will be removed for everyone in this project.',
    actions: [{ label: 'Cancel' }, { label: 'Delete', result: true, variant: 'danger' }],
  });
  const remove = new Command({ execute: async () => (await confirm.show(page)) && say('Deleted “Landing page”') });
  const publish = new Command({ execute: () => say('Published to the team library') });
  const copy = new Command({ execute: () => say('Copied the link') });

  const share = new Button({ content: 'Share…' });
  const link = new TextBox({ label: 'Link', text: 'example.com/f/landing-page', readOnly: true, width: 220 });
  const options = column(8, link, new CheckBox({ content: 'Anyone with the link can edit' }));
  const popup = new Popup({ role: 'dialog', label: 'Share', content: options, padding: 12, tabNavigation: 'cycle' });
  popup.on('opened', () => popup.focus());
  share.on('click', () => popup.toggle(share));

  return row(
    new Button({ content: 'Publish', variant: 'primary', command: publish, behaviors: [toolTip('Update library')] }),
    share,
    new Button({ content: 'Delete…', variant: 'danger', command: remove }),
    new ToggleButton({ content: 'Snap', isChecked: true, behaviors: [toolTip('Snap to other layers')] }),
    new Button({ content: 'Merge', enabled: false }),
    new Button({ content: 'Copy link', variant: 'ghost', command: copy }),
  );
}

function makeChoices(): UIElement {
  const parts = ['Fills', 'Strokes'].map(
    (content, i) => new CheckBox({ content, isChecked: i === 0, margin: [0, 0, 0, 24] }),
  );
  // The box above them is clear, mixed or checked, as none, one or both are ticked.
  const ticked = computed(() => parts.filter((part) => part.signal('isChecked').value).length);
  const all = new CheckBox({
    content: 'Copy styles',
    isChecked: computed(() => [false, 'mixed' as const, true][ticked.value]),
  });
  all.on('click', () => {
    const { isChecked } = all;
    for (const part of parts) part.isChecked = isChecked;
  });

  const sizing = column(
    0,
    new RadioButton({ content: 'Fixed size', isChecked: true }),
    new RadioButton({ content: 'Hug contents' }),
    new RadioButton({ content: 'Fill container', enabled: false }),
  );
  sizing.set({ role: 'radiogroup', label: 'Sizing', column: 1 });
  return new Grid({ columns: ['*', '*'], children: [column(0, all, ...parts), sizing] });
}

function makeTabs(): UIElement {
  const opacity = signal(64);
  const design = column(
    8,
    field('Name', new TextBox({ text: 'Landing page' })),
    field('Width', new NumberBox({ value: 1440, min: 1 })),
    field('Blend', new ComboBox({ items: ['Normal', 'Multiply', 'Screen', 'Overlay'], selectedIndex: 0 })),
    field('Opacity', new Slider({ value: bound(opacity, { twoWay: true }) })),
    field('Coverage', new ProgressBar({ value: opacity })).set({ height: 24 }),
  );
  const layers = new ListBox({
    label: 'Layers',
    items: ['Header', 'Hero', 'Features', 'Pricing', 'Footer'],
    height: 170,
  });
  const sync = column(8, field('Uploading', new ProgressBar({ isIndeterminate: true })));
  const items = Object.entries({ Design: design, Layers: layers, Sync: sync }).map(
    ([header, content]) => new TabItem({ header, content }),
  );
  return new TabControl({ label: 'Inspector', items: [...items, new TabItem({ header: 'History', enabled: false })] });
}

function makeExpanders(): UIElement {
  const notes = column(
    8,
    field('Owner', new TextBox({ text: 'Design team' })),
    field('Ticket', new TextBox({ placeholder: 'Hidden while empty' })),
  );
  const about = new TextBlock({ text: 'Each control is a template and a style that you can replace.' });
  return column(
    0,
    new Expander({ header: 'Notes (hides only empty fields)', content: notes, hides: 'emptyChildren' }),
    new Expander({ header: 'About', content: about }),
  );
}

/** One of each control. */
export function makeSampler(): UIElement {
  const page = new StackPanel({ spacing: 16, maxWidth: 440, background: 'transparent' });
  const say = (content: string): void => new NoticeBar({ content, variant: 'success' }).open(page);
  bindCommands(page, say);
  page.attach(contextMenu(makeContextMenu(page, say)));
  const bar = makeMenuBar(page, say).set({ margin: [0, 0, -4, -10] });
  return page.set({
    children: [bar, makeButtons(page, say), makeChoices(), makeTabs(), makeExpanders(), makePanels()],
  });
}
