import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application, TSConfigReader } from 'typedoc';
import { readReference } from './reference-model.mjs';
import { routerFor, themeFor } from './reference-theme.mjs';

/**
 * Has TypeDoc write a page for each subject of `sections` into the folder `out`, and writes VitePress's sidebar there.
 * Returns the names of the files.
 *
 * @param options.root The folder that the subjects' files are counted from.
 * @param options.entries The source file of each entry, by the name that users import.
 */
export async function writeReference({ root, tsconfig, entries, sections, out }) {
  const options = {
    plugin: ['typedoc-plugin-markdown'],
    entryPoints: Object.values(entries).map((file) => file.replaceAll('\\', '/')),
    tsconfig,
    out,
    alwaysCreateEntryPointModule: true,
    skipErrorChecking: true,
    excludeInternal: true,
    disableSources: true,
    readme: 'none',
    sort: [],
    router: 'subjects',
    theme: 'subjects',
    expandObjects: true,
    expandParameters: true,
    cleanOutputDir: false,
    logLevel: 'Warn',
  };
  const app = await Application.bootstrapWithPlugins(options, [new TSConfigReader()]);
  const { project, pages } = await readReference(app, { root, entries, subjects: Object.values(sections).flat() });
  app.renderer.defineRouter('subjects', routerFor(pages));
  app.renderer.defineTheme('subjects', themeFor(pages));
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error('TypeDoc could not write the reference.');

  const sidebar = Object.entries(sections).map(([text, subjects]) => ({
    text,
    items: pages
      .filter((page) => subjects.some(({ slug }) => slug === page.slug))
      .map(({ slug, title }) => ({ text: title, link: `/api/${slug}` })),
  }));
  writeFileSync(join(out, 'sidebar.json'), `${JSON.stringify(sidebar, null, 2)}\n`);
  return [...pages.map(({ slug }) => `${slug}.md`), 'sidebar.json'];
}
