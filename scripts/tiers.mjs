// The one table that says which folder may import which. `docs/architecture.md` draws it.

/** From the lowest tier to the highest. A folder may import from lower tiers, and from the siblings that it lists. */
export const TIERS = [
  { scene: [], input: ['scene'], layout: ['scene', 'input'] },
  { 'src/stage': [], 'src/platform': [], 'src/styles': [], 'src/data': [], 'src/animation': ['src/styles'] },
  { 'src/render': [], 'src/model': [] },
  { 'src/browser': [] },
  { 'src/elements': [] },
  { 'src/controls': [], 'src/graph': [], 'src/history': [] },
  { 'src/io': [] },
  { 'src/designer': [], 'src/inspector': [] },
  {
    'src/index.ts': ['src/event-names.ts'],
    'src/event-names.ts': [],
    'src/react': ['src/event-names.ts'],
    'src/testing': [],
    'src/yjs': [],
  },
];

/** The entry of the table that a path, counted from the project's root, belongs to. */
export const folderOf = (path) => path.split('/', path.startsWith('src/') ? 2 : 1).join('/');

const tierOf = (folder) => TIERS.findIndex((tier) => folder in tier);

/** Why one file may not import another, or `undefined` if it may. */
export function tierProblem(importer, imported) {
  const [from, to] = [folderOf(importer), folderOf(imported)];
  const unlisted = [from, to].find((folder) => tierOf(folder) < 0);
  if (unlisted) return `${unlisted} is in no tier. Move the code, or add the folder to scripts/tiers.mjs.`;
  if (from === to || tierOf(to) < tierOf(from) || TIERS[tierOf(from)][from].includes(to)) return undefined;
  return `${from} (tier ${tierOf(from)}) may not import ${to} (tier ${tierOf(to)}). See scripts/tiers.mjs.`;
}
