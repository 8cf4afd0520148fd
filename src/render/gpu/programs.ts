import { ALL_FEATURES, DRAW_FEATURES, Feature } from '../batch/quad.js';
import { Program } from './program.js';

/** A draw of fewer pixels than this gains too little from a program of its own, if a larger one is ready. */
const WORTH_LINKING = 40_000;

/** The same, if only the general program is. That is several times slower. */
const WORTH_LEAVING_GENERAL = 4_000;

/** Linked ahead of need: the program that can draw anything, and the one that covers the view with tiles. */
const PREPARED = [ALL_FEATURES, Feature.BLIT];

/** With no parallel linking, a program that has waited this many frames for the stage to be idle waits no longer. */
const MAX_FRAMES_WAITED = 300;

/** This many programs are kept however long ago they were used. */
const ALWAYS_KEPT = 16;

/** Any other is freed when it has not been used for this many frames. */
const FRAMES_KEPT = 120;

/**
 * The shader programs, and when each is linked. A draw is fastest with a program of exactly its features, but any that
 * has them all will do. So an interactive frame borrows the closest that is ready, and its own is linked in the
 * background: at once with `KHR_parallel_shader_compile`, and otherwise when the stage is idle.
 */
export class Programs {
  readonly uniforms = {
    uDraw: new Float32Array(4),
    uProjection: new Float32Array(4),
    uOrigin: new Float32Array(4),
    uPixelSpace: new Float32Array(4),
    uLayerSpace: new Float32Array(4),
    uLayerEdge: new Float32Array(4),
    uBlur: new Float32Array(4),
    uImageTexel: new Float32Array(4),
  };
  private readonly programs = new Map<number, Program>();
  /** The features whose programs are to be made ready, in order, and the frame in which each was first wanted. */
  private readonly wanted = new Map<number, number>();
  /** Every feature that a plain draw has had, and the last such set that was wanted. */
  private seen = 0;
  private common = 0;
  private current: Program | null = null;
  private isParallel = false;
  private isInteractive = false;
  private frame = 0;
  private generalTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.reset();
  }

  get hasIdleWork(): boolean {
    return this.wanted.size > 0;
  }

  /** Starts again in a new or restored context. */
  reset(): void {
    clearTimeout(this.generalTimer);
    this.generalTimer = undefined;
    this.programs.clear();
    this.wanted.clear();
    this.current = null;
    this.seen = this.common = 0;
    this.isParallel = this.gl.getExtension('KHR_parallel_shader_compile') !== null;
    for (const features of PREPARED) this.want(features);
  }

  beginFrame(isInteractive: boolean): void {
    this.isInteractive = isInteractive;
    // The start of a frame is when a question to the driver has the least to wait behind.
    for (const [features, since] of this.wanted) {
      const program = this.programs.get(features);
      const isDue = features === ALL_FEATURES || this.mayLinkInFrame(since);
      if (isDue && program?.state === 'linking' && program.isLinked) this.finish(program);
    }
  }

  /** Makes current a program that has all of `features`, for a draw of `area` pixels. */
  use(features: number, area: number): Program {
    const program = this.choose(features, area);
    if ((features & DRAW_FEATURES) === 0) this.seen |= features;
    program.lastUse = this.frame;
    program.use(program === this.current);
    return (this.current = program);
  }

  /** Notes that GL's current program is about to be none of these. */
  release(): void {
    this.current = null;
  }

  endFrame(): void {
    // A task of its own keeps the link behind the first picture, and ahead of the first input.
    if (this.programs.size > 0) this.generalTimer ??= setTimeout(() => this.start(ALL_FEATURES));
    this.wantCommon();
    if (this.isInteractive) this.startWanted();
    this.frame++;
    this.trim();
  }

  /** Takes the first wanted program one step on, without waiting. Returns it when all that it lacks is a first draw. */
  doIdleWork(): Program | undefined {
    const [features] = this.wanted.keys();
    const program = this.programs.get(features);
    if (!program) return void this.start(features);
    if (program.state === 'linking') {
      if (!program.isLinked) return undefined;
      this.finish(program);
    }
    this.wanted.delete(features);
    if (program.state === 'refused') throw program.error;
    return program.hasDrawn ? undefined : program;
  }

  destroy(): void {
    clearTimeout(this.generalTimer);
    for (const program of this.programs.values()) program.destroy();
    this.programs.clear();
    this.wanted.clear();
  }

  private choose(features: number, area: number): Program {
    const exact = this.programs.get(features);
    if (exact?.state === 'ready') return exact;

    const standIn = this.closestTo(features);
    if (standIn) {
      const isWorthLinking = area >= (standIn.features === ALL_FEATURES ? WORTH_LEAVING_GENERAL : WORTH_LINKING);
      if (!isWorthLinking || exact?.state === 'refused') return standIn;
      if (this.isInteractive) {
        this.want(features);
        return standIn;
      }
    }
    const program = exact ?? this.link(features);
    if (program.state === 'linking') this.finish(program);
    if (program.state === 'refused') throw program.error;
    return program;
  }

  /** The ready program with the fewest features to spare. */
  private closestTo(features: number): Program | undefined {
    let closest: Program | undefined;
    for (const program of this.programs.values()) {
      const spare = program.features ^ features;
      if (program.state !== 'ready' || (spare & (features | DRAW_FEATURES)) !== 0) continue;
      if (!closest || countBits(program.features) < countBits(closest.features)) closest = program;
    }
    const general = this.programs.get(ALL_FEATURES);
    if (closest || !general) return closest;
    // The first draw of the general program costs more than a link of any other.
    if (!this.isInteractive) return general.hasDrawn ? general : undefined;
    // Just after the first frame there is a link to wait for either way, and this one has had a start.
    if (general.state === 'linking' && !this.isParallel) this.finish(general);
    return general.state === 'ready' ? general : undefined;
  }

  private want(features: number): void {
    if (!this.wanted.has(features)) this.wanted.set(features, this.frame);
  }

  /**
   * A gesture mixes the scene's features in new ways, and a zoom takes boxes off the pixel grid. One program for all of
   * that is still much faster than the general one.
   */
  private wantCommon(): void {
    const common = this.seen & (Feature.BOX | Feature.ELLIPSE) ? this.seen | Feature.FINE : this.seen;
    if (common === this.common) return;
    if (!this.programs.has(this.common)) this.wanted.delete(this.common);
    this.want((this.common = common));
  }

  private mayLinkInFrame(wantedSince: number): boolean {
    return this.isParallel || this.frame - wantedSince >= MAX_FRAMES_WAITED;
  }

  /** A link that is not parallel holds up the frames behind it, so those go one at a time. */
  private startWanted(): void {
    for (const [features, since] of this.wanted) {
      if (!this.mayLinkInFrame(since)) return;
      if (this.start(features)?.state === 'linking' && !this.isParallel) return;
    }
  }

  /** Starts to link a program in the background, unless that has been done. */
  private start(features: number): Program | undefined {
    if (!this.programs.has(features) && !this.gl.isContextLost()) this.link(features).linkInBackground();
    return this.programs.get(features);
  }

  private link(features: number): Program {
    const program = new Program(this.gl, features, this.isParallel);
    program.lastUse = this.frame;
    this.programs.set(features, program);
    return program;
  }

  private finish(program: Program): void {
    program.finish(this.uniforms);
    this.current = null;
  }

  /** Frees the programs that have fallen out of use. */
  private trim(): void {
    if (this.programs.size <= ALWAYS_KEPT) return;
    const latestFirst = [...this.programs.values()].sort((a, b) => b.lastUse - a.lastUse);
    for (const program of latestFirst.slice(ALWAYS_KEPT)) {
      const isPrepared = PREPARED.includes(program.features) || program.features === this.common;
      if (program.lastUse >= this.frame - FRAMES_KEPT || isPrepared) continue;
      program.destroy();
      this.programs.delete(program.features);
      this.wanted.delete(program.features);
    }
  }
}

function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}
