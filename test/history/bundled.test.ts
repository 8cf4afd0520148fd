import { expect, test } from 'vitest';
import { Canvas } from '../../layout/canvas.js';
import { UndoHistory } from '../../src/history/undo-history.js';
import { saveScene } from '../../src/io/files/save-scene.js';
import { registerElementType } from '../../src/model/registry.js';

// Like a bundle of a small program, this file loads only the modules that it names, and so no control.

test('changes may name any panel or shape, and what the bundle lacks is kept and reported', () => {
  const root = new Canvas();
  const errors: string[] = [];
  root.reportError = (error) => void errors.push((error as Error).message);
  const elements = [
    { type: 'StackPanel', id: 'a' },
    { type: 'Ellipse', id: 'b' },
    { type: 'Button', id: 'c', props: { content: 'OK' } },
  ];
  new UndoHistory(root).apply([
    { op: 'create', elements },
    { op: 'insert', parent: null, ids: ['a', 'b', 'c'], indexes: [0, 1, 2] },
  ]);

  expect([...root.children].map((child) => child.constructor.name)).toEqual([
    'StackPanel',
    'Ellipse',
    'UnknownElement',
  ]);
  expect(JSON.parse(saveScene(root)).root.children).toEqual(elements);
  expect(errors).toEqual([expect.stringContaining('Use Button or loadScene anywhere in the program')]);
});

test('a built-in name cannot be taken, even where its class is not loaded', () => {
  expect(() => registerElementType('Slider', class extends Canvas {})).toThrow(
    "'Slider' is already the name of Slider",
  );
});
