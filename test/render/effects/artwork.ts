import { Canvas, Ellipse, Rectangle, type Matrix, type Props, type UIElement } from 'scenewright';

export const [WIDTH, HEIGHT] = [240, 180];
export const SMALL_HOST = `position:fixed;left:0;top:0;width:${WIDTH}px;height:${HEIGHT}px`;

/** Something drawn twice: as elements, and as SVG with CSS for the browser to draw. */
export interface Twin {
  readonly element: () => Canvas | Rectangle | Ellipse;
  readonly svg: string;
}

type Look = Omit<Props<UIElement>, 'mask'>;

function styleOf({ filter, blendMode, isolate, opacity, clip }: Look) {
  const rules = {
    filter,
    opacity,
    'mix-blend-mode': blendMode,
    isolation: isolate && 'isolate',
    'clip-path': clip && `path('${clip}') view-box`,
  };
  const given = Object.entries(rules).filter(([, value]) => value !== undefined);
  return `style="${given.map((rule) => rule.join(':')).join(';')}"`;
}

export function box(x, y, width, height, fill, props: Look = {}): Twin {
  return {
    element: () => new Rectangle({ x, y, width, height, fill, ...props }),
    svg: `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}" ${styleOf(props)}/>`,
  };
}

export function disc(x, y, r, fill, props: Look = {}): Twin {
  return {
    element: () => new Ellipse({ x: x - r, y: y - r, width: 2 * r, height: 2 * r, fill, ...props }),
    svg: `<circle cx="${x}" cy="${y}" r="${r}" fill="${fill}" ${styleOf(props)}/>`,
  };
}

let masks = 0;

export function group(children: Twin[], { mask, ...props }: Look & { mask?: Twin } = {}): Twin {
  const id = `mask${masks++}`;
  const region = 'maskUnits="userSpaceOnUse" x="-500" y="-500" width="1000" height="1000"';
  const defs = mask ? `<mask id="${id}" ${region} mask-type="${props.maskMode ?? 'alpha'}">${mask.svg}</mask>` : '';
  const m = props.transform as Matrix | undefined;
  const transform = m ? `transform="matrix(${[m.a, m.b, m.c, m.d, m.e, m.f]})"` : '';
  const inside = children.map(({ svg }) => svg).join('');
  return {
    element: () => new Canvas({ ...props, mask: mask?.element(), children: children.map(({ element }) => element()) }),
    svg: `${defs}<g ${transform} ${mask ? `mask="url(#${id})"` : ''} ${styleOf(props)}>${inside}</g>`,
  };
}

/** Three overlapping shapes round the origin, one of them translucent. */
export const figure = (props = {}) =>
  group([box(-50, -40, 70, 50, '#e0532f'), disc(15, 10, 32, '#2f9ec480'), box(-30, 20, 80, 16, '#f3c613')], props);

/** Stripes with a gap, so that a backdrop has opaque, translucent and empty parts. */
export const stripes = () =>
  group(['#1d3557', '#e9f5db', '#c1121f90', '#52b788'].map((fill, i) => box(-70, -50 + 24 * i, 140, 20, fill)));

/** Scales and turns about the origin, and puts the point `x`, `y` in the middle of the picture. */
export function viewed(twin: Twin, { zoom = 1, degrees = 0, squash = 1, x = 0, y = 0 }): Twin {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [a, b, c, d] = [zoom * cos, zoom * sin, -zoom * squash * sin, zoom * squash * cos];
  const transform = { a, b, c, d, e: WIDTH / 2 - a * x - c * y, f: HEIGHT / 2 - b * x - d * y };
  return group([group([twin], { transform })]);
}

/** The pixels of an image file. */
export async function pixelsOfFile(file: Blob): Promise<ImageData> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(image, 0, 0);
  URL.revokeObjectURL(image.src);
  return context.getImageData(0, 0, image.width, image.height);
}

export const pixelsOfSvg = (text: string) => pixelsOfFile(new Blob([text], { type: 'image/svg+xml' }));

/** What the browser makes of the SVG. */
export function reference({ svg }: Twin, background: string | null): Promise<ImageData> {
  const paper = background ? `<rect width="100%" height="100%" fill="${background}"/>` : '';
  return pixelsOfSvg(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">${paper}${svg}</svg>`,
  );
}

/** The mean difference of premultiplied channels, over the pixels where either picture is neither white nor empty. */
export function meanError({ data: a }: ImageData, { data: b }: ImageData): number {
  let [sum, count] = [0, 0];
  const isBlank = (data, i) => data[i + 3] === 0 || (data[i] & data[i + 1] & data[i + 2] & data[i + 3]) === 255;
  for (let i = 0; i < a.length; i += 4) {
    if (isBlank(a, i) && isBlank(b, i) && a[i + 3] === b[i + 3]) continue;
    for (let k = i; k < i + 3; k++) sum += Math.abs(a[k] * a[i + 3] - b[k] * b[i + 3]) / 255;
    sum += Math.abs(a[i + 3] - b[i + 3]);
    count += 4;
  }
  return sum / count;
}
