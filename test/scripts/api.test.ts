import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readPublicSurface } from '../../scripts/api/public-surface.mjs';
import { writeReport } from '../../scripts/api/report.mjs';
import { findProblems } from '../../scripts/api/rules.mjs';

const BASE = `
export declare class Base {
  #private;
  /** Loosely typed. */ size: any;
  /** Leaked. */ _cache: number;
  /** Paints. */ protected draw(): void;
}
/** Made by the library. */
export declare class Handle { protected close(): void; }`;

const INDEX = `
import { Base } from './base.js';
export type { Handle } from './base.js';
/** A box. */
export declare class Box extends Base {
  private secret;
  /** Across. */ width: number;
  height: number;
  protected draw(): void;
}
/** Has a name that the DOM has. */
export declare class Text {}
export declare function bare(): void;`;

let folder;
let surface;

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'scenewright-api-'));
  writeFileSync(join(folder, 'base.d.ts'), BASE);
  writeFileSync(join(folder, 'index.d.ts'), INDEX);
  surface = readPublicSurface({ sample: join(folder, 'index.d.ts') }, folder);
}, 120_000);

afterAll(() => rmSync(folder, { recursive: true }));

test('any, a leaked internal, a shadowed global and a comment neither written nor inherited are each refused', () => {
  expect(findProblems(surface)).toEqual([
    'base.d.ts: Base uses any.',
    'base.d.ts: Base shows _cache: mark it @internal.',
    'index.d.ts: Box has no doc comment on height.',
    'base.d.ts: Handle has no doc comment on close.',
    'index.d.ts: Text shadows a global.',
    'index.d.ts: bare has no doc comment.',
  ]);
});

test('the report has public members in order, bases that are not exported, and which classes are only types', () => {
  const report = writeReport(surface.items);

  expect(report).toContain(
    'class Box extends Base {\n  protected draw(): void;\n  height: number;\n  width: number;\n}',
  );
  expect(report).toContain('class Handle { // exported as a type only');
  expect(report).toMatch(/Not exported.*\n\nclass Base \{/);
});
