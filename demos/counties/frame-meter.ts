import type { FrameInfo } from 'scenewright';
import type { Toolbar } from '../gallery/demo.js';

/** Frames further apart than this belong to different gestures. */
const PAUSE_MS = 400;
const WINDOW = 20;

/**
 * Returns a `frame` listener that shows the rate and the mean script time of the latest frames. The figures are in the
 * toolbar and not in the scene, so showing them causes no frame.
 */
export function addFrameMeter(toolbar: Toolbar): (frame: FrameInfo) => void {
  const showRate = toolbar.readout('Frames a second');
  const showScript = toolbar.readout('Frame script');
  let frames: { time: number; duration: number }[] = [];

  return ({ duration }) => {
    const time = performance.now();
    const hasPaused = time - duration - (frames.at(-1)?.time ?? 0) > PAUSE_MS;
    frames = [...(hasPaused ? [] : frames.slice(1 - WINDOW)), { time, duration }];
    showScript(`${(frames.reduce((sum, frame) => sum + frame.duration, 0) / frames.length).toFixed(1)} ms`);
    // The median passes over the pause between a gesture and the exact frames that follow it.
    const gaps = frames
      .slice(1)
      .map((frame, index) => frame.time - frames[index].time)
      .sort((a, b) => a - b);
    if (gaps.length > 1) showRate((1000 / gaps[gaps.length >> 1]).toFixed(0));
  };
}
