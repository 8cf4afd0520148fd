import type * as pixi from 'pixi.js';

/** The parts of any pixi.js 8 that draw a container. The optional ones are missing from early versions. */
export type FullPixi = Pick<
  typeof pixi,
  'autoDetectEnvironment' | 'Container' | 'getMaxFragmentPrecision' | 'getTestContext' | 'Matrix' | 'WebGLRenderer'
> &
  Partial<Pick<typeof pixi, 'GlobalResourceRegistry'>>;

type Generators = Record<string, (...args: unknown[]) => unknown>;

const REMEDY =
  "Before making the host, write: import * as pixi from 'pixi.js'; PixiHost.pixi = pixi; " +
  "with the same import as the container's code has.";

let importing: Promise<FullPixi> | undefined;
let isEvalBarred = false;

/**
 * The copy of pixi.js that made a container, which is the only one that can draw it. It is the one that the app has
 * `named`, or that a script tag has left in `PIXI`, or else the one that the name `pixi.js` leads to.
 */
export async function loadFullPixi(container: object, named: object | null): Promise<FullPixi> {
  const isMaker = (library?: Partial<FullPixi> | null): boolean =>
    typeof library?.Container === 'function' && container instanceof library.Container;
  const atHand = [named, (globalThis as { PIXI?: object }).PIXI].find(isMaker) as FullPixi | undefined;
  const library = atHand ?? (await (importing ??= importPixi()));
  if (!isMaker(library)) {
    throw new Error(`PixiHost: the container is from a copy of pixi.js that Scenewright cannot find. ${REMEDY}`);
  }
  // As an `Application` does. It brings filters and, in early versions, every kind of object.
  await library.autoDetectEnvironment(true);
  return library;
}

/** Runs pixi with plain code in place of what it would generate, which a strict content security policy forbids. */
export function withoutEval(work: () => void): void {
  isEvalBarred = true;
  try {
    work();
  } finally {
    isEvalBarred = false;
  }
}

async function importPixi(): Promise<FullPixi> {
  try {
    const {
      autoDetectEnvironment,
      Container,
      getMaxFragmentPrecision,
      getTestContext,
      GlobalResourceRegistry,
      GlShaderSystem,
      GlUboSystem,
      GlUniformGroupSystem,
      GpuUboSystem,
      Matrix,
      ParticleBuffer,
      unsafeEvalSupported,
      WebGLRenderer,
    } = await import('./full-pixi.js');
    await addPlainCode(unsafeEvalSupported, [
      [GlShaderSystem, '_generateShaderSync'],
      [GlUniformGroupSystem, '_generateUniformsSync'],
      [GlUboSystem, '_generateUboSync'],
      [GpuUboSystem, '_generateUboSync'],
      [ParticleBuffer, 'generateParticleUpdate'],
    ]);
    const probes = { getMaxFragmentPrecision, getTestContext };
    return { autoDetectEnvironment, Container, GlobalResourceRegistry, Matrix, WebGLRenderer, ...probes };
  } catch (cause) {
    importing = undefined;
    throw new Error(
      "PixiHost: pixi.js could not be loaded. With the single-file build, name the page's own 'pixi.js' in an import " +
        `map. Or else hand it over. ${REMEDY}`,
      { cause },
    );
  }
}

/**
 * Pixi offers its plain code only as a patch for every renderer, and it does less: integers in uniform blocks come out
 * wrong. So other renderers get their generated code back, wherever the page's policy allows it.
 */
async function addPlainCode(
  mayEval: () => boolean,
  patched: [type: { prototype: object } | undefined, method: string][],
): Promise<void> {
  const methods = patched.map(([type, name]) => {
    const owner = (type?.prototype ?? {}) as Generators;
    return { owner, name, generated: owner[name] };
  });
  // @ts-expect-error Pixi gives this entry no types.
  await import('pixi.js/unsafe-eval');

  for (const { owner, name, generated } of methods) {
    const plain = owner[name];
    if (plain === generated) continue;
    owner[name] = function (...args) {
      return (isEvalBarred || !mayEval() ? plain : generated).apply(this, args);
    };
  }
}
