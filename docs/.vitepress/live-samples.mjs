import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/project.mjs';
import { manualPages, samplesOf } from '../../scripts/samples.mjs';
import { pageOf } from './plain-markdown.mjs';

const FIRST_EXAMPLE = 'readme-1';

/** The files of `folder` that a program names in quotes, and those that these name in turn. */
export function filesNamedBy(program, folder = fromRoot('docs/sample-files')) {
  const all = readdirSync(folder);
  const namedIn = (text) => all.filter((name) => [...`'"\`/`].some((before) => text.includes(before + name)));
  const files = new Set(namedIn(program));
  for (const file of files) for (const name of namedIn(readFileSync(join(folder, file), 'utf8'))) files.add(name);
  return [...files];
}

/** `'live'` runs by itself, `'run'` has a button, and `'source'` has nothing to show. */
function modeOf({ id, marks, program }) {
  if (marks.includes('live') || id === FIRST_EXAMPLE) return 'live';
  return !marks.includes('server') && /getElementById\('app'\)|['"]#app['"]/.test(program) ? 'run' : 'source';
}

/**
 * A markdown-it plug-in that wraps samples in the theme's `LiveSample`. It also fills in a tutorial's `<!-- result -->`,
 * and the landing page's `<!-- install -->` and `<!-- first example -->`, which come from the README.
 */
export function liveSamples(md) {
  md.core.ruler.push('live-samples', (state) => {
    if (state.inlineMode) return;
    const page = pageOf(state.env);
    if (page !== 'docs/index.md' && !manualPages().includes(page)) return;
    const samples = samplesOf(page, state.src);
    const input = [...state.tokens];
    let heading = '';

    const html = (content) => Object.assign(new state.Token('html_block', '', 0), { content });
    const fence = (info, content) => Object.assign(new state.Token('fence', 'code', 0), { info, content });

    /** The paragraph after a live sample says what to try, and so goes under its frame, unless it leads on. */
    function takeCaption() {
      if (input[0]?.type !== 'paragraph_open' || input[1].content.endsWith(':')) return [];
      return [html('<template #caption>'), ...input.splice(0, 3), html('</template>')];
    }

    function wrap(sample, mode) {
      const code = mode === 'result' ? sample.program : sample.code;
      const source = fence(sample.language, code.replace(new RegExp(`^ {${code.search(/\S/)}}`, 'gm'), ''));
      const files = filesNamedBy(code);
      if (mode === 'source' && files.length === 0) return [source];
      const tall = sample.marks.includes('tall') || page.startsWith('docs/tutorial-');
      const props = md.utils.escapeHtml(JSON.stringify({ sample: sample.id, mode, tall, heading, files }));
      const caption = mode === 'live' ? takeCaption() : [];
      return [html(`<LiveSample v-bind="${props}">`), source, ...caption, html('</LiveSample>')];
    }

    function expand(token) {
      if (token.type === 'heading_open') heading = input[0].content.replaceAll('`', '');
      const sample = token.type === 'fence' && samples.find(({ line }) => line === token.map[0] + 2);
      if (sample) return wrap(sample, modeOf(sample));

      switch (token.type === 'html_block' && token.content.trim()) {
        case '<!-- result -->':
          if (samples.length === 0) throw new Error(`${page} has a <!-- result -->, but no sample to run there.`);
          return wrap(samples.at(-1), 'result');
        case '<!-- first example -->':
          return wrap(samplesOf('README.md')[0], 'live');
        case '<!-- install -->':
          return [fence('sh', /^npm install .*/m.exec(readFileSync(fromRoot('README.md'), 'utf8'))[0])];
        default:
          return [token];
      }
    }

    state.tokens.length = 0;
    while (input.length > 0) state.tokens.push(...expand(input.shift()));
  });
}
