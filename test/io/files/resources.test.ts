import { expect, onTestFinished, test } from 'vitest';
import { Border, Canvas, Designer, Picture, Rectangle, Resources, Style, UndoHistory } from 'scenewright';
import { darkTheme, findResource, loadScene, registerElementType, resource, saveScene } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const show = (root, resources) => createTestSurface({ root: new Canvas({ resources, children: [root] }) });

test('a node saved in the light theme is dark when it is loaded in the dark one', () => {
  class Topic extends Border {
    constructor() {
      super({ background: resource('surface') });
    }
  }
  onTestFinished(registerElementType('mind.Topic', Topic));
  const text = saveScene(new Canvas({ background: resource('background'), children: [new Topic()] }));
  expect(text).toContain('"background":{"$resource":{"key":"surface"}}');

  const designer = new Designer();
  show(designer, darkTheme);
  designer.load(text);
  expect(designer.canvas.child!.background).toBe(findResource(designer, 'surface'));
  expect(designer.canvas.background).toBe(findResource(designer, 'background'));
  expect([designer.save(), designer.history.isDirty]).toEqual([text, false]);
});

test('a style is saved by its key, whether or not it has been found', () => {
  const card = new Border({ style: resource('card') });
  const text = saveScene(card);
  const resources = new Resources({ values: { card: new Style({ target: Border, values: { padding: 12 } }) } });
  const loaded = loadScene(text) as Border;
  show(loaded, resources);
  expect([loaded.padding, saveScene(loaded)]).toEqual([12, text]);
});

test('a fallback is saved, and one that is a URL needs leave to be fetched', () => {
  const box = loadScene(saveScene(new Rectangle({ fill: resource('brand', 'teal') }))) as Rectangle;
  expect(box.fill).toBe('teal');

  const text = saveScene(new Picture()).replace(
    '"type":"Picture"',
    '$&,"props":{"source":{"$resource":{"fallback":{"$resource":{"fallback":"logo.png","key":"b"}},"key":"a"}}}',
  );
  const picture = loadScene(text) as Picture;
  expect(picture.source).toBe(null);
  expect(saveScene(picture)).toContain('logo.png');
});

test('a resource that is bound through a converter is saved as its present value', () => {
  const box = new Rectangle();
  box.bind('width', resource('spacing'), { convert: (spacing) => spacing * 10 });
  expect(saveScene(box)).toContain(`"width":${box.width}`);
});

test('choosing a resource, or a colour in its place, is a step that undo and a replica follow', () => {
  const box = new Rectangle({ fill: resource('accent') });
  const canvas = new Canvas({ children: [box] });
  const twin = loadScene(saveScene(canvas));
  const [history, replica] = [new UndoHistory(canvas), new UndoHistory(twin)];
  history.on('change', ({ changes }) => replica.apply(changes));
  const ui = show(canvas, null);
  const texts = [saveScene(canvas)];
  for (const edit of [
    () => box.set({ fill: 'red' }),
    () => box.set({ fill: resource('danger') }),
    () => box.set({ fill: resource('focus') }),
    () => box.clearValue('fill'),
  ]) {
    history.transact('Paint', edit);
    texts.push(saveScene(canvas));
    expect(saveScene(twin)).toBe(texts.at(-1));
  }
  for (const text of texts.toReversed().slice(1)) {
    history.undo();
    expect([saveScene(canvas), saveScene(twin)]).toEqual([text, text]);
  }

  ui.root!.resources = darkTheme;
  expect([box.fill, history.canUndo, history.canRedo]).toEqual([findResource(box, 'accent'), false, true]);
});
