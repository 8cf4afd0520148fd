import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parseSync } from 'vite';
import { externals, fromRoot } from './project.mjs';
import { folderOf } from './tiers.mjs';

const ROOTS = ['scene', 'input', 'layout', 'src'];
const ID = 'virtual:import-graph';

function sourceFiles() {
  return ROOTS.flatMap((root) => readdirSync(fromRoot(root), { recursive: true }).map((name) => `${root}/${name}`))
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts') && folderOf(file) !== file)
    .sort();
}

/** The folders and packages that a file needs when it runs. */
function importsOf(file) {
  const { body } = parseSync(file, readFileSync(fromRoot(file), 'utf8')).program;
  return body
    .filter((node) => node.source && node.importKind !== 'type' && node.exportKind !== 'type')
    .map(({ source: { value } }) =>
      value.startsWith('.')
        ? folderOf(posix.join(posix.dirname(file), value))
        : externals.find((name) => value === name || value.startsWith(`${name}/`)),
    )
    .filter(Boolean);
}

function reaches(edges, from, to, seen = new Set()) {
  if (from === to) return true;
  if (seen.has(from)) return false;
  seen.add(from);
  return edges.some((edge) => edge.from === from && reaches(edges, edge.to, to, seen));
}

/** Drops each edge that a longer way implies, the least used first. All that could be reached still can. */
export function withoutShortcuts(edges) {
  let kept = edges;
  for (const edge of edges.toSorted((a, b) => a.count - b.count)) {
    const others = kept.filter((other) => other !== edge);
    if (reaches(others, edge.from, edge.to)) kept = others;
  }
  return kept;
}

/** The package's folders and dependencies, and which imports which. */
export function readImportGraph() {
  const nodes = new Map(externals.map((name) => [name, { name, kind: 'package' }]));
  const edges = new Map();
  for (const file of sourceFiles()) {
    const from = folderOf(file);
    nodes.set(from, { name: from, kind: 'folder' });
    for (const to of importsOf(file).filter((name) => name !== from)) {
      const key = `${from} ${to}`;
      edges.set(key, { from, to, count: (edges.get(key)?.count ?? 0) + 1 });
    }
  }
  return { nodes: [...nodes.values()], edges: withoutShortcuts([...edges.values()]) };
}

/** A Vite plug-in: `virtual:import-graph` is that graph, as the source stands when the gallery is built. */
export function importGraph() {
  return {
    name: 'import-graph',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(readImportGraph())};` : undefined),
  };
}
