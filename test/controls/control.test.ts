import { expect, test } from 'vitest';
import { Border, ContentControl, ContentSlot, Rectangle, Resources, StackPanel, Style, TextBlock } from 'scenewright';
import { dataTemplate, defineContentProperty, fromContext, resource, signal } from 'scenewright';
import { templateBorder, templateSlot } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

class Card extends ContentControl {
  static {
    defineContentProperty(this, 'header');
  }

  static defaultStyle = new Style({
    target: Card,
    values: {
      background: resource('surface'),
      padding: 10,
      template: (card) => {
        const header = new ContentControl({ name: 'top', content: card.signal('header') });
        return templateBorder(card, { child: new StackPanel({ children: [header, templateSlot(card)] }) });
      },
    },
    triggers: [{ when: { isPointerOver: true }, values: { background: 'gold' } }],
  });
}

function show(children, props) {
  const root = new StackPanel({ children, ...props });
  const ui = createTestSurface({ root });
  const errors = [];
  ui.on('error', (error, source) => errors.push({ message: error.message, ...source }));
  return { root, ui, errors };
}

const textsIn = (root) => [...root.descendants()].filter((one) => one instanceof TextBlock).map((one) => one.text);

test("a control looks right with no set-up, and a user's style beats even its default triggers", () => {
  const card = new Card({ content: new Rectangle({ height: 20 }) });
  const { ui } = show([card]);
  ui.flush();
  expect([card.background, card.actualHeight]).toEqual(['#ffffff', 40]);
  ui.pointerMove(5, 5);
  expect(card.background).toBe('gold');
  card.style = new Style({ values: { background: 'red' } });
  expect([card.background, card.padding]).toEqual(['red', 10]);
});

test("a template's names are private, and content keeps its own, shown yet or not", () => {
  const [header, content] = [new Rectangle({ name: 'top' }), new Rectangle({ name: 'body' })];
  const card = new Card({ header, content });
  expect(card.findName('body')).toBe(content);
  const { root } = show([card]);
  expect([root.findName('top'), root.findName('body')]).toEqual([header, content]);
  expect(card.findPart('top')).toBeInstanceOf(ContentControl);
  expect([card.findPart('body'), card.findPart('top', Border)]).toEqual([null, null]);
});

test('a new template gets the same content, with its context', () => {
  const header = new TextBlock({ text: fromContext((name) => name) });
  const card = new Card({ header, content: 'Body' });
  const { errors } = show([card], { dataContext: 'Ada' });
  expect(textsIn(card)).toEqual(['Ada', 'Body']);
  card.template = (control) => new ContentSlot({ content: control.signal('header') });
  expect([textsIn(card), header.parent.parent, errors]).toEqual([['Ada'], card, []]);
});

test('content can be handed from one control to another, on a surface or off it', () => {
  const content = new Rectangle();
  const [first, second] = [new Card({ content }), new Card()];
  const { root, ui, errors } = show([first, second]);
  expect(() => (second.content = content)).toThrow(/already has a parent/);
  ui.root = null;
  first.content = null;
  second.content = content;
  ui.root = root;
  expect([content.closest(Card), errors]).toEqual([second, []]);
});

test('a clone has copies of the content and a template of its own', () => {
  const card = new Card({ header: 'Title', content: new TextBlock({ text: 'Body' }) });
  const { root } = show([card]);
  const copy = card.clone();
  root.children.add(copy);
  expect([textsIn(card), textsIn(copy)]).toEqual([
    ['Title', 'Body'],
    ['Title', 'Body'],
  ]);
  expect([...copy.descendants()].length).toBe([...card.descendants()].length);
});

test('views switch with the class of the view model, or by function', () => {
  class Page {
    title = 'Page';
  }
  class Settings extends Page {}
  class About extends Page {}
  const templates = [
    dataTemplate(Page, () => new TextBlock({ name: 'title', text: fromContext((page) => page.title) })),
    dataTemplate(Settings, () => new TextBlock({ text: 'Settings' })),
  ];
  const page = signal(new About());
  const host = new ContentControl({ content: page });
  const { root } = show([host], { resources: new Resources({ templates }) });
  expect([textsIn(host), root.findName('title')]).toEqual([['Page'], null]);
  page.value = new Settings();
  expect(textsIn(host)).toEqual(['Settings']);
  host.contentTemplate = (item) => new TextBlock({ text: `A ${item.title}` });
  expect(textsIn(host)).toEqual(['A Page']);
});

test('a function in a style makes content for each control', () => {
  const style = new Style({ target: Card, values: { content: () => new TextBlock({ text: 'New' }) } });
  expect(textsIn(show([new Card({ style }), new Card({ style })]).root)).toEqual(['New', 'New']);
});

test('a decorator collapses with its content', () => {
  const content = new Rectangle();
  const card = new Card({ content, collapseWithContent: true });
  show([card]);
  content.visibility = 'collapsed';
  expect(card.visibility).toBe('collapsed');
  card.content = 'Text';
  expect(card.visibility).toBe('visible');
});

test('a failing template is reported, and the rest keeps working', () => {
  const { root, errors } = show([]);
  const shared = new Border();
  const broken = new Card({ template: () => JSON.parse('{') });
  root.children.add(broken, new Card({ template: () => shared }), new Card({ template: () => shared }));
  root.children.add(new Card({ content: 'Fine' }));
  expect(errors).toMatchObject([
    { element: broken, property: 'template' },
    { message: expect.stringContaining('Use a function') },
  ]);
  expect(textsIn(root)).toEqual(['Fine']);
  expect(() => new Card({ template: new Border() })).toThrow(/must be a function that makes new elements/);
});
