import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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

const folder = mkdtempSync(join(tmpdir(), 'scenewright-single-'));
afterAll(() => rmSync(folder, { recursive: true }));
beforeAll(async () => {
  await build({ configFile: fromRoot('scripts/single-file-config.mjs'), logLevel: 'error', build: { outDir: folder } });
}, 120_000);

test('the build is one module that imports nothing, and the licences of what is in it', () => {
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
  expect(imports).toEqual([]);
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
