import { expect, test } from 'vitest';
import { Canvas, Thumb, ZoomViewer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function scene() {
  const thumb = new Thumb({ width: 20, height: 20 });
  const panel = new Canvas({ children: [thumb] });
  const root = new ZoomViewer({ zoom: 2, child: new Canvas({ children: [panel] }) });
  const log: string[] = [];
  for (const type of ['thumbstart', 'thumbdelta', 'thumbend'] as const) {
    root.on(type, (e) => log.push(`${type} ${e.delta.x} ${e.total.x}${e.wasCancelled ? ' cancelled' : ''}`));
  }
  return { ui: createTestSurface({ root }), thumb, panel, log };
}

test('a thumb reports distances in its parent, even when it moves that parent', () => {
  const { ui, thumb, panel, log } = scene();
  thumb.on('thumbdelta', (e) => (panel.x += e.delta.x));
  ui.pointerDown(10, 10).pointerMove(12, 10).pointerMove(50, 10);
  expect(thumb.isDragging).toBe(true);
  ui.pointerUp();
  expect(log).toEqual(['thumbstart 0 0', 'thumbdelta 1 1', 'thumbdelta 19 20', 'thumbend 0 20']);
  expect(thumb.isDragging).toBe(false);
});

test('Escape leads back to the start', () => {
  const { ui, log } = scene();
  ui.pointerDown(10, 10).pointerMove(50, 10).press('Escape').pointerUp();
  expect(log.slice(2)).toEqual(['thumbdelta -20 0 cancelled', 'thumbend 0 0 cancelled']);
});
