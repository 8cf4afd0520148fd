import { expect, test } from 'vitest';
import { Designer, Sprite, SpriteSheet, TileLayer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { fakeImage } from '../../support/fake-image.js';

const GRID = { frameWidth: 16, frameHeight: 16, columns: 4, count: 4 };

test.each([
  ['a URL', () => 'https://example.test/tiles.png'],
  ['an image', () => fakeImage(64, 16)],
])('a pasted sprite and tile layer keep a sheet made from %s, with no allowUrl', (_, source) => {
  const sheet = SpriteSheet.grid(source(), GRID);
  const layer = new TileLayer({ sheets: [sheet] });
  layer.setTile(1, 1, 2);
  const designer = new Designer();
  designer.canvas.children.add(new Sprite({ sheet }), layer);
  const ui = createTestSurface({ root: designer });
  ui.on('error', (event) => (event.handled = true));
  designer.focus();
  designer.selection.set([...designer.canvas.children]);
  ui.press('Mod+C').press('Mod+V');
  const [, , sprite, tiles] = [...designer.canvas.children] as [Sprite, TileLayer, Sprite, TileLayer];
  expect([sprite.sheet === sheet, tiles.sheets[0] === sheet, tiles.getTile(1, 1)]).toEqual([true, true, 2]);
});
