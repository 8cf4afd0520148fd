import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ShelfPacker } from '../../../src/render/layers/shelf-packer.js';

test('places lie within the room and never overlap, as the room grows', () => {
  const size = fc.tuple(fc.integer({ min: 1, max: 90 }), fc.integer({ min: 1, max: 90 }));
  fc.assert(
    fc.property(fc.array(size, { maxLength: 40 }), (sizes) => {
      const [packer, room, placed] = [new ShelfPacker(), { width: 64, height: 64 }, []];
      for (const [width, height] of sizes) {
        let corner;
        while (!(corner = packer.place(width, height, room))) room[room.width > room.height ? 'height' : 'width'] *= 2;
        const box = { left: corner.x, top: corner.y, right: corner.x + width, bottom: corner.y + height };
        expect(box.right <= room.width && box.bottom <= room.height).toBe(true);
        const meets = (it) => it.left < box.right && it.right > box.left && it.top < box.bottom && it.bottom > box.top;
        expect(placed.filter(meets)).toEqual([]);
        placed.push(box);
      }
    }),
    { seed: 1 },
  );
});
