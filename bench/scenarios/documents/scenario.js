/** The library's file exports `build(count)`, which gives `save`, `load`, `deleteEvery`, `undo` and `count`. */
export default {
  title: 'boxes in a document that is saved, loaded, deleted and brought back, laid out and not drawn',
  count: 100_000,
  peers: [],
  columns: {
    save: { label: 'save', unit: 'ms' },
    load: { label: 'load', unit: 'ms' },
    deleteAll: { label: 'delete all', unit: 'ms' },
    undoAll: { label: 'undo that', unit: 'ms' },
    deleteHalf: { label: 'delete every other', unit: 'ms' },
    undoHalf: { label: 'undo that', unit: 'ms' },
  },

  async start({ library, count, meter }) {
    const scene = await library.build(count);
    let text;
    await meter.once('save', () => (text = scene.save()));

    return async () => {
      await meter.once('load', () => scene.load(text));
      for (const [name, stride] of Object.entries({ All: 1, Half: 2 })) {
        await meter.once(`delete${name}`, () => scene.deleteEvery(stride));
        if (scene.count() !== count - Math.ceil(count / stride)) throw new Error('The wrong boxes were deleted.');
        await meter.once(`undo${name}`, scene.undo);
        if (scene.save() !== text) throw new Error('Undo did not give the first file.');
      }
    };
  },
};
