import { onTestFinished } from 'vitest';
import { commands } from 'vitest/browser';

const KINDS = ['Buffer', 'Texture', 'Framebuffer', 'Renderbuffer', 'Sampler', 'VertexArray', 'Program'];

/** The bytes of script heap in use, once garbage has been collected. */
export async function heapSize(): Promise<number> {
  for (let round = 0; round < 2; round++) await commands.devtools('HeapProfiler.collectGarbage', {});
  return (await commands.devtools<{ usedSize: number }>('Runtime.getHeapUsage', {})).usedSize;
}

/** Watches GL until the test ends. Returns a function that counts, by kind, what has been made and is still alive. */
export function watchGpuObjects(): () => Record<string, number> {
  const { prototype } = WebGL2RenderingContext;
  const alive = new Map<WebGL2RenderingContext, Map<object, string>>();
  function objectsOf(gl) {
    if (!alive.has(gl)) {
      alive.set(gl, new Map());
      gl.canvas.addEventListener('webglcontextlost', () => alive.delete(gl), { once: true });
    }
    return alive.get(gl)!;
  }

  for (const kind of KINDS) {
    const [create, remove] = [prototype[`create${kind}`], prototype[`delete${kind}`]];
    prototype[`create${kind}`] = function () {
      const object = create.call(this);
      if (!this.isContextLost()) objectsOf(this).set(object, kind);
      return object;
    };
    prototype[`delete${kind}`] = function (object) {
      alive.get(this)?.delete(object);
      remove.call(this, object);
    };
    onTestFinished(() => void Object.assign(prototype, { [`create${kind}`]: create, [`delete${kind}`]: remove }));
  }

  return () => {
    for (const gl of alive.keys()) if (gl.isContextLost()) alive.delete(gl);
    const kinds = [...alive.values()].flatMap((objects) => [...objects.values()]);
    const counts = KINDS.map((kind) => [kind, kinds.filter((one) => one === kind).length]);
    return { Context: alive.size, ...Object.fromEntries(counts) };
  };
}

/** Takes a canvas's GL context away. Resolves to a function that gives it back. */
export async function loseContext(canvas: HTMLCanvasElement): Promise<() => Promise<void>> {
  const control = canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
  const after = async (type: string, cause: () => void): Promise<void> => {
    const heard = new Promise((resolve) => canvas.addEventListener(type, resolve, { once: true }));
    cause();
    await heard;
    await new Promise((resolve) => setTimeout(resolve));
  };
  await after('webglcontextlost', () => control.loseContext());
  return () => after('webglcontextrestored', () => control.restoreContext());
}
