import { SpriteSheet } from 'scenewright';

/** The side of a tile, in the level's pixels. The art below is doubled to fill it. */
export const CELL = 16;

const NATURE = { G: '#8fdc6a', g: '#4db85a', v: '#2a7f4f', T: '#e5b065', t: '#a8693f', u: '#7d4a2e', w: '#3a8be0' };
const GREYS = { '#': '#ffffff', S: '#c5ccdd', s: '#8b94ad', z: '#565e7a', k: '#232046', W: '#a9dcff' };
const BRIGHTS = { R: '#f0644f', r: '#93403a', Y: '#ffd43b', y: '#d98a12', P: '#e85bb5', B: '#8577ff' };
const COLORS: Record<string, string | undefined> = { ...NATURE, ...GREYS, ...BRIGHTS };

const TILES = `
GGGGGGGG tttttttt SSSSSSSz RRRrRRRr uuuuuuuu TTTTTTTt ........ wwwwwwww ........ ........ ........ ........
gggggggg ttuttttt sssssssz RRRrRRRr uTTTTTTu tttttttt .WW...WW wwwwwwww ........ ........ ........ ........
gvggvggv tttttttt sssssssz RRRrRRRr uTTttTTu ...uu... WwwWWWww wWWwwwww ........ ........ ........ ...SS...
vtvvtvvt ttttttTt zzzzzzzz rrrrrrrr uTtTTtTu ........ wwwwwwww wwwwwwww .#...#.. ...gg... .P...... .SSSSS..
tttttttt tttttttt SSSzSSSS RrRRRrRR uTtTTtTu ........ wwwwwwww wwwwwwww .#...#.. .ggGgv.. PYP...Y. SSSSSSSS
ttttutTt tTtttttt ssszssss RrRRRrRR uTTttTTu ........ wwwwWWww wwwwwWWw S#s.S#s. .gGggvv. .P...YyY ssssssss
tutttttt ttttuttt ssszssss RrRRRrRR uTTTTTTu ........ wwwwwwww wwwwwwww S#s.S#s. gggvggvv .g....g. ........
tttttttt tttttttt zzzzzzzz rrrrrrrr uuuuuuuu ........ wwwwwwww wwwwwwww zzzzzzzz vvvvvvvv .g....g. ........`;

const THINGS = `
..BBBB.. ........ ........ ........ .SRR.... ........
.BBBBBB. ...yy... ........ ........ .SRRRR.. ...yy...
.BB#k#k. ..yYYy.. ........ ........ .SRRRRRR ...Yy...
.BB####. .yY#YYy. ..PPPP.. RRRRRRRR .SRRRR.. ...#y...
RRRRRRR. .yY#YYy. .PPPPPP. ..SSSs.. .SRR.... ...#y...
.BBBBBB. ..yYYy.. PP#kP#kP ..sSSS.. .S...... ...Yy...
.BBBBBB. ...yy... PPPPPPPP ..SSSs.. .S...... ...yy...
.SS..SS. ........ PPPPPPPP .zzzzzz. zzz..... ........`;

/** Paints a row of square frames. Their image is a `data:` URL, so that it is saved and exported with the level. */
function paintSheet(count: number, side: number, paint: (context: CanvasRenderingContext2D) => void, animations = {}) {
  const canvas = Object.assign(document.createElement('canvas'), { width: count * side, height: side });
  paint(canvas.getContext('2d')!);
  const grid = { frameWidth: side, frameHeight: side, columns: count, count };
  return SpriteSheet.grid(canvas.toDataURL(), { ...grid, animations });
}

const pixels = (art: string) => (context: CanvasRenderingContext2D) => {
  for (const [y, row] of art.trim().replaceAll(' ', '').split('\n').entries()) {
    for (const [x, mark] of [...row].entries()) {
      context.fillStyle = COLORS[mark] ?? 'transparent';
      context.fillRect(x * 2, y * 2, 2, 2);
    }
  }
};

export const tiles = paintSheet(12, CELL, pixels(TILES));
const spin = [1, 1, 1, 5].map((frame) => ({ frame, duration: 200 }));
export const things = paintSheet(6, CELL, pixels(THINGS), { 1: spin });

/** Tiled tints only whole layers, so each colour of light is a frame. */
export const lights = paintSheet(2, 128, (context) => {
  for (const [index, color] of ['#ff9d3c', '#2fb8ff'].entries()) {
    const glow = context.createRadialGradient(index * 128 + 64, 64, 0, index * 128 + 64, 64, 64);
    ['d0', '68', '2c', '0c', '00'].forEach((alpha, step) => glow.addColorStop(step / 4, color + alpha));
    context.fillStyle = glow;
    context.fillRect(index * 128, 0, 128, 128);
  }
});
