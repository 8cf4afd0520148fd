import type { Demo } from './demo.js';

type Card = Omit<Demo, 'mount'>;

/** A file of a demo's source. */
export interface SourceFile {
  name: string;
  read(): Promise<string>;
}

/** A demo as the gallery lists it, before its code is loaded. */
export interface Listing extends Card {
  slug: string;
  files: SourceFile[];
  load(): Promise<Demo>;
}

const cards = import.meta.glob<Card>(['../*.ts', '../*/index.ts'], { query: '?card', import: 'default', eager: true });
const modules = import.meta.glob<Demo>(['../*.ts', '../*/index.ts'], { import: 'default' });
const sources = import.meta.glob<string>(['../**/*.ts', '!../gallery/**'], { query: '?raw', import: 'default' });

function slugOf(path: string): string {
  return path.split('/')[1].replace(/\.ts$/, '');
}

function listingOf(path: string): Listing {
  const slug = slugOf(path);
  const others = Object.keys(sources).filter((other) => other !== path && slugOf(other) === slug);
  const files = [path, ...others].map((file) => ({ name: file.split('/').at(-1)!, read: sources[file] }));
  return { ...cards[path], slug, files, load: modules[path] };
}

/** Every demo, in order. */
export function listDemos(): Listing[] {
  return Object.keys(cards)
    .map(listingOf)
    .sort((a, b) => a.order - b.order);
}
