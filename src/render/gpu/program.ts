import { VERTEX_FIELDS } from '../batch/quad.js';
import { shaderSource } from '../shaders/shader-source.js';

/** The values of the shaders' `vec4` uniforms, by name. */
export type Uniforms = Readonly<Record<string, Float32Array>>;

/** The shaders' samplers. Each reads the texture unit of its index. */
const SAMPLERS = ['uImage', 'uDetails', 'uRamps', 'uCoverage'];

/** What `KHR_parallel_shader_compile` calls `COMPLETION_STATUS_KHR`. */
const COMPLETION_STATUS = 0x91b1;

interface Vector {
  readonly location: WebGLUniformLocation;
  readonly value: Float32Array;
  readonly sent: Float32Array;
}

/**
 * A GL program for a set of features. Pixi waits for each link that it makes, so this goes to GL itself: constructing it
 * starts the link, and only `finish` waits.
 */
export class Program {
  state: 'linking' | 'ready' | 'refused' = 'linking';
  /** Drivers make a program's machine code at its first draw, which can take longer than the link. */
  hasDrawn = false;
  /** The frame that last used it. */
  lastUse = 0;
  /** The texture units that it reads. */
  readonly units: number[] = [];
  private readonly handle: WebGLProgram;
  private readonly shaders: WebGLShader[];
  private readonly vectors: Vector[] = [];
  private fence: WebGLSync | null = null;

  /** `isParallel` says that the context has `KHR_parallel_shader_compile` enabled. */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    readonly features: number,
    private readonly isParallel: boolean,
  ) {
    const { vertex, fragment } = shaderSource(features);
    this.handle = gl.createProgram();
    this.shaders = [this.attach(gl.VERTEX_SHADER, vertex), this.attach(gl.FRAGMENT_SHADER, fragment)];
    // With the same locations in every program, a geometry needs one vertex array.
    VERTEX_FIELDS.forEach(({ name }, location) => gl.bindAttribLocation(this.handle, location, name));
    gl.linkProgram(this.handle);
  }

  /** Leaves the link to run. With no extension, a fence tells when the driver has got past it. */
  linkInBackground(): void {
    if (!this.isParallel) this.fence = this.gl.fenceSync(this.gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    this.gl.flush();
  }

  /** Whether a link in the background has ended. Asking does not wait. */
  get isLinked(): boolean {
    const { gl, fence } = this;
    if (this.isParallel) return gl.getProgramParameter(this.handle, COMPLETION_STATUS);
    return !fence || gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.UNSIGNALED;
  }

  /** Why the driver refused it. */
  get error(): Error {
    const { gl } = this;
    const logs = [gl.getProgramInfoLog(this.handle), ...this.shaders.map((shader) => gl.getShaderInfoLog(shader))];
    return new Error(
      `The graphics driver refused one of Scenewright's shaders: ${logs.join(' ').trim()} ` +
        'Update the browser and the driver; if it still fails, report this message.',
    );
  }

  /** Waits for the link, after which it is ready or refused. It may change GL's current program. */
  finish(uniforms: Uniforms): void {
    const { gl, handle } = this;
    this.state = gl.getProgramParameter(handle, gl.LINK_STATUS) ? 'ready' : 'refused';
    if (this.state === 'refused') return;
    gl.useProgram(handle);
    for (const [name, value] of Object.entries(uniforms)) {
      const location = gl.getUniformLocation(handle, name);
      if (location) this.vectors.push({ location, value, sent: new Float32Array(4) });
    }
    SAMPLERS.forEach((name, unit) => {
      const location = gl.getUniformLocation(handle, name);
      if (!location) return;
      gl.uniform1i(location, unit);
      this.units.push(unit);
    });
  }

  /** Makes it GL's current program, unless it is, and sends the uniforms that have changed. */
  use(isCurrent: boolean): void {
    if (!isCurrent) this.gl.useProgram(this.handle);
    for (const { location, value, sent } of this.vectors) {
      if (value[0] === sent[0] && value[1] === sent[1] && value[2] === sent[2] && value[3] === sent[3]) continue;
      sent.set(value);
      this.gl.uniform4fv(location, value);
    }
    this.hasDrawn = true;
  }

  destroy(): void {
    const { gl } = this;
    gl.deleteSync(this.fence);
    gl.deleteProgram(this.handle);
    for (const shader of this.shaders) gl.deleteShader(shader);
  }

  private attach(type: number, source: string): WebGLShader {
    const { gl } = this;
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(this.handle, shader);
    return shader;
  }
}
