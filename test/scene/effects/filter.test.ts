import { expect, test } from 'vitest';
import { Rectangle } from 'scenewright';
import { parseFilter } from '../../../scene/effects/filter.js';
import { parseColor } from '../../../scene/paint/color.js';

test.each([
  ['none', []],
  [
    ' Blur( 1.5e1PX )sepia()',
    [
      { deviation: 15, shadow: null },
      { name: 'sepia', amount: 1 },
    ],
  ],
  ['saturate(250%) hue-rotate(-.5turn) hue-rotate(0)', [{ amount: 2.5 }, { amount: -180 }, { amount: 0 }]],
  ['drop-shadow(1px 0)', [{ deviation: 0, shadow: { x: 1, y: 0, color: parseColor('black') } }]],
  ['drop-shadow(rgb(0 0 255 / 50%) 1px -2px 3px)', [{ deviation: 3, shadow: { y: -2, color: { b: 1, a: 0.5 } } }]],
  ['drop-shadow(1px 2px 3px rgba(255, 0, 0, 0.5))', [{ deviation: 3, shadow: { color: { r: 1, a: 0.5 } } }]],
  ['blur(1e400px)', [{ deviation: 1e9 }]],
])('%s is understood', (css, functions) => {
  expect(parseFilter(css)).toMatchObject(functions);
});

test.each([
  ['blur(4)', /one length of 0px or more in .blur\(4\)./],
  ['sepia(1) blur(-1px)', /one length of 0px or more in .blur\(-1px\)./],
  ['blur(1em)', /one length/],
  ['blur(1px 2px)', /one length/],
  ['blur(1constructor)', /one length/],
  ['blurr(4px)', /one of blur, drop-shadow, .* as the name in .blurr\(4px\)./],
  ['url(#glow)', /as the name in .url/],
  ['sepia(1) blur(4px', /brackets.* in place of .blur\(4px./],
  ['sepia(1), invert(1)', /in place of ., invert/],
  ['', /a function with its brackets/],
  ['hue-rotate(90)', /one angle/],
  ['contrast(-1)', /one number or percentage, 0 or more/],
  ['drop-shadow(1px)', /two offsets/],
  ['drop-shadow(1px 1px 2px reddish)', /two offsets.* a colour/],
  ['invert(1) '.repeat(33), /at most 32 functions/],
  [4, /CSS filter functions/],
])('the filter %j is rejected, with its fault', (filter, fault) => {
  const box = new Rectangle({ name: 'photo', filter: 'sepia(1)' });
  expect(() => (box.filter = filter as string)).toThrow(fault);
  expect(() => (box.filter = filter as string)).toThrow(/photo.*filter/);
  expect(box.filter).toBe('sepia(1)');
});
