import { expect, test } from 'vitest';
import {
  ErrorSummary,
  Form,
  NumberBox,
  Rectangle,
  StackPanel,
  Style,
  TextBlock,
  TextBox,
  ValidationError,
  bound,
  signal,
} from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function parseAge(text) {
  if (text === 'bug') throw new Error('A mistake in the converter');
  if (!/^\d+$/.test(text)) throw new ValidationError('Enter a number.');
  return Number(text);
}

function showForm() {
  const model = { name: signal(''), age: signal(30) };
  const field = (source, options) =>
    new TextBlock({ focusable: true, height: 30, text: bound(source, { twoWay: true, ...options }) });
  const name = field(model.name, { validate: (text) => text === '' && 'Enter a name.' });
  const age = field(model.age, { convert: String, convertBack: parseAge, validate: [(n) => n > 150 && 'Too old.'] });
  const summary = new ErrorSummary();
  const form = new Form({ child: new StackPanel({ children: [summary, name, age] }) });
  return { model, name, age, summary, form, ui: createTestSurface({ root: form }) };
}

test('an empty required field makes the form invalid, and is marked only once it is checked', () => {
  const { name, form, summary } = showForm();
  const isValid = form.signal('isValid');
  expect([isValid.value, name.adorners.length, summary.visibility]).toEqual([false, 0, 'collapsed']);
  expect(form.validate()).toBe(false);
  expect([name.adorners.at(0).message, name.isFocused]).toEqual(['Enter a name.', true]);
  name.text = 'Ada';
  expect([isValid.value, name.adorners.length]).toEqual([true, 0]);
});

test('text that cannot be converted stays, even through a reload, and the source keeps its value', () => {
  const { age, model, form, ui } = showForm();
  age.text = 'abc';
  ui.root = null;
  ui.root = form;
  expect([age.text, model.age.value, age.errors[0].message]).toEqual(['abc', 30, 'Enter a number.']);
  age.text = '200';
  expect([model.age.value, age.adorners.at(0).message]).toEqual([30, 'Too old.']);
  model.age.value = 41;
  expect([age.text, age.errors]).toEqual(['41', []]);
});

test('a converter that throws anything else is also reported', () => {
  const { age, ui } = showForm();
  const sources = [];
  ui.on('error', (_, source) => sources.push(source));
  age.text = 'abc';
  age.text = 'bug';
  expect(sources).toEqual([{ element: age, property: 'text' }]);
  expect([age.text, age.errors.length]).toEqual(['bug', 1]);
});

test('the summary lists errors in the order of the fields, and a click focuses the field', () => {
  const { name, age, summary, form, ui } = showForm();
  age.text = 'abc';
  name.text = 'A';
  name.text = '';
  expect(form.fieldErrors.map(({ field }) => field)).toEqual([name, age]);
  const line = [...summary.descendants()].find((element) => element.text === 'Enter a number.');
  const { x, y } = line.toSurface({ x: 4, y: 4 });
  ui.click(x, y);
  expect(age.isFocused).toBe(true);
  summary.focus();
  ui.press('Enter');
  expect(name.isFocused).toBe(true);
});

test('a field that is taken out takes its error along', () => {
  const { name, form } = showForm();
  name.remove();
  expect(form.isValid).toBe(true);
  form.child.children.add(name);
  expect(form.isValid).toBe(false);
});

test('a binding that comes from a style is committed and marked too', () => {
  const name = signal('');
  const text = bound(name, { twoWay: true, updateOn: 'blur', validate: (value) => value === '' && 'Enter a name.' });
  const field = new TextBlock({ focusable: true, style: new Style({ target: TextBlock, values: { text } }) });
  const form = new Form({ child: field });
  createTestSurface({ root: form });
  expect([form.validate(), field.adorners.length]).toEqual([false, 1]);
  field.text = 'Harbour';
  expect([form.validate(), name.value]).toEqual([true, 'Harbour']);
});

test("what another element's property refuses stays in the field as an error, so typing can go on", () => {
  const box = new Rectangle({ width: 140, fill: 'gold' });
  const fill = new TextBox({ text: bound(box.signal('fill'), { twoWay: true }) });
  const width = new NumberBox({ value: bound(box.signal('width'), { twoWay: true }) });
  const ui = createTestSurface({ root: new StackPanel({ children: [fill, width] }) });
  const reported = [];
  ui.on('error', (error) => reported.push(error));

  fill.focus();
  ui.press('Mod+A').type('tea');
  expect([fill.text, box.fill]).toEqual(['tea', 'gold']);
  expect(fill.errors[0].message).toMatch(/^This must be a CSS colour/);
  ui.type('l').press('Tab').press('Backspace');
  expect([box.fill, fill.errors, width.text, width.errors.length, box.width]).toEqual(['teal', [], '', 1, 140]);
  ui.type('200');
  expect([box.width, width.errors, reported]).toEqual([200, [], []]);
});
