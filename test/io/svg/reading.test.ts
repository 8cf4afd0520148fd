import { gzipSync } from 'node:zlib';
import { Picture, TextBlock, type Rectangle } from 'scenewright';
import { SvgImportError, importSvg } from 'scenewright/svg';
import { describe, expect, test, vi } from 'vitest';
import { open, svg } from './drawings.js';

const LABEL = svg('<text id="t">Café €5</text>');
const declared = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>\r\n${LABEL}`;

describe('bytes', () => {
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${LABEL}`)],
    ['UTF-16LE', Buffer.from(`\uFEFF${declared('UTF-16')}`, 'utf16le')],
    ['UTF-16BE with no mark', Buffer.from(LABEL, 'utf16le').swap16()],
    ['UTF-8 that still declares UTF-16', Buffer.from(declared('UTF-16'))],
    ['windows-1252', Buffer.from(declared('windows-1252').replace('€', '\x80'), 'latin1')],
    ['gzip', gzipSync(LABEL)],
    ['an ArrayBuffer', new TextEncoder().encode(LABEL).buffer],
    ['a blank line before the declaration', `\n${declared('UTF-8')}`],
    ['no namespace', '<svg><text id="t">Café €5</text></svg>'],
  ])('%s', async (_, source) => {
    expect(((await importSvg(source)).root.findName('t') as TextBlock).text).toBe('Café €5');
  });

  test("Illustrator's entities stand for namespaces, styles and markup", async () => {
    const { root } = await importSvg(`<!DOCTYPE svg [
      <!ENTITY ns_svg "http://www.w3.org/2000/svg"> <!ENTITY red "red"> <!ENTITY st0 'fill:&red;;font-family:"A"'>
      <!ENTITY box "<rect id='b' width='5' height='5'/>">
    ]><svg xmlns="&ns_svg;" viewBox="0 0 9 9"><g style="&st0;">&box;</g></svg>`);
    expect((root.findName('b') as Rectangle).fill).toBe('red');
  });
});

describe('a bad file', () => {
  test('has the line and column of its fault', async () => {
    const error = await importSvg('<svg>\r\n  <!-- 😀 --><g></svg>').catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SvgImportError);
    expect(error).toMatchObject({
      line: 2,
      column: 17,
      message: expect.stringContaining('Missing end tag for element g'),
    });
  });

  const doubling = (count: number, step: (i: number) => string) =>
    Array.from({ length: count }, (_, i) => step(i)).join('');
  test.each([
    ['not SVG', '<html/>', /its root is <html>/],
    ['empty', '', /Root element is missing/],
    ['not text or bytes', new Blob([]) as never, /await file.arrayBuffer/],
    ['in an undeclared encoding', Buffer.from(LABEL, 'latin1'), /not UTF-8/],
    ['in an unknown encoding', Buffer.from(declared('klingon')), /unknown encoding/],
    ['gzip cut short', gzipSync(LABEL).subarray(0, 40), /damaged or cut short/],
    ['too large once unzipped', gzipSync(Buffer.alloc(65e6, ' '), { level: 1 }), /64,000,000 bytes/],
    ['too deep', svg('<g>'.repeat(200) + '</g>'.repeat(200)), /200 levels/],
    ['deeper than the stack', svg('<g>'.repeat(1e5) + '</g>'.repeat(1e5)), /200 levels/],
    ['a circular entity', `<!DOCTYPE svg [<!ENTITY a "&a;">]>${svg('&a;')}`, /refers to itself/],
    [
      'too many entities',
      `<!DOCTYPE svg [<!ENTITY e0 "ha">${doubling(40, (i) => `<!ENTITY e${i + 1} "&e${i};&e${i};">`)}]>${svg('&e40;')}`,
      /entities expand/,
    ],
    [
      'too many uses',
      svg(`<path id="u0"/>${doubling(40, (i) => `<g id="u${i + 1}"><use href="#u${i}"/><use href="#u${i}"/></g>`)}`),
      /500,000 elements/,
    ],
  ])('is rejected if it is %s', async (_, source, message) => {
    await expect(importSvg(source)).rejects.toThrow(message);
  });
});

describe('other files and scripts', () => {
  const outside = `<style>@import url(a.css); @font-face { font-family: F; src: url(f.woff2) }</style>
    <script>alert(1)</script><image id="i" href="photo.png" width="9" height="9" onload="alert(2)"/><use href="b.svg#c"/>`;

  test('are left out, each with a warning, and nothing is fetched', async () => {
    const fetch = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('offline'));
    const { all, messages } = await open(outside);
    expect([all(Picture), fetch.mock.calls]).toEqual([[], []]);
    for (const part of ['a.css', 'f.woff2', '<script>', 'photo.png', 'b.svg#c']) {
      expect(messages.join()).toContain(part);
    }
    fetch.mockRestore();
  });

  test('allowUrl lets pictures and fonts in', async () => {
    const fetch = vi.spyOn(globalThis, 'fetch').mockResolvedValue(new Response('font'));
    const { named, messages } = await open(outside, { allowUrl: () => true });
    expect(named<Picture>('i').source).toBe('photo.png');
    expect(fetch.mock.calls.map(([url]) => url)).toEqual(['f.woff2']);
    expect(messages.join()).not.toContain('f.woff2');
    fetch.mockRestore();
  });

  test('the picture of a part holds that part and what it refers to, and nothing that runs or loads', async () => {
    const { all, warnings } = await open(`<style>.a { fill: url(#g); cursor: url(hand.png) }</style>
      <linearGradient id="g"><stop/></linearGradient><filter id="f"><feTurbulence/></filter><circle id="other" r="5"/>
      <g id="rough" filter="url(#f)" onclick="go()"><script>go()</script><rect class="a" width="50" height="50"/>
      <image href="photo.png" width="9" height="9"/></g>`);
    const file = decodeURIComponent(all(Picture)[0].source as string);
    for (const kept of ['<feTurbulence', '<linearGradient', 'fill:url(#g)']) expect(file).toContain(kept);
    expect(file).not.toMatch(/go\(\)|\.png|other/);
    expect(warnings).toContainEqual(expect.objectContaining({ kind: 'picture', id: 'rough', line: 3 }));
  });
});

test.each([
  ['a use of its own group', '<g id="a"><use href="#a"/></g>', /circle/],
  [
    'a mask on its own content',
    '<mask id="m"><path d="M0 0h9v9" mask="url(#m)"/></mask><path d="M0 0h9v9" mask="url(#m)"/>',
    /circle/,
  ],
  ['a missing gradient', '<rect width="9" height="9" fill="url(#no)"/>', /#no, to which it refers, is missing/],
  ['flowed text', '<flowRoot id="story"/>', /<flowRoot id="story"> on line 1/],
  ['an animation', '<rect width="9" height="9"><animate/></rect>', /animations/],
  ['numbers out of range', '<path d="M0 0H1e308" transform="scale(1e100)"/>', /out of range/],
])('%s gives a warning', async (_, markup, message) => {
  expect((await open(markup)).messages).toEqual([expect.stringMatching(message)]);
});
