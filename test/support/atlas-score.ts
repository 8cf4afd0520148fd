// Runs in the page for scripts/score-atlas.mjs.
import { Application, Sprite as PixiSprite, Spritesheet, Texture, type SpritesheetData } from 'pixi.js';
import { Canvas, Sprite, SpriteSheet, Surface, loadScene, saveScene } from 'scenewright';
import { compare } from './svg-score.js';

const SIDE = 400;

function pixelsOf(canvas: HTMLCanvasElement): ImageData {
  const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, SIDE, SIDE);
}

/** Draws each frame with pixi, and with a sprite that has been saved and loaded. Returns the faults of each. */
export async function scoreAtlas({ text, url }: { text: string; url: string }): Promise<[string, string[]][]> {
  const ours = SpriteSheet.fromAtlas(text, url);
  const data = JSON.parse(text.replace(/^\uFEFF/, '')) as SpritesheetData;
  // pixi reads only a hash.
  const frames = Array.isArray(data.frames)
    ? Object.fromEntries(data.frames.map((one) => [one.filename, one]))
    : data.frames;
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  const app = new Application();
  await app.init({ width: SIDE, height: SIDE, background: 'white', autoStart: false, preference: 'webgl' });
  const textures = await new Spritesheet(Texture.from(image), { ...data, frames }).parse();
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = `position:absolute;width:${SIDE}px;height:${SIDE}px`;
  const surface = new Surface(host, { background: 'white' });
  await surface.ready;

  const results: [string, string[]][] = [];
  for (const [name, texture] of Object.entries(textures)) {
    const scale = SIDE / Math.max(texture.width, texture.height);
    app.stage.removeChildren();
    app.stage.addChild(new PixiSprite({ texture, scale })).anchor.set(0);
    app.render();
    const reference = pixelsOf(app.canvas);

    const sprite = loadScene(saveScene(new Sprite({ sheet: ours, frame: name }))) as Sprite;
    await sprite.sheet!.load();
    surface.root = new Canvas({ children: [new Canvas({ scaleX: scale, scaleY: scale, children: [sprite] })] });
    surface.flush();
    const { wrong, allowed } = compare(reference, pixelsOf(surface.canvas));
    const anchor = texture.defaultAnchor;
    const { x, y } = sprite.transformOrigin;
    const faults = [
      wrong.length > allowed && `${wrong.length} wrong pixels, of ${allowed} allowed`,
      Math.hypot(sprite.actualWidth - texture.width, sprite.actualHeight - texture.height) > 1e-6 && 'another size',
      anchor && (anchor.x !== x || anchor.y !== y) && 'another pivot',
    ];
    results.push([name, faults.filter((fault) => typeof fault === 'string')]);
  }
  app.destroy();
  surface.destroy();
  host.remove();
  return results;
}
