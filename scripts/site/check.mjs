// Checks the site that is built in site/, in Chromium: every page, and then a reader's journeys.
// node scripts/site/check.mjs [--only pages|journeys]
import { parseArgs } from 'node:util';
import { launchBrowser } from '../browser.mjs';
import { demoSlugs, fromRoot } from '../project.mjs';
import { manualPages, runnableSamples } from '../samples.mjs';
import { crawl } from './crawl.mjs';
import { journeys } from './journeys.mjs';
import { routeOf } from './routes.mjs';
import { newVisitor, pagesIn, serveSite } from './visitor.mjs';

/** The pages of the manual that need not open with a live sample. Nor need the tutorials, which end in one. */
const NOT_SUBJECTS = [
  'architecture',
  'checks',
  'collaboration-server',
  'from-konva-and-pixi',
  'from-wpf',
  'performance',
  'rendering',
  'sharing-format',
  'testing',
];

const { only } = parseArgs({ options: { only: { type: 'string' } } }).values;
const folder = fromRoot('site');
const sites = [await serveSite(folder, '/scenewright/'), await serveSite(folder, '/api/my docs/é/0.2/')];
const browser = await launchBrowser();
const problems = [];

function checkPages() {
  const subjects = manualPages()
    .map((page) => routeOf(page).address)
    .filter((address) => !address.startsWith('tutorial-') && !NOT_SUBJECTS.includes(address.replace('.html', '')));
  const samples = runnableSamples().map(({ id }) => id);
  console.log(`Opening ${pagesIn(folder).length} pages…`);
  return crawl(browser, { folder, url: sites[0].url, demos: demoSlugs(), samples, subjects });
}

async function checkJourney({ run, screen }, url) {
  const { page, errors } = await newVisitor(browser, screen);
  await run(page, url).catch((error) => errors.push(error.stack));
  const found = errors.map((error) => `${run.name} at ${url}: ${error}`);
  console.log(`${found.length > 0 ? '✗' : '✓'} ${run.name}`);
  await page.close();
  return found;
}

try {
  if (only !== 'journeys') problems.push(...(await checkPages()));
  for (const journey of only === 'pages' ? [] : journeys) {
    for (const { url } of journey.everywhere ? sites : [sites[0]]) problems.push(...(await checkJourney(journey, url)));
  }
} finally {
  await browser.close();
  for (const site of sites) site.close();
}
for (const problem of problems) console.error(problem);
console.log(`The site has ${problems.length} problems.`);
process.exitCode = problems.length > 0 ? 1 : 0;
