import { expect, test } from 'vitest';
import { checkSamples } from '../../scripts/check-samples.mjs';
import { samplesOf } from '../../scripts/samples.mjs';

test('a wrong sample is reported at its line of the page, and cannot lean on an earlier one', () => {
  const page = ['# Title', '```ts', 'const a = 1;', '```', '```sh', 'not code', '```', '```tsx', '', 'a + 1;', '```'];
  const samples = samplesOf('page.md', page.join('\n'));

  expect(samples.map(({ language }) => language)).toEqual(['ts', 'tsx']);
  expect(checkSamples(samples)).toEqual(["page.md:10:1 Cannot find name 'a'."]);
}, 120_000);
