import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ObservableList } from 'scenewright';

const step = fc.tuple(
  fc.constantFrom('push', 'insert', 'set', 'removeAt', 'splice', 'move', 'clear'),
  fc.nat(),
  fc.nat(),
);

function perform(list, [name, a, b]) {
  if (name === 'push' || list.length === 0) list.push(a, b);
  else if (name === 'move') list.move(a % list.length, b % list.length);
  else if (name === 'splice') list.splice(a % list.length, b % 4, a, b);
  else list[name](a % list.length, b);
}

test('a copy that follows the notices stays equal to the list, batched or not', () => {
  const property = fc.property(fc.array(fc.array(step, { minLength: 1, maxLength: 3 })), (groups) => {
    const list = new ObservableList([1, 2, 3]);
    const copy = [...list];
    list.on('change', (change) => {
      if (change.type === 'move') return void copy.splice(change.to, 0, ...copy.splice(change.from, 1));
      const added = [...list].slice(change.index, change.index + change.addedCount);
      copy.splice(change.index, change.removedCount, ...added);
    });
    for (const steps of groups) {
      if (steps.length === 1) perform(list, steps[0]);
      else list.batch(() => steps.forEach((one) => perform(list, one)));
    }
    expect(copy).toEqual([...list]);
  });
  fc.assert(property, { seed: 1 });
});

test('a change made by a listener is heard after the one that caused it', () => {
  const list = new ObservableList();
  const heard = [];
  list.on('change', () => list.length > 1 && list.removeAt(0));
  list.on('change', (change) => heard.push([change.addedCount, change.removed]));
  list.push('a', 'b');
  expect(heard).toEqual([
    [2, []],
    [0, ['a']],
  ]);
});

test('a bad index is refused and changes nothing', () => {
  const list = new ObservableList(['a']);
  expect(() => list.insert(3, 'b')).toThrow('ObservableList: the index must be a whole number from 0 to 1; got 3.');
  expect([...list]).toEqual(['a']);
});

test('a listener that an earlier one has stopped hears no more', () => {
  const list = new ObservableList();
  const heard = [];
  list.on('change', () => stop());
  const stop = list.on('change', (change) => heard.push(change));
  list.push('a');
  expect(heard).toEqual([]);
});
