import { expect, test, vi } from 'vitest';
import { Canvas, CheckBox, Control, Form, Label, StackPanel, Style, TextBox, UIElement } from 'scenewright';
import { Popup, Resources, bound, dataTemplate, defineContentListProperty, findTemplate } from 'scenewright';
import { intercept, overrideDefaults, registerElementType, runTemplate, saveScene, signal } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

test("a derived value gives way to a style and to the user's own, and is neither saved nor copied", () => {
  const element = new UIElement();
  const saved = saveScene(element);
  element.setDerived('label', 'Derived');
  expect([element.label, element.clone().label, saveScene(element)]).toEqual(['Derived', '', saved]);
  createTestSurface({ root: element });
  element.style = new Style({ values: { label: 'Styled' } });
  expect(element.label).toBe('Styled');
  element.set({ style: null, label: 'Mine' }).setDerived('label', 'Later');
  expect(element.label).toBe('Mine');
  element.clearValue('label');
  expect(element.label).toBe('Later');
  element.setDerived('label', undefined);
  expect(element.label).toBe('');
});

test("one that overrules leaves the user's own beneath it, and a bad one is refused", () => {
  const element = new UIElement({ opacity: 0.5 });
  const saved = saveScene(element);
  element.setDerived('opacity', 0, { overrules: true });
  expect(() => element.setDerived('opacity', NaN, { overrules: true })).toThrow(/opacity/);
  expect(() => element.setDerived('isFocused', true)).toThrow(/read-only/);
  expect([element.opacity, saveScene(element)]).toEqual([0, saved]);
  element.setDerived('opacity', undefined, { overrules: true });
  expect(element.opacity).toBe(0.5);
});

test("a control's ARIA states stand beside its user's, and stay out of the file", () => {
  const box = new CheckBox({ aria: { description: 'Snaps' } });
  const label = new Label({ content: 'Grid', target: box });
  createTestSurface({ root: new Canvas({ children: [box, label] }) });
  box.click();
  expect([box.aria.checked, box.aria.description, box.aria.labelledBy === label]).toEqual([true, 'Snaps', true]);
  expect(saveScene(box)).toContain('"aria":{"description":"Snaps"}');
});

test("a control's own error counts in a form, beside its binding's", () => {
  const field = new TextBox({ text: bound(signal('a'), { validate: () => 'Too short.' }) });
  const form = new Form({ child: field });
  createTestSurface({ root: form });
  field.setError('text', 'Taken.');
  field.setError('text', 'Reserved.');
  expect(form.fieldErrors.map(({ message }) => message)).toEqual(['Too short.', 'Reserved.']);
  field.setError('text', null);
  expect(form.fieldErrors.map(({ message }) => message)).toEqual(['Too short.']);
});

test('any element can be clicked from code while it is enabled, and can report an exception', () => {
  const element = new UIElement();
  const ui = createTestSurface({ root: element });
  const [clicked, reported] = [vi.fn(), vi.fn()];
  element.on('click', clicked);
  ui.on('error', reported);
  element.click();
  element.set({ enabled: false }).click();
  element.reportError(new Error('Broken'), 'format');
  expect([clicked.mock.calls.length, reported.mock.calls.length]).toEqual([1, 1]);
});

test('a list of content is found by name and copied', () => {
  class ToolBar extends Control {
    declare tools: readonly UIElement[];
    static {
      defineContentListProperty(this, 'tools', (bar) => void bar.findPart('tools')?.set({ children: bar.tools }));
    }
    static override readonly defaultStyle = new Style({
      target: ToolBar,
      values: { template: () => new StackPanel({ name: 'tools' }) },
    });
  }
  const pen = new UIElement({ name: 'pen' });
  const bar = new ToolBar().set({ tools: [pen] });
  const [copied] = bar.clone().tools;
  expect([bar.findName('pen') === pen, copied === pen, copied.name]).toEqual([true, false, 'pen']);
  expect(() => (bar.tools = [pen, pen])).toThrow(/twice/);
});

test("an element of your own finds and runs an item's template, whose names stay private", () => {
  const templates = [dataTemplate(Date, () => new UIElement({ name: 'day' }))];
  const calendar = new UIElement();
  const ui = createTestSurface({ root: new Canvas({ resources: new Resources({ templates }), children: [calendar] }) });
  const day = new Date(0);
  calendar.child = runTemplate(calendar, 'day', () => findTemplate(calendar, day)!(day));
  expect([calendar.child?.name, calendar.findName('day'), findTemplate(calendar, 7)]).toEqual(['day', null, null]);

  const reported = vi.fn();
  ui.on('error', reported);
  expect(runTemplate(calendar, 'day', () => 'Monday')).toBeNull();
  expect(reported.mock.calls[0][0].message).toMatch(/day must return an element/);
});

test("intercept hears a press in a popup, which the root's own handlers do not", () => {
  const owner = new UIElement({ width: 20, height: 20 });
  const root = new Canvas({ children: [owner] });
  const ui = createTestSurface({ root });
  const heard: string[] = [];
  root.on('pointerdown', () => heard.push('handler'), { tunnel: true });
  intercept(root, 'pointerdown', () => heard.push('intercept'));
  new Popup({ width: 100, height: 100 }).open(owner);
  ui.click(50, 60);
  expect(heard).toEqual(['intercept']);
  expect(() => intercept(owner, 'click', () => {})).toThrow(/surface.root/);
});

test("a class's default states stand beside derived ones and the user's, and are not saved", () => {
  class Gauge extends UIElement {
    static {
      overrideDefaults(this, { role: 'meter', aria: { valueMin: 0, valueMax: 10 } });
    }
  }
  const gauge = new Gauge({ aria: { valueMax: 5 } });
  expect(gauge.aria).toEqual({ valueMin: 0, valueMax: 5 });
  gauge.setDerived('aria', { valueNow: 3 });
  expect(gauge.aria).toEqual({ valueMin: 0, valueMax: 5, valueNow: 3 });
  gauge.setDerived('aria', undefined);
  const unregister = registerElementType('Gauge', Gauge);
  expect(JSON.parse(saveScene(gauge)).root.props).toEqual({ aria: { valueMax: 5 } });
  unregister();
  gauge.clearValue('aria');
  expect([gauge.aria, gauge.hasValue('aria')]).toEqual([{ valueMin: 0, valueMax: 10 }, false]);
});
