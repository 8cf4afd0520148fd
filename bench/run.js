import { appendFileSync, readdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchBrowser } from '../scripts/browser.mjs';
import { fromRoot } from '../scripts/project.mjs';
import { describeResults, SUBJECT } from './report.js';
import { runTrial } from './trial.js';

const USAGE =
  'npm run bench -- [--scenario a,b] [--libraries a,b] [--columns a,b] [--ratio 1|2] [--count 100000] [--seconds 2] [--profile] [--out results.md]';

function pick(flag, given, known) {
  const names = given?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${flag} takes ${known.join(', ')}; got '${unknown}'.`);
  return names;
}

/** The name that `--columns` knows a column by. Columns that come from one measurement share it. */
const measureOf = ([key, column]) => column.measure ?? key;

const ratiosOf = (scenario) => scenario.pixelRatios ?? [1];

async function loadScenario(name) {
  const { default: scenario } = await import(`./scenarios/${name}/scenario.js`);
  return { ...scenario, name };
}

async function readOptions() {
  const { values } = parseArgs({
    options: {
      scenario: { type: 'string' },
      libraries: { type: 'string' },
      columns: { type: 'string' },
      ratio: { type: 'string' },
      count: { type: 'string' },
      seconds: { type: 'string', default: '2' },
      profile: { type: 'boolean' },
      out: { type: 'string', default: fromRoot('bench/results.md') },
    },
  });
  const count = values.count === undefined ? undefined : Number(values.count);
  if (count !== undefined && !(Number.isInteger(count) && count >= 100)) {
    throw new Error(`--count must be a whole number, 100 or more; got '${values.count}'.`);
  }
  const budget = Number(values.seconds) * 1000;
  if (!(budget > 0)) throw new Error(`--seconds must be more than 0; got '${values.seconds}'.`);

  const names = pick('scenario', values.scenario, readdirSync(fromRoot('bench/scenarios')));
  const scenarios = await Promise.all(names.map(loadScenario));
  const known = [...new Set(scenarios.flatMap((scenario) => [SUBJECT, ...scenario.peers]))];
  const libraries = pick('libraries', values.libraries ?? (values.profile ? SUBJECT : undefined), known);
  const measures = [...new Set(scenarios.flatMap((scenario) => Object.entries(scenario.columns).map(measureOf)))];
  const columns = pick('columns', values.columns, measures);
  const ratios = pick('ratio', values.ratio, ['1', '2']).map(Number);
  if (!scenarios.some((scenario) => ratiosOf(scenario).some((ratio) => ratios.includes(ratio)))) {
    throw new Error(`--ratio ${values.ratio} does not apply to ${names.join(', ')}.`);
  }
  return { scenarios, libraries, columns, ratios, count, budget, profile: values.profile, out: values.out };
}

async function describeMachine() {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const renderer = await page.evaluate(() => {
      const gl = document.createElement('canvas').getContext('webgl2');
      return gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL) ?? 'no WebGL2';
    });
    return `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, ${renderer}`;
  } finally {
    await browser.close();
  }
}

/** Prints a part of the report and adds it to the file, so that a run that is cut short still leaves its tables. */
function report(out, text) {
  console.log(text);
  appendFileSync(out, `${text}\n`);
}

async function runScenario(scenario, pixelRatio, { libraries, columns, count = scenario.count, budget, profile, out }) {
  const chosen = [SUBJECT, ...scenario.peers].filter((library) => libraries.includes(library));
  const shown = Object.entries(scenario.columns).filter((entry) => columns.includes(measureOf(entry)));
  if (chosen.length === 0 || shown.length === 0) return;
  const atRatio = scenario.pixelRatios ? `, pixel ratio ${pixelRatio}` : '';
  report(out, `\n${count.toLocaleString('en')} ${scenario.title}${atRatio}`);

  const results = {};
  for (const library of chosen) {
    console.error(`Measuring ${library}…`);
    try {
      const settings = {
        count,
        budget,
        pixelRatio,
        wanted: shown.map(([key]) => key),
        profile: profile && library === SUBJECT,
      };
      const { cells, profiles } = await runTrial(scenario, library, settings);
      results[library] = cells;
      for (const [column, text] of Object.entries(profiles)) {
        console.log(`\nSelf time: ${scenario.columns[column].label}\n${text}`);
      }
    } catch (error) {
      console.error(`${library} failed: ${error.stack}`);
      results[library] = {};
      process.exitCode = 1;
    }
  }

  report(out, `\n${describeResults(Object.fromEntries(shown), results, scenario.against)}`);
  if (count !== scenario.count) report(out, `\nThe targets are set for ${scenario.count.toLocaleString('en')}.`);
  if (profile) report(out, '\nThe profiler was running, which slows what it measures.');
}

const options = await readOptions().catch((error) => {
  console.error(`${error.message}\nUsage: ${USAGE}`);
  process.exit(2);
});
writeFileSync(options.out, '');
report(options.out, await describeMachine());
for (const scenario of options.scenarios) {
  for (const ratio of ratiosOf(scenario)) {
    if (options.ratios.includes(ratio)) await runScenario(scenario, ratio, options);
  }
}
console.error(`\nTook ${(process.uptime() / 60).toFixed(1)} minutes. The tables are in ${options.out}.`);
