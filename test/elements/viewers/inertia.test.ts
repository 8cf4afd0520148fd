import { expect, test } from 'vitest';
import { ScrollViewer, UIElement, ZoomViewer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

test.each([
  [ScrollViewer, 'scrollY'],
  [ZoomViewer, 'panX'],
] as const)('assigning the offset stops a fling: %#', (Viewer, offset) => {
  const viewer = new Viewer({ child: new UIElement({ height: 9000, background: 'white' }) });
  const ui = createTestSurface({ root: viewer });
  const finger = { pointerType: 'touch', pointerId: 2 } as const;
  ui.pointerDown(400, 500, finger);
  for (let step = 1; step <= 5; step++) ui.advance(16).pointerMove(400 - step * 10, 500 - step * 40, finger);
  ui.pointerUp(350, 300, finger).advance(50);
  const flung = viewer[offset];
  ui.advance(50);
  expect(viewer[offset]).not.toBe(flung);
  viewer[offset] = 40;
  ui.advance(500);
  expect(viewer[offset]).toBe(40);
});
