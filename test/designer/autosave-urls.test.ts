import { expect, test } from 'vitest';
import { Canvas, Designer, Picture, autosave, saveScene } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function restore(allowUrl?: (url: string) => boolean) {
  const stored = saveScene(new Canvas({ children: [new Picture({ source: 'tiles.png' })] }));
  const designer = new Designer({ allowUrl });
  designer.attach(autosave({ getItem: () => stored, setItem() {} }, 'level'));
  const ui = createTestSurface();
  const errors: string[] = [];
  ui.on('error', (error) => errors.push(String(error)));
  ui.root = designer;
  ui.flush();
  return { designer, errors };
}

test('autosave says why a stored picture is missing when no allowUrl is set, and keeps its URL', () => {
  const { designer, errors } = restore();
  expect(errors).toEqual([expect.stringMatching(/'level' uses 'tiles.png'.*allowUrl/)]);
  expect([designer.allowUrl, designer.canvas.child!.hasValue('source')]).toEqual([null, false]);
  expect(designer.save()).toContain('tiles.png');
});

test('a URL that the app itself refuses is no error', () => {
  expect(restore(() => false).errors).toEqual([]);
});
