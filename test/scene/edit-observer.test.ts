import { expect, test } from 'vitest';
import { Canvas, Rectangle, UndoHistory, resource } from 'scenewright';
import { addEditObserver, editObserversOf, removeEditObserver } from '../../scene/edit-observer.js';

function observe(element) {
  const heard: string[] = [];
  const observer = {
    heard,
    valueChanging: (_, property, value) => heard.push(`${property.name} = ${String(value)}`),
    resourceChanging: (_, property) => heard.push(`${property.name} follows a resource`),
    childrenChanging: () => heard.push('children'),
  };
  addEditObserver(element, observer);
  return observer;
}

test('each of several observers hears each edit once, until it is removed', () => {
  const panel = new Canvas();
  const [first, second, third] = [observe(panel), observe(panel), observe(panel)];
  addEditObserver(panel, second);
  panel.x = 5;
  panel.children.add(new Rectangle());
  removeEditObserver(panel, second);
  panel.background = resource('accent');

  expect(second.heard).toEqual(['x = 5', 'children']);
  expect(first.heard.slice(0, 3)).toEqual(['x = 5', 'children', 'background follows a resource']);
  expect(third.heard).toEqual(first.heard);
});

test('an observer and a history come and go without disturbing each other', () => {
  const box = new Rectangle();
  const observer = observe(box);
  const history = new UndoHistory(new Canvas({ children: [box] }));
  history.transact('Move', () => (box.x = 5));
  history.undo();
  expect(box.x).toBe(0);
  expect(observer.heard).toHaveLength(2);

  history.destroy();
  expect(editObserversOf(box)).toEqual([observer]);
});
