// Checks what users' bundles weigh, and that they hold nothing of the features they do not use.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { bundle } from './bundle.mjs';
import { aliases, fromRoot } from './project.mjs';
import { samplesOf } from './samples.mjs';

/** Bytes of minified, gzipped JavaScript in every chunk that is emitted, pixi included. */
const BUDGET = 170_000;

/** What the first example has no use for. */
const OPTIONAL =
  /\/src\/(animation|controls|data|designer|elements\/(pictures|text)|graph|history|inspector|io|model(?!\/element-type)|react|testing)\//;

const OPTIONAL_PAINT = /\/(conic|pattern)[\w-]*\.[jt]s$/;

/** Code that controls share is at the top of their folder. Each family of them has a folder of its own. */
const FAMILY_MEMBER = /\/src\/controls\/.+\/(.+)\.[jt]s$/;
const BUTTON_PARTS = ['button', 'button-base', 'prepare-command'];

const UNNEEDED_FOR_UNDO = /\/src\/(controls|designer|elements\/(?!shapes)|graph|io|render)/;
const LOADABLE = [
  'conic-gradient',
  'connector',
  'data-grid',
  'embedded-fonts',
  'form',
  'group',
  'locked',
  'pattern',
  'picture',
  'pixi-host',
  'point-text',
  'ports',
  'zoom-viewer',
];

const pathsIn = (chunks) => chunks.flatMap(({ modules }) => modules.map(({ path }) => path));
const isOurs = (path) => !/node_modules\/(?!scenewright\/)/.test(path);

/** Bundles programs in the folder `root`, where `config` or an installed package gives them the library. */
export async function checkSize(root, config) {
  const chunks = await bundle(root, samplesOf('README.md')[0].code, config);
  const total = chunks.reduce((sum, { gzipped }) => sum + gzipped, 0);
  console.log(`The first example is ${total} bytes gzipped, in ${chunks.length} chunks. The budget is ${BUDGET}.`);
  const paths = pathsIn(chunks);
  assert(
    paths.some((path) => path.includes('/pixi.js/')),
    'Pixi was left out of the count.',
  );
  assert(
    !paths.some((path) => /\/pixi\.js\/lib\/index\./.test(path)),
    "Pixi's entry, and its side effects, are bundled.",
  );
  const unused = paths.filter((path) => isOurs(path) && OPTIONAL.test(path));
  assert.deepEqual(unused, [], 'The first example bundles features that it does not use.');
  assert(total <= BUDGET, `The first example is ${total - BUDGET} bytes over its budget.`);

  const isForEffects = ({ path }) => path.includes('/src/render/effects/');
  const effects = chunks.filter(({ modules }) => modules.some(isForEffects));
  const eager = chunks.filter((chunk) => !effects.includes(chunk));
  console.log(`${effects.reduce((sum, { gzipped }) => sum + gzipped, 0)} of them are fetched only for effects.`);
  const isApart =
    effects.every(({ modules }) => modules.every(isForEffects)) &&
    !eager.some(({ imports }) => effects.some(({ fileName }) => imports.includes(fileName)));
  assert(effects.length > 0 && isApart, 'A scene with no effects fetches the code that draws them.');

  const gradient = "import { linearGradient } from 'scenewright'; console.log(linearGradient({ stops: ['red'] }));";
  const otherPaints = [...paths, ...pathsIn(await bundle(root, gradient, config))].filter(isOurs);
  assert.deepEqual(
    otherPaints.filter((path) => OPTIONAL_PAINT.test(path)),
    [],
    'A program bundles paints that it does not use.',
  );

  const withButton = await bundle(root, "import { Button } from 'scenewright'; console.log(new Button());", config);
  const controls = pathsIn(withButton).flatMap((path) => path.match(FAMILY_MEMBER)?.[1] ?? []);
  assert(controls.includes('button'), 'The bundle with a Button has no button in it.');
  const others = controls.filter((name) => !BUTTON_PARTS.includes(name));
  assert.deepEqual(others, [], 'A program with only a Button bundles other controls.');

  const undoing = "import { Rectangle, UndoHistory } from 'scenewright'; new UndoHistory(new Rectangle()).undo();";
  const withHistory = pathsIn(await bundle(root, undoing, config)).filter(isOurs);
  assert(
    withHistory.some((path) => path.includes('/undo-history.')),
    'The bundle with an UndoHistory has no history in it.',
  );
  const unneeded = withHistory.filter((path) => UNNEEDED_FOR_UNDO.test(path));
  assert.deepEqual(unneeded, [], 'A program with only UndoHistory and Rectangle bundles other classes.');

  const withDesigner = await bundle(root, "import { Designer } from 'scenewright'; new Designer();", config);
  const forPaths = [...paths, ...pathsIn(withDesigner)].filter((path) =>
    /\/(designer\/paths|clipper2-ts|perfect-freehand)\//.test(path),
  );
  assert.deepEqual(forPaths, [], 'A program that asks for no ink or path editing bundles it.');

  const withLoader = pathsIn(await bundle(root, "import { loadScene } from 'scenewright'; loadScene('');", config));
  const lacking = LOADABLE.filter((name) => !withLoader.some((path) => path.includes(`/${name}.`)));
  const forSvg = withLoader.filter((path) => /\/(io\/svg|io\/tiled|css-tree|parse-xml|fflate|fzstd)\//.test(path));
  assert.deepEqual(forSvg, [], 'A program that imports no SVG or Tiled files bundles an importer.');
  assert.deepEqual(lacking, [], 'A program with only loadScene lacks classes that a file may name.');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await checkSize(fromRoot('.'), { resolve: { alias: aliases } });
