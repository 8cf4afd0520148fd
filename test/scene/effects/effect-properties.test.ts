import { expect, test } from 'vitest';
import { Rectangle, defineProperty, exportSvg } from 'scenewright';

const Untyped = Rectangle as unknown as new (props: object) => Omit<Rectangle, 'filter' | 'mask' | 'isolate'>;

test('a subclass that uses the name of an effect for something else keeps it', () => {
  class Search extends Untyped {
    declare mask: string;
    filter = 'recent';

    static {
      defineProperty(this as never, 'mask' as never, { default: '000-000' as never });
    }

    isolate() {}
  }
  const props = { width: 10, height: 10, fill: 'red' };
  const search = new Search({ ...props, mask: '00/00' });
  search.filter = 'all';
  expect([search.mask, search.filter]).toEqual(['00/00', 'all']);
  expect(exportSvg(search as never)).toBe(exportSvg(new Rectangle(props)));
});
