import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createMarkdownRenderer } from 'vitepress';
import { expect, onTestFinished, test } from 'vitest';
import { filesNamedBy, liveSamples } from '../../../docs/.vitepress/live-samples.mjs';
import { manualSidebar } from '../../../docs/.vitepress/navigation.mjs';
import { plainMarkdown } from '../../../docs/.vitepress/plain-markdown.mjs';
import { fromRoot } from '../../../scripts/project.mjs';

const md = await createMarkdownRenderer(fromRoot(''), {
  highlight: () => '',
  config: (md) => void md.use(plainMarkdown).use(liveSamples),
});

const render = (page: string, text: string) => md.render(text, { path: fromRoot(page) }).replaceAll('&quot;', '"');
const fence = (marks: string, code: string) => `\`\`\`ts ${marks}\n${code}\n\`\`\`\n\n`;
const SHOW = "show(document.getElementById('app'));";

test.each([
  ['README.md', 'docs/layout.md#grid', '<a href="./layout.html#grid">'],
  ['docs/layout.md', '../README.md', '<a href="./getting-started.html">'],
  ['docs/layout.md', 'api/README.md', '<a href="./api/">'],
  ['docs/api/README.md', '../layout.md', '<a href="./../layout.html">'],
  ['docs/layout.md', '../demos/kanban.ts', '<a href="./gallery/#/kanban" target="_self">'],
  ['docs/layout.md', '../demos/effects/index.ts', '<a href="./gallery/#/effects" target="_self">'],
  ['README.md', 'LICENSE', '<a href="./source/LICENSE.txt" target="_self">'],
  ['README.md', 'src/', '<span>a</span>'],
])('on %s, a link to %s becomes %s', (page, href, html) => {
  expect(render(page, `[a](${href})`)).toContain(html);
});

test('Vue is not given double braces to evaluate', () => {
  expect(render('docs/layout.md', '`style={{ a }}` and {{ b }}')).not.toContain('{{');
});

test('a live sample takes the next paragraph as its caption, and one that uses #app can be run', () => {
  const text = `# Title\n\n${fence('live tall', SHOW)}Try it.\n\n${fence('', SHOW)}${fence('', '1;')}${fence('server', SHOW)}`;
  const html = render('docs/layout.md', text);

  expect([...html.matchAll(/<LiveSample v-bind="(.*?)">/g)].map(([, props]) => JSON.parse(props))).toEqual([
    { sample: 'layout-1', mode: 'live', tall: true, heading: 'Title', files: [] },
    { sample: 'layout-2', mode: 'run', tall: false, heading: 'Title', files: [] },
  ]);
  expect(html).toMatch(/#caption>\s*<p>Try it/);
});

test("a result runs the page's last sample, and shows its whole program", () => {
  const html = render('docs/layout.md', `<!-- result -->\n\n${fence('', 'one();')}${fence('continued', 'two();')}`);
  expect(html).toMatch(/^<LiveSample v-bind="\{"sample":"layout-2","mode":"result"[^]*?one\(\);\s+two\(\);/);
});

test('a sample offers the files that it names, and those that they name', () => {
  const folder = mkdtempSync(join(tmpdir(), 'scenewright-files-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = { 'a.tmx': '<tileset source="b.tsx"/>', 'b.tsx': '<image source="c.png"/>', 'c.png': '', 'd.png': '' };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  expect(filesNamedBy("load('a.tmx', 'road.png')", folder)).toEqual(['a.tmx', 'b.tsx', 'c.png']);
});

test("the sidebar has a group for each row of the README's table", () => {
  const table = '| To | Read |\n| - | - |\n| Start | [A, b](docs/a.md), [C](CONTRIBUTING.md) |\n';
  const [group, ...others] = manualSidebar(`## Speed\n\n| x | [y](z.md) |\n\n## Manual\n\n${table}`);

  expect([group.text, others]).toEqual(['Start', []]);
  expect(group.items).toEqual([
    { text: 'Getting started', link: '/getting-started.html' },
    { text: 'A, b', link: '/a.html' },
    { text: 'C', link: '/contributing.html' },
  ]);
  expect(() => manualSidebar('# Nothing')).toThrow(/needs a table/);
});
