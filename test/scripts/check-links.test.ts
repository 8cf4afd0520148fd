import { expect, test } from 'vitest';
import { checkLinks } from '../../scripts/check-links.mjs';

test('a link to a missing file or heading is reported, and one in code or to the web is not', () => {
  const links = '[a](b.md#fill-and-stroke) [b](b.md#gone) [c](gone.md) [d](../LICENSE) `[e](code)` [f](https://a.test)';
  const pages = new Map([
    ['docs/a.md', links],
    ['docs/b.md', '## Fill and `stroke`\n\n[up](#fill-and-stroke)'],
  ]);

  expect(checkLinks(pages)).toEqual([
    'docs/a.md: docs/b.md has no heading #gone.',
    'docs/a.md: there is no file docs/gone.md.',
  ]);
});

test('the manual links to the front page of the reference, and not to the pages that git does not have', () => {
  const pages = new Map([['docs/a.md', '[a](api/README.md) [b](api/elements.md#uielement)']]);

  expect(checkLinks(pages)).toEqual(['docs/a.md: docs/api/elements.md is generated: link to docs/api/README.md.']);
});
