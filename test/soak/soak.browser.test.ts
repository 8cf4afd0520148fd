import { expect, test } from 'vitest';
import { addDiv, largestDifference, mount, pixelsOf } from '../support/page.js';
import { nextFrame, setPixelRatio } from '../support/real-input.js';
import { heapSize, loseContext, watchGpuObjects } from '../support/resources.js';
import { edit, input, seeded, startingScene } from './actions.js';

// `npm run soak` sets these.
const STEPS = Number(import.meta.env.VITE_SOAK_STEPS ?? 2000);
const SEED = Number(import.meta.env.VITE_SOAK_SEED ?? 1);

const HOST = 'position:fixed;left:0;top:0;width:320px;height:240px';
/** Code is compiled and bounded caches fill in these steps, which come before the start is measured. */
const WARM_UP = 2000;
/** Faults fall in the first part of a run. A lost context frees everything, which would hide a leak. */
const FAULTY_SHARE = 0.75;

async function run(surface, host, steps, random) {
  const faults = { losses: 0, resizes: 0, scales: 0 };
  const faultGap = Math.min(500, steps / 20);
  let restore = null;
  for (let step = 1; step <= steps; step++) {
    if (random(3)) edit(surface.root, random);
    else input(surface.canvas, random);
    if (random(25) === 0) surface.flush();
    if (step % 200 === 0) await nextFrame();
    if (step % Math.ceil(faultGap) !== 0) continue;

    const wasLost = restore !== null;
    restore = (await restore?.().then(() => null)) ?? null;
    const fault = wasLost || step > steps * FAULTY_SHARE ? null : random(3);
    if (fault === 0) {
      restore = await loseContext(surface.canvas);
      faults.losses++;
    }
    if (fault === 1 || (fault === 0 && random(2))) {
      Object.assign(host.style, { width: `${200 + random(2000) / 10}px`, height: `${150 + random(150)}px` });
      await nextFrame();
      faults.resizes++;
    } else if (fault === 2) {
      await setPixelRatio([1, 1.25, 1.5, 2][random(4)]);
      faults.scales++;
    }
  }
  return faults;
}

/** Ends gestures and focus, which a fresh surface would not have, and waits for stretched text to be drawn again. */
async function rest(surface) {
  window.dispatchEvent(new Event('blur'));
  document.activeElement.blur();
  surface.root.set({ zoom: 1, panX: 0, panY: 0 });
  await new Promise((resolve) => surface.delay(400, resolve));
  surface.flush();
}

async function backToStart(surface, host, gpuObjects) {
  host.style.cssText = HOST;
  await setPixelRatio(1);
  surface.root = startingScene();
  await rest(surface);
  // Layers and textures that have fallen out of use are freed by later frames.
  for (let frame = 0; frame < 130; frame++) {
    surface.root.child.child.child.x = frame % 2;
    surface.flush();
  }
  return { heap: await heapSize(), gpu: gpuObjects() };
}

const total = (counts) => Object.values(counts).reduce((sum, count) => sum + count);

test(
  `${STEPS} random edits, inputs and faults leave no error, wrong pixel or leak (seed ${SEED})`,
  async () => {
    const gpuObjects = watchGpuObjects();
    const host = addDiv(HOST);
    const surface = await mount({ root: startingScene() }, host);
    const errors = [];
    surface.on('error', (error) => errors.push(error));
    const random = seeded(SEED);
    await run(surface, host, WARM_UP, random);
    const start = await backToStart(surface, host, gpuObjects);

    const faults = await run(surface, host, STEPS, random);
    await rest(surface);
    expect(errors).toEqual([]);
    // Which shader program a pixel gets depends on what is drawn with it, and they may round differently.
    expect(await differenceFromFresh(surface, host)).toBeLessThanOrEqual(1);

    const end = await backToStart(surface, host, gpuObjects);
    console.info(JSON.stringify({ faults, frames: surface.stats.frames, start, end }));
    expect(end.heap).toBeLessThan(start.heap * 1.1);
    expect(total(end.gpu)).toBeLessThanOrEqual(total(start.gpu) * 1.1);
  },
  240_000 + STEPS * 30,
);

async function differenceFromFresh(surface, host) {
  const { root } = surface;
  const worn = pixelsOf(surface);
  surface.root = null;
  const fresh = await mount({ root }, addDiv(host.style.cssText));
  await nextFrame();
  await nextFrame();
  const difference = largestDifference(worn, pixelsOf(fresh));
  fresh.destroy();
  return difference;
}
