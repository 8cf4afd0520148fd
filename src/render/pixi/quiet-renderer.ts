import type { GraphicsContext, RenderGroup, RenderPipe, ViewContainer, WebGLRenderer } from 'pixi.js';
import type { FullPixi } from './load-full-pixi.js';

// What hosting needs of pixi's private members, in any version 8. The tests of PixiHost run against several.

/**
 * Pixi gives every renderer every system that anyone in the page has loaded. These would listen to the page's pointer,
 * and share a ticker and a developer tools hook with the page's own application.
 */
const UNWANTED = ['events', 'accessibility', 'dom', 'initHook'];

type Parts = { name: string }[];

/** The private methods through which a renderer gets pixi's lists of systems and pipes. */
interface Assembly {
  _addSystems(systems: Parts): void;
  _addPipes(pipes: Parts, adaptors: Parts): void;
}

/** A renderer that leaves the page alone, and a way to ask whether the page has loaded parts that it lacks. */
export function createQuietRenderer(library: FullPixi): { pixi: WebGLRenderer; isOutdated(): boolean } {
  const lists: { parts: Parts; length: number }[] = [];
  function take(parts: Parts): Parts {
    lists.push({ parts, length: parts.length });
    return parts.filter(({ name }) => !UNWANTED.includes(name));
  }

  class QuietRenderer extends (library.WebGLRenderer as unknown as new () => Assembly) {
    override _addSystems(systems: Parts): void {
      super._addSystems(take(systems));
    }

    override _addPipes(pipes: Parts, adaptors: Parts): void {
      super._addPipes(take(pipes), adaptors);
    }
  }
  return {
    pixi: new QuietRenderer() as unknown as WebGLRenderer,
    isOutdated: () => lists.some(({ parts, length }) => parts.length !== length),
  };
}

/** Fits a started renderer to draw only when asked, and to draw objects that another has drawn before. */
export function adaptToHosting(pixi: WebGLRenderer, redraw: () => void): void {
  // It would ask for animation frames for ever.
  pixi.scheduler?.destroy();
  for (const pipe of Object.values(pixi.renderPipes)) {
    if ('addRenderable' in pipe) uploadNewViews(pipe as RenderPipe<ViewContainer>);
  }
  buildNewGraphics(pixi);
  onHtmlTextReady(pixi, redraw);
}

/** A container remembers the batches of the last renderer that drew it. */
export function forgetBatches(group: RenderGroup): void {
  group.structureDidChange = true;
  if (group.isCachedAsTexture) group.updateCacheTexture();
  group.renderGroupChildren.forEach(forgetBatches);
}

/** An object tells only the first renderer that draws it what to upload. This has it tell a pipe at their first meeting. */
function uploadNewViews(pipe: RenderPipe<ViewContainer>): void {
  const seen = new WeakSet<ViewContainer>();
  const add = pipe.addRenderable.bind(pipe);
  pipe.addRenderable = (view, instructions) => {
    if (seen.has(view)) return add(view, instructions);
    seen.add(view);
    const { didViewUpdate } = view;
    // Most kinds have a flag of their own, whose name depends on the version.
    for (const key of Object.keys(view)) if (/^(_did\w+Update|_childrenDirty)$/.test(key)) Reflect.set(view, key, true);
    view.didViewUpdate = true;
    add(view, instructions);
    view.didViewUpdate = didViewUpdate;
  };
}

/** In early versions, the same goes for the shapes of a `GraphicsContext`. */
function buildNewGraphics({ graphicsContext: system }: WebGLRenderer): void {
  if (!system) return;
  const seen = new WeakSet<GraphicsContext>();
  const update = system.updateGpuContext.bind(system);
  system.updateGpuContext = (context) => {
    if (!seen.has(context)) context.dirty = true;
    seen.add(context);
    return update(context);
  };
}

/** Pixi rasterizes HTML text in the background, and counts on a ticker to draw again. It logs a failure itself. */
function onHtmlTextReady({ htmlText }: WebGLRenderer, redraw: () => void): void {
  if (!htmlText) return;
  const system = htmlText as unknown as Record<string, (...args: unknown[]) => Promise<unknown>>;
  const name = 'getTexturePromise' in system ? 'getTexturePromise' : 'getManagedTexture';
  const rasterize = system[name].bind(system);
  system[name] = (...args) => rasterize(...args).finally(redraw);
}
