import { seededRandom } from '../../random.js';

/** Outlines of eight curves in groups of 50, styled in turn by attributes, a class and a `style`, as tools write them. */
function fileOf(count) {
  const random = seededRandom(7);
  const number = (range) => ((random() - 0.5) * range).toFixed(2);
  const color = () => `#${Math.floor(0x100000 + random() * 0xefffff).toString(16)}`;
  const rules = Array.from({ length: 100 }, (_, i) => `.layer .c${i}{fill:${color()};stroke:#333}`);
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-500 -500 1000 1000"><style>${rules.join('')}</style>`,
  ];
  for (let i = 0; i < count; i++) {
    const curves = Array.from({ length: 8 }, () => `c${Array.from({ length: 6 }, () => number(12)).join(' ')}`);
    const paint = [`fill="${color()}"`, `class="c${i % 100}"`, `style="fill:${color()};stroke-width:.5"`][i % 3];
    if (i % 50 === 0) lines.push(`<g class="layer" transform="rotate(${number(90)})">`);
    lines.push(`<path id="p${i}" ${paint} d="M${number(900)} ${number(900)}${curves.join('')}z"/>`);
    if (i % 50 === 49 || i === count - 1) lines.push('</g>');
  }
  return `${lines.join('\n')}</svg>`;
}

export default {
  title: 'paths imported from an SVG file',
  count: 50_000,
  peers: [],
  columns: {
    import: { label: 'import', unit: 'ms', limit: 3000 },
    growth: { label: 'against a quarter as many (linear is 4)', unit: 'times' },
  },

  async start({ library, count, meter }) {
    async function timeImport(paths) {
      const file = fileOf(paths);
      const start = performance.now();
      const countPaths = await library.read(file);
      const elapsed = performance.now() - start;
      if (countPaths() !== paths) throw new Error(`${paths} paths became ${countPaths()}.`);
      return elapsed;
    }
    return async () => {
      // The whole file goes first, so that it pays for warming the compiler as a person's would.
      const many = await timeImport(count);
      meter.record('import', many);
      meter.record('growth', many / (await timeImport(Math.ceil(count / 4))));
    };
  },
};
