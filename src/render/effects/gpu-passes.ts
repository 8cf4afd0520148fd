import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, matrix, multiply, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import type { RoundedClip } from '../batch/rounded-clip.js';
import type { GpuTools } from '../content-type.js';
import type { Layer } from '../gpu/commands.js';
import { RenderTexture } from '../gpu/render-texture.js';
import { fragmentShader, VERTEX_SHADER } from './effect-shaders.js';

/** The copy of the backdrop is freed when it has not been used for this many frames. */
const FRAMES_KEPT = 120;

const UNIFORMS = ['uRect', 'uSize', 'uInputs', 'uCorners', 'uValues'] as const;

/** A layer that a pass reads. `toLayer` leads from the target's pixels to the layer's. */
export interface Input {
  readonly layer: Omit<Layer, 'pass'>;
  readonly toLayer?: Matrix;
}

interface PassProgram {
  readonly handle: WebGLProgram;
  readonly locations: readonly (WebGLUniformLocation | null)[];
}

/** Shades rectangles with the effects' own programs, in order with the batch's quads. */
export class GpuPasses {
  readonly #tools: GpuTools;
  /** By the body of the shader: the plain program, and the one with a rounded clip. */
  readonly #programs = new Map<string, PassProgram[]>();
  #gl: WebGL2RenderingContext | null = null;
  #backdrop: RenderTexture | null = null;
  #idleFrames = 0;

  constructor(tools: GpuTools) {
    this.#tools = tools;
  }

  /** Lays a shader's result over an area of a scope, which is by default the current one. */
  draw(
    body: string,
    wanted: Bounds,
    inputs: readonly Input[],
    values: number[],
    scope = this.#tools.batch.scope,
  ): void {
    const { batch, device } = this.#tools;
    const { target, clipRect } = scope;
    const area = new Bounds().copy(wanted).intersect(clipRect);
    if (!area.hasArea) return;
    const corners = scope.corners?.affects(area.minX, area.minY, area.maxX, area.maxY) ? scope.corners : null;
    batch.drawCalls++;
    batch.pixels += area.area * (1 + inputs.length);
    batch.addCommand({
      kind: 'custom',
      target,
      run: (gl, bind) => {
        const { handle, locations } = this.#program(gl, body, corners !== null);
        gl.useProgram(handle);
        // A layer's texture may still grow until its first command runs, so its size is read only now.
        const uniforms = [
          inClipSpace(area, target, device),
          [area.maxX - area.minX, area.maxY - area.minY, 0, 0],
          inputs.flatMap((input) => describeInput(input, area)),
          corners ? describeCorners(corners, area) : [],
          values,
        ];
        uniforms.forEach((numbers, i) => numbers.length > 0 && gl.uniform4fv(locations[i], numbers));
        for (const { layer } of inputs) layer.texture.setNearest(false);
        // A sampler that the shader declares must not be left on the target's texture.
        for (const unit of [0, 1]) bind((inputs[unit] ?? inputs[0]).layer.texture, unit);
        gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
      },
    });
  }

  /**
   * Copies an area of a target as it is now, with no switch of render target. There is one copy, so only the next pass
   * on the same target may read it, unless the batch is submitted first.
   */
  copyBackdrop(target: Layer | null, area: Bounds): Input {
    const { batch, device } = this.#tools;
    const { x, y, width, height } = area.toRect();
    const texture = this.#backdropFor(width, height);
    const [left, top] = target ? [x - target.originX, y - target.originY] : [x, device.height - y - height];
    batch.addCommand({
      kind: 'custom',
      target,
      run(gl, bind) {
        bind(texture, 1);
        const active: number = gl.getParameter(gl.ACTIVE_TEXTURE);
        gl.activeTexture(gl.TEXTURE1);
        gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, left, top, width, height);
        gl.activeTexture(active);
      },
    });
    // The canvas's rows run upwards.
    const toLayer = target ? IDENTITY : matrix(1, 0, 0, -1, 0, 2 * y + height);
    return { layer: { texture, area, originX: x, originY: y }, toLayer };
  }

  endFrame(): void {
    if (++this.#idleFrames > FRAMES_KEPT) this.#freeBackdrop();
  }

  /** `isLost` says that the programs went with an earlier context. */
  destroy(isLost: boolean): void {
    this.#freeBackdrop();
    if (isLost) return;
    for (const pair of this.#programs.values()) pair.forEach(({ handle }) => this.#gl!.deleteProgram(handle));
  }

  #backdropFor(width: number, height: number): RenderTexture {
    const former = this.#backdrop;
    this.#idleFrames = 0;
    if (former && former.width >= width && former.height >= height) return former;
    if (former) this.#tools.batch.submit();
    this.#freeBackdrop();
    const side = (wanted: number, least = 256): number => Math.max(least, 2 ** Math.ceil(Math.log2(wanted)));
    return (this.#backdrop = new RenderTexture(side(width, former?.width), side(height, former?.height)));
  }

  #freeBackdrop(): void {
    this.#backdrop?.destroy();
    this.#backdrop = null;
  }

  #program(gl: WebGL2RenderingContext, body: string, isClipped: boolean): PassProgram {
    const pair = this.#programs.get(body) ?? [];
    this.#programs.set(body, pair);
    this.#gl = gl;
    return (pair[Number(isClipped)] ??= link(gl, fragmentShader(body, isClipped)));
  }
}

/** The edges of an area of a layer, or of the canvas, whose rows run upwards. */
function inClipSpace({ minX, minY, maxX, maxY }: Bounds, target: Layer | null, canvas: Size): number[] {
  const { width, height } = target?.texture ?? canvas;
  const across = (x: number): number => (2 * (x - (target?.originX ?? 0))) / width - 1;
  const down = (y: number): number => (target ? (2 * (y - target.originY)) / height - 1 : 1 - (2 * y) / height);
  return [across(minX), down(minY), across(maxX), down(maxY)];
}

function describeCorners({ left, top, right, bottom, radii }: RoundedClip, { minX, minY }: Bounds): number[] {
  return [left - minX, top - minY, right - minX, bottom - minY, ...radii];
}

/** The three vectors by which a shader reads an input, for a pass over an area. */
function describeInput({ layer, toLayer = IDENTITY }: Input, area: Bounds): number[] {
  const { texture, originX, originY } = layer;
  const { a, b, c, d, e, f } = multiply(toLayer, translation(area.minX, area.minY));
  const { minX, minY, maxX, maxY } = new Bounds().copy(layer.area).transform(translation(-originX, -originY));
  return [a, b, c, d, e - originX, f - originY, 1 / texture.width, 1 / texture.height, minX, minY, maxX, maxY];
}

function link(gl: WebGL2RenderingContext, fragment: string): PassProgram {
  const handle = gl.createProgram();
  const shaders = [VERTEX_SHADER, fragment].map((source, i) => {
    const shader = gl.createShader(i === 0 ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(handle, shader);
    return shader;
  });
  gl.linkProgram(handle);
  if (!gl.getProgramParameter(handle, gl.LINK_STATUS)) {
    const logs = [gl.getProgramInfoLog(handle), ...shaders.map((shader) => gl.getShaderInfoLog(shader))];
    throw new Error(`The graphics driver refused one of Scenewright's shaders for effects: ${logs.join(' ').trim()}`);
  }
  for (const shader of shaders) gl.deleteShader(shader);
  gl.useProgram(handle);
  gl.uniform1i(gl.getUniformLocation(handle, 'uSecond'), 1);
  return { handle, locations: UNIFORMS.map((name) => gl.getUniformLocation(handle, name)) };
}
