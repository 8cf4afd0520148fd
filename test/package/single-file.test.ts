import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.mjs';
import { fromRoot } from '../../scripts/project.mjs';
import { seePixel, visit } from '../../scripts/visit.mjs';

const PAGE = '<!doctype html><title>Plain</title><div id="app"></div><script type="module" src="app.js"></script>';
const APP = `
import { Canvas, Rectangle, Surface, TextBlock, showInspector } from './scenewright.min.js';

const host = document.getElementById('app');
host.style.height = '400px';
const box = new Rectangle({ x: 40, y: 40, width: 120, height: 80, fill: 'tomato', role: 'img', label: 'A box' });
const surface = new Surface(host, { root: new Canvas({ children: [box, new TextBlock({ text: 'Hello' })] }) });
await surface.ready;
showInspector(surface);
`;

const PIXI_APP = `
import { Graphics } from './pixi.js';
import { PixiHost, Surface } from './scenewright.min.js';

const host = document.getElementById('app');
host.style.height = '400px';
const surface = new Surface(host, { root: new PixiHost({ container: new Graphics().rect(0, 0, 99, 99).fill('tomato') }) });
surface.on('error', (error) => (document.title = error.message));
`;

const folder = mkdtempSync(join(tmpdir(), 'scenewright-single-'));
afterAll(() => rmSync(folder, { recursive: true }));
beforeAll(async () => {
  await build({ configFile: fromRoot('scripts/single-file-config.mjs'), logLevel: 'error', build: { outDir: folder } });
}, 120_000);

test("the build is one module that imports nothing but a PixiHost's pixi, and the licences of what is in it", () => {
  expect(readdirSync(folder).sort()).toEqual(['scenewright.min.js', 'scenewright.min.licenses.md']);
  expect(readFileSync(join(folder, 'scenewright.min.licenses.md'), 'utf8')).toContain('pixi.js');

  const imports: string[] = [];
  function search(node: ts.Node) {
    const isDynamic = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    if (isDynamic || (node as ts.ImportDeclaration).moduleSpecifier) imports.push(code.slice(node.pos, node.end));
    node.forEachChild(search);
  }
  const code = readFileSync(join(folder, 'scenewright.min.js'), 'utf8');
  search(ts.createSourceFile('built.js', code, ts.ScriptTarget.Latest));
  expect(imports).toEqual([expect.stringMatching(/^\s*import\(.pixi\.js.\)$/)]);
});

test('a plain script tag draws with it, and opens the inspector, under a strict policy', async () => {
  writeFileSync(join(folder, 'index.html'), PAGE);
  writeFileSync(join(folder, 'app.js'), APP);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());

  await visit(browser, folder, 'index.html', async (page) => {
    await seePixel(page, 100, 80, [255, 99, 71]);
    await page.getByRole('img', { name: 'A box' }).waitFor({ state: 'attached' });
    await page.getByRole('button', { name: 'Flash what is repainted' }).click();
    await page.getByRole('treeitem', { name: 'Rectangle' }).click();
    await page.getByText("'tomato'").waitFor();
    const panel = page.getByRole('complementary');
    expect(await panel.evaluate((node) => getComputedStyle(node).borderRadius)).toBe('12px');
  });
}, 180_000);

test("a PixiHost draws with the page's own pixi from an import map, and says so if there is none", async () => {
  const map = '<script type="importmap">{ "imports": { "pixi.js": "./pixi.js" } }</script>';
  copyFileSync(fromRoot('node_modules/pixi.js/dist/pixi.min.mjs'), join(folder, 'pixi.js'));
  writeFileSync(join(folder, 'app.js'), PIXI_APP);
  writeFileSync(join(folder, 'mapped.html'), PAGE.replace('<div', `${map}<div`));
  writeFileSync(join(folder, 'unmapped.html'), PAGE);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());

  const lax = "default-src * data: blob: 'unsafe-inline' 'unsafe-eval'";
  await visit(browser, folder, 'mapped.html', (page) => seePixel(page, 50, 50, [255, 99, 71]), lax);
  const seeAdvice = (page) => expect.poll(() => page.title(), { timeout: 60_000 }).toMatch('in an import map');
  await visit(browser, folder, 'unmapped.html', seeAdvice, lax);
}, 180_000);
