import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { Canvas, Command, ContentControl, MessageBus, Style, TextBlock, animate, bound } from 'scenewright';
import { computed, darkTheme, fromContext, resource, signal, whileLoaded } from 'scenewright';
import { CollectionView, ObservableList, effect } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

async function isCollected(reference) {
  for (let round = 0; round < 5; round++) {
    await new Promise((resolve) => setTimeout(resolve));
    gc();
  }
  return reference.deref() === undefined;
}

test('a view model, a command, a style and a bus do not keep a removed view alive', async () => {
  const model = {
    name: signal('Ada'),
    isBusy: signal(false),
    save: new Command({ execute() {}, canExecute: signal(true) }),
  };
  const bus = new MessageBus();
  const style = new Style({ triggers: [{ when: model.isBusy, values: { background: resource('hover') } }] });
  const root = new Canvas({ resources: darkTheme, dataContext: model });
  const ui = createTestSurface({ root });

  const view = (() => {
    const content = new TextBlock({
      text: bound(
        fromContext((m) => m.name),
        { twoWay: true },
      ),
      style,
    });
    const control = new ContentControl({ content, tag: model.name, enabled: computed(() => model.save.canExecute()) });
    control.attach(whileLoaded(() => bus.on('ping', () => control.invalidateDrawing())));
    animate(control, { to: { rotation: 360 }, repeat: Infinity });
    root.children.add(control);
    return new WeakRef(control);
  })();
  ui.advance(50);
  expect(await isCollected(view)).toBe(false);

  root.children.clear();
  ui.advance(50);
  expect(await isCollected(view)).toBe(true);
  expect([model.name.value, bus.send('ping'), style.target.name]).toEqual(['Ada', false, 'UIElement']);
});

test('a list keeps a view of it alive for just as long as an effect depends on the view', async () => {
  const list = new ObservableList([1]);
  const lengths: number[] = [];
  const view = (() => {
    const shown = new CollectionView(list);
    effect(function (this: { dispose(): void }) {
      if (lengths.push(shown.length) === 2) this.dispose();
    });
    return new WeakRef(shown);
  })();
  expect(await isCollected(view)).toBe(false);
  list.push(2);
  expect(lengths).toEqual([1, 2]);
  expect(await isCollected(view)).toBe(true);
  expect(list.length).toBe(2);
});
