import type * as fullPixi from './full-pixi.js';

/** The parts of pixi that draw a container. */
export type FullPixi = typeof fullPixi;

type Generators = Record<string, (...args: unknown[]) => unknown>;

let loading: Promise<FullPixi> | undefined;
let isEvalBarred = false;

/** Fetches pixi's whole renderer, and leaves pixi as it was for the rest of the page. */
export function loadFullPixi(): Promise<FullPixi> {
  return (loading ??= load());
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

async function load(): Promise<FullPixi> {
  const library = await import('./full-pixi.js').catch((cause: unknown) => {
    loading = undefined;
    throw new Error(
      "PixiHost: pixi.js could not be loaded. With the single-file build, name the page's own 'pixi.js' in an import map.",
      { cause },
    );
  });
  await addPlainCode(library);
  // Pixi opens a spare context to learn this once, and never closes it. It opens another if it has more to ask.
  library.getMaxFragmentPrecision();
  library.getTestContext()?.getExtension('WEBGL_lose_context')?.loseContext();
  return library;
}

/**
 * Pixi offers its plain code only as a patch for every renderer, and it does less: integers in uniform blocks come out
 * wrong. So other renderers get their generated code back, wherever the page's policy allows it.
 */
async function addPlainCode(library: FullPixi): Promise<void> {
  const patched = [
    [library.GlShaderSystem, '_generateShaderSync'],
    [library.GlUniformGroupSystem, '_generateUniformsSync'],
    [library.GlUboSystem, '_generateUboSync'],
    [library.GpuUboSystem, '_generateUboSync'],
    [library.ParticleBuffer, 'generateParticleUpdate'],
  ] as const;
  const methods = patched.map(([type, name]) => {
    const owner = type.prototype as unknown as Generators;
    return { owner, name, generated: owner[name] };
  });
  // @ts-expect-error Pixi gives this entry no types.
  await import('pixi.js/unsafe-eval');

  for (const { owner, name, generated } of methods) {
    const plain = owner[name];
    if (plain === generated) continue;
    owner[name] = function (...args) {
      return (isEvalBarred || !library.unsafeEvalSupported() ? plain : generated).apply(this, args);
    };
  }
}
