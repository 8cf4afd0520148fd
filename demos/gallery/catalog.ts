import type { Demo } from './demo.js';

type Card = Omit<Demo, 'mount'>;

/** A file of a demo's source. */
export interface SourceFile {
  name: string;
  text: string;
}

/** A demo as the gallery lists it, before its code is loaded. */
export interface Listing extends Card {
  slug: string;
  /** Its own file, and then those that it imports. */
  readSource(): Promise<SourceFile[]>;
  load(): Promise<Demo>;
}

const cards = import.meta.glob<Card>(['../*.ts', '../*/index.ts'], { query: '?card', import: 'default', eager: true });
const modules = import.meta.glob<Demo>(['../*.ts', '../*/index.ts'], { import: 'default' });
const sources = import.meta.glob<string>(['../**/*.ts', '!../gallery/**'], { query: '?raw', import: 'default' });

function slugOf(path: string): string {
  return path.split('/')[1].replace(/\.ts$/, '');
}

/** The files among `sources` that a file imports. */
function importsOf(path: string, text: string): string[] {
  const base = `file://${path.slice('..'.length)}`;
  const named = [...text.matchAll(/ from '(\..+)\.js';/g)].map(([, name]) => `..${new URL(name, base).pathname}.ts`);
  return named.filter((other) => other in sources);
}

async function readSource(entry: string): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  const paths = new Set([entry]);
  for (const path of paths) {
    const text = await sources[path]();
    const name = slugOf(path) === slugOf(entry) ? path.split('/').at(-1)! : path.slice('../'.length);
    files.push({ name, text });
    for (const imported of importsOf(path, text)) paths.add(imported);
  }
  return files;
}

function listingOf(path: string): Listing {
  return { ...cards[path], slug: slugOf(path), load: modules[path], readSource: () => readSource(path) };
}

/** Every demo, in order. */
export function listDemos(): Listing[] {
  return Object.keys(cards)
    .map(listingOf)
    .sort((a, b) => a.order - b.order);
}
