import { Picture, exportSvg, loadScene, saveScene } from 'scenewright';
import { importSvg } from 'scenewright/svg';
import { afterEach, expect, test } from 'vitest';
import { dataUrlOf } from '../../../src/platform/data-url.js';
import { closeScorer, compare, pictureOf, referenceOf } from '../../support/svg-score.js';
import { FIGMA_SHADOW, drawioLabel, svg } from './drawings.js';

afterEach(closeScorer);

const STOPS = '<stop stop-color="gold"/><stop offset="1" stop-color="navy" stop-opacity=".6"/>';
const BOX = 'x="30" y="30" width="140" height="100"';

const DRAWINGS = {
  strokes: `<g fill="gold" stroke="navy" stroke-width="12"><rect x="20" y="20" width="60" height="50" stroke-opacity=".4"/>
    <rect x="110" y="20" width="60" height="50" rx="9" stroke-dasharray="14 6"/><circle cx="50" cy="140" r="30" stroke-dasharray="30 9"/>
    <ellipse cx="140" cy="140" rx="40" ry="15" paint-order="stroke"/></g>`,
  'thin lines off the grid':
    '<path d="M9 9.3H190V90.6H9Z" fill="none" stroke="black" stroke-width=".3"/><rect x="9.25" y="120.25" width="150" height="50" fill="none" stroke="black" stroke-width=".7"/>',
  gradients: `<linearGradient id="a" x2=".3" y2=".3" spreadMethod="reflect">${STOPS}</linearGradient>
    <radialGradient id="b" href="#a" fx=".3"/><rect ${BOX} fill="url(#a)" stroke="url(#b)" stroke-width="20"/>`,
  'a pattern': `<pattern id="p" width="20" height="20" patternUnits="userSpaceOnUse" patternTransform="rotate(20)">
    <circle cx="10" cy="10" r="7" fill="teal"/></pattern><rect ${BOX} fill="url(#p)"/>`,
  markers: `<marker id="m" viewBox="0 0 9 9" refX="4" refY="4.5" markerWidth="6" markerHeight="6" orient="auto-start-reverse">
    <path d="M0 0L9 4.5L0 9Z" fill="context-stroke"/></marker>
    <path d="M30 30H150A40 40 0 1 1 90 130Q20 180 30 100" fill="none" stroke="teal" stroke-width="4" style="marker: url(#m)"/>`,
  'clips and masks': `<clipPath id="c"><circle cx="70" cy="80" r="45"/><rect x="90" y="60" width="90" height="40"/></clipPath>
    <mask id="m"><rect ${BOX} fill="#999"/><circle cx="70" cy="80" r="20"/></mask><rect ${BOX} clip-path="url(#c)" mask="url(#m)"/>`,
  blending: `<rect ${BOX} fill="cyan"/><circle cx="100" cy="130" r="50" fill="magenta" style="mix-blend-mode: multiply"/>`,
  'a shadow': `${FIGMA_SHADOW}<g filter="url(#f)"><rect ${BOX} fill="teal"/></g>`,
  text: `<g font-family="sans-serif" font-size="24"><text x="100.3" y="40" text-anchor="middle">Mid <tspan fill="red" font-weight="bold">dle</tspan></text>
    <text x="20" y="90" dx="0 9" transform="rotate(10)">Turned</text><text x="180" y="170" text-anchor="end" dominant-baseline="central">End</text></g>`,
  'a label': drawioLabel('One <b>two</b> three four'),
};

async function expectAlike(file: string, imported = file): Promise<ReturnType<typeof loadScene>> {
  const reference = (await referenceOf(dataUrlOf('image/svg+xml', new TextEncoder().encode(file))))!;
  const root = loadScene(saveScene((await importSvg(imported)).root));
  const { wrong, allowed } = compare(reference, await pictureOf(root, reference));
  expect(wrong.length).toBeLessThanOrEqual(allowed);
  return root;
}

test.each(Object.entries(DRAWINGS))(
  "%s: the import, and that of its export, look like the browser's picture",
  async (_, markup) => {
    const file = svg(markup, 'width="400" height="400" viewBox="0 0 200 200"');
    const root = await expectAlike(file);
    expect([...root.descendants()].filter((element) => element instanceof Picture)).toEqual([]);
    root.remove();
    const exported = exportSvg(root);
    await expectAlike(exported);
  },
);

test('a filter that elements cannot express is a picture in the right place', async () => {
  await expectAlike(
    svg(`<filter id="f"><feMorphology operator="dilate" radius="6"/></filter>
      <g fill="teal" transform="rotate(15)"><circle cx="50%" cy="60" r="30" filter="url(#f)" opacity=".7"/></g>`),
  );
});

test('the comparison tells different pictures apart', async () => {
  await expect(expectAlike(svg(`<rect ${BOX}/>`), svg(`<rect ${BOX} transform="translate(3)"/>`))).rejects.toThrow();
});
