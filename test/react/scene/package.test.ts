import { expect, test } from 'vitest';
import { bundle } from '../../../scripts/bundle.mjs';
import { checkSamples } from '../../../scripts/check-samples.mjs';
import { aliases, fromRoot } from '../../../scripts/project.mjs';

test('a bundle holds only the classes whose components it imports', async () => {
  const source = `import { Canvas, Rectangle, SceneView } from 'scenewright/react-scene';
    console.log(Canvas, Rectangle, SceneView);`;
  const chunks = await bundle(fromRoot(''), source, { resolve: { alias: aliases } });
  const paths = chunks.flatMap(({ modules }) => modules.map(({ path }) => path));
  expect(paths.filter((path) => /\/src\/(elements\/shapes\/rectangle|event-names)\.ts$/.test(path))).toHaveLength(2);
  const unneeded = /\/src\/(controls|designer|graph|io|elements\/(text|viewers|shapes\/ellipse))/;
  expect(paths.filter((path) => unneeded.test(path))).toEqual([]);
});

const TYPES = `
import { useRef, type ComponentProps, type ComponentRef } from 'react';
import * as sw from 'scenewright';
import { Button, component, Connector, Expander, ListBox, Rectangle, TextBox, TreeView } from 'scenewright/react-scene';
import { Dialog } from 'scenewright/react-scene';
import type { SceneProps } from 'scenewright/react-scene';

type Handled = Lowercase<keyof SceneProps<sw.UIElement>>;
const unhandled: Record<Exclude<\`on\${keyof sw.ElementEvents}\`, Handled>, true> = {};
const box = useRef<ComponentRef<typeof Rectangle>>(null);
const fill: sw.Paint | undefined = box.current?.fill;
const shared: ComponentProps<typeof Rectangle> = { fill: 'red' };
const people = [{ age: 3 }];
const Dial = component(class extends sw.UIElement { constructor(readonly options: { ticks: number }) { super(); } });

<Rectangle {...shared} ref={box} row={1} draggable onDrag={({ x }) => x} onKeyDownCapture={(e) => e.key} />;
<Rectangle attached={[[sw.port, { name: 'sum' }], [sw.locked, true]]} mask={<Rectangle />} adorners={<Button />} />;
<Connector from="a" to={box} />;
<Expander header={<Button>Go</Button>} onIsExpandedChange={(isExpanded) => !isExpanded} />;
<TextBox initial={{ text: 'a' }} onTextChange={(text) => text.length} />;
<ListBox items={people} renderItem={({ age }) => age} onSelectedItemChange={(one) => one?.age} />;
<TreeView items={people} itemText={({ age }) => age.toFixed()} onItemActivated={(e) => e.item.age} />;
<Dial initial={{ ticks: 3 }} />;
<Rectangle mask={people.length > 1 && <Rectangle />} adorners={people.length > 1 ? <Button /> : null} />;
<Dialog isOpen actions={[{ label: 'No' }, { label: 'Two', result: 2 }]} onResult={(count) => count.toFixed()} />;

// @ts-expect-error
<Rectangle width="wide" />;
// @ts-expect-error
<Rectangle text="Hello" />;
// @ts-expect-error
<Rectangle actualWidth={3} />;
// @ts-expect-error
<Rectangle onClick={(e) => e.key} />;
// @ts-expect-error
<Rectangle attached={[[sw.port, { name: 'sum' }], [sw.locked, 'yes']]} />;
// @ts-expect-error
<Button ref={box} />;
// @ts-expect-error
<ListBox items={people} selectedItem="Ann" />;
// @ts-expect-error
<Dialog actions={[{ label: 'Two', result: 2 }]} onResult={(name: string) => name} />;
// @ts-expect-error
<Dial initial={{ ticks: 'many' }} />;
`;

test('the props are typed, and every event has one', () => {
  expect(checkSamples([{ page: 'types', line: 1, language: 'tsx', code: TYPES, program: TYPES }])).toEqual([]);
});
