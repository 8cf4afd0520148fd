import { expect, test, vi } from 'vitest';
import * as toolkit from 'scenewright';
import { Border, Button, ContextMenu, Dialog, NoticeBar, Popup, StackPanel, ToolTip, UIElement } from 'scenewright';
import { ComboBox, DataGrid, ListBox, TreeView, bound, signal } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const ROLES = {
  Button: 'button',
  ToggleButton: 'button',
  CheckBox: 'checkbox',
  RadioButton: 'radio',
  Slider: 'slider',
  ProgressBar: 'progressbar',
  ColorPicker: 'slider',
  Label: 'text',
  Expander: 'button',
  TabControl: 'tablist',
  ComboBox: 'combobox',
  TextBox: 'textbox',
  NumberBox: 'spinbutton',
  Menu: 'menubar',
  MenuItem: 'menuitem',
  ContextMenu: 'menu',
  Dialog: 'dialog',
  NoticeBar: 'button',
  ToolTip: 'tooltip',
  ListBox: 'listbox',
  TreeView: 'tree',
  DataGrid: 'grid',
  Pane: 'tabpanel',
  ToolBar: 'toolbar',
  ToolButton: 'button',
  Ruler: 'button',
  TilePalette: 'group',
};

test.each(Object.entries(ROLES))(
  '%s has the role %s, and takes a template that has none of its parts',
  (name, role) => {
    const control = new toolkit[name]();
    if (control instanceof toolkit.ItemsControl) control.items = [{ name: 'North' }, { name: 'South' }];
    const root = new StackPanel();
    const ui = createTestSurface({ root });
    const failed = vi.fn();
    ui.on('error', failed);
    if (control instanceof Popup) control.open(root);
    else root.children.add(control);
    ui.advance(300);
    expect([control, ...control.descendants()].map((element) => element.role)).toContain(role);

    const face = new Border({ width: 60, height: 20, background: 'red' });
    control.template = () => face;
    ui.flush();
    expect([face.parent === control, face.actualWidth]).toEqual([true, 60]);
    const { x, y } = face.toSurface({ x: 5, y: 5 });
    ui.click(x, y);
    for (const key of ['ArrowDown', 'End', 'a', 'Space', 'Enter', 'Escape', 'Tab']) ui.press(key);
    ui.advance(300);
    expect(failed.mock.calls).toEqual([]);
  },
);

test.each([Popup, ToolTip, ContextMenu, Dialog, NoticeBar])(
  'each kind of popup raises opened and closed: %#',
  (Kind) => {
    const ui = createTestSurface({ root: new UIElement() });
    const popup = new Kind();
    const heard: string[] = [];
    for (const name of ['opened', 'closed'] as const) popup.on(name, () => heard.push(name));
    popup.open(ui.root);
    ui.advance(300);
    popup.close();
    ui.advance(300);
    expect([heard, ui.isIdle]).toEqual([['opened', 'closed'], true]);
  },
);

test('a notice slides in', () => {
  const ui = createTestSurface({ root: new UIElement() });
  const notice = new NoticeBar({ content: 'Saved' });
  notice.open(ui.root);
  const tops = [20, 60, 300].map((time) => (ui.advance(time), notice.toSurface({ x: 0, y: 0 }).y));
  expect(tops[0]).toBeGreaterThan(tops[1]);
  expect(tops[1]).toBeGreaterThan(tops[2]);
});

test.each([ListBox, TreeView, DataGrid, ComboBox])(
  'a bound selection waits for a dialog, with no flicker: %#',
  async (List) => {
    const items = [{ name: 'North' }, { name: 'South' }];
    const selected = signal(items[0]);
    const list = new List({ items, height: 200, selectedItem: bound(selected, { twoWay: true }) });
    const ui = createTestSurface({ root: new StackPanel({ children: [list, new Button()] }) });
    const dialog = new Dialog<boolean>({ actions: [{ label: 'Discard', result: true, variant: 'primary' }] });
    const seen: string[] = [];
    list.watch('selectedItem', (item) => seen.push(item.name));
    list.on('selectionchanging', (event) => event.waitUntil(dialog.show(list).then(Boolean)));
    const answer = async (key: string) => {
      ui.press('ArrowDown');
      if (List === ComboBox) ui.press('ArrowDown').press('Enter');
      expect(dialog.isOpen).toBe(true);
      ui.press(key);
      await new Promise(setImmediate);
      return [selected.value.name, [...seen], list.isFocused];
    };
    ui.flush();
    list.focus();
    expect(await answer('Escape')).toEqual(['North', [], true]);
    expect(await answer('Enter')).toEqual(['South', ['South'], true]);
  },
);
