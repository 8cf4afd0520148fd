import { expect, test } from 'vitest';
import { Canvas, HtmlHost, PixiHost } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

test('with no browser, hosts are laid out and hit as empty boxes', () => {
  const html = new HtmlHost({ width: 50, height: 50, sizeToContent: true });
  const pixi = new PixiHost({ x: 60, width: 50, height: 50, live: true });
  const ui = createTestSurface({ root: new Canvas({ children: [html, pixi] }) });
  expect([ui.hitTest({ x: 9, y: 9 }), ui.hitTest({ x: 69, y: 9 })]).toEqual([html, pixi]);
});

test('what cannot be hosted is rejected', () => {
  expect(() => new HtmlHost({ element: '<b>markup</b>' })).toThrow('element must be a DOM element');
  expect(() => new PixiHost({ container: {} })).toThrow('container must be a Container of pixi.js 8');
});
