// Mistakes that the published declarations must catch. This is type-checked and never run.
import * as sw from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const box = new sw.Rectangle({ width: 10, fill: 'red' });
const surface = createTestSurface({ root: box });

// Editors and files
// @ts-expect-error no such arrowhead
new sw.Connector({ toArrow: 'spike' });
// @ts-expect-error the route's points are a result
new sw.Connector({ points: [] });
// @ts-expect-error a misspelt option of snapping
new sw.Designer({ snapping: { gird: 8 } });
// @ts-expect-error no such command
void sw.designerCommands.explode;
// @ts-expect-error a name that the class does not have
sw.registerElementType('Card', class extends sw.Rectangle {}, { omit: ['fil'] });
// @ts-expect-error a history restarts from elements, not from text
new sw.UndoHistory(box).restart('{}');

// Names
// @ts-expect-error a misspelt property
new sw.Rectangle({ widht: 10 });
// @ts-expect-error a property of another class
new sw.Ellipse({ cornerRadius: 4 });
// @ts-expect-error the same in set
box.set({ text: 'a' });
// @ts-expect-error in a style
new sw.Style({ target: sw.Border, values: { fill: 'red' } });
// @ts-expect-error in a trigger
new sw.Style({ target: sw.Border, triggers: [{ when: { isHovered: true }, values: {} }] });
// @ts-expect-error in an animation
sw.animate(box, { to: { left: 10 } });
// @ts-expect-error in a binding
box.bind('colour', sw.signal('red'));
// @ts-expect-error in watch
box.watch('widht', () => {});
// @ts-expect-error a method is no property
box.watch('remove', () => {});
// @ts-expect-error nor is a result of layout
box.signal('actualWidth');
// @ts-expect-error nor is the tree
box.clearValue('children');
// @ts-expect-error which a style cannot set
new sw.Style({ target: sw.Border, values: { child: box } });
// @ts-expect-error and an animation cannot change
sw.animate(box, { to: { id: 'a' } });
// @ts-expect-error an event that does not exist
box.on('mousedown', () => {});
// @ts-expect-error an event of elements, on a surface
surface.on('click', () => {});
// @ts-expect-error an internal member
void surface._stack;

// Embedding
// @ts-expect-error a selector is no host
new sw.Surface('#app');
// @ts-expect-error a mode that does not exist
new sw.Surface(document.body, { gestures: 'passive' });
// @ts-expect-error markup is no DOM element
new sw.HtmlHost({ element: '<video></video>' });
// @ts-expect-error an element of the scene is no pixi container
new sw.PixiHost({ container: box });
// @ts-expect-error the inspector needs a page
sw.showInspector(surface);

// Read-only properties
// @ts-expect-error in a constructor
new sw.Rectangle({ actualWidth: 10 });
// @ts-expect-error in set
box.set({ isPointerOver: true });
// @ts-expect-error in a binding
box.bind('isFocused', sw.signal(true));
// @ts-expect-error in an assignment
box.parent = null;

// Values
// @ts-expect-error a CSS length
box.width = '10px';
// @ts-expect-error CSS's two-value margin
box.margin = [1, 2];
// @ts-expect-error WPF's word for an alignment
box.alignX = 'left';
// @ts-expect-error a track that is neither pixels nor stars
new sw.Grid({ columns: ['1fr'] });
// @ts-expect-error a stretch that only pictures and view boxes have
new sw.Path({ stretch: 'uniformToFill' });
// @ts-expect-error CSS's word for an easing
sw.animate(box, { easing: 'ease-in' });
// @ts-expect-error a signal of the wrong type
new sw.TextBlock({ text: sw.signal(1) });
// @ts-expect-error the same in bind
box.bind('x', sw.signal('1'));
// @ts-expect-error a design token of the wrong type
new sw.Rectangle({ width: sw.resource('accent') });
// @ts-expect-error an attached property
box.setValue(sw.locked, 'yes');
// @ts-expect-error a child that is not an element
new sw.Canvas({ children: ['text'] });
// @ts-expect-error children cannot be bound
new sw.Canvas({ children: sw.signal([box]) });

// What handlers and templates are given
// @ts-expect-error a pointer event has no key
box.on('click', (e) => e.key);
// @ts-expect-error an item has only its own fields
new sw.ListBox({ items: [{ name: 'a' }], itemTemplate: (item) => new sw.TextBlock({ text: item.title }) });
// @ts-expect-error so has the one that a key is taken from
new sw.ListBox({ items: [{ name: 'a' }], itemKey: (item) => item.id });
new sw.VirtualStackPanel({ items: [{ name: 'a' }], itemKey: (item) => item.name });
const cities = new sw.TreeView({ items: [{ name: 'Oslo' }] });
cities.on('selectionchanging', (e) => e.newItem?.name);
cities.on('itemexpanded', (e) => e.item.name);
cities.on('keydown', (e) => e.key);
new sw.TabControl().on('selectionchanged', (e) => e.oldItem?.header);
// @ts-expect-error so has a selected one
cities.on('selectionchanged', (e) => e.newItem?.title);
// @ts-expect-error so has a column
new sw.DataGrid({ items: [{ name: 'a' }], columns: [{ header: 'A', value: 'title' }] });
// @ts-expect-error a command's parameter
new sw.Command({ execute: (count: number) => count }).execute('1');

// @ts-expect-error only an element can be animated
sw.animate({ opacity: 0 }, { to: { opacity: 1 } });

export class Dial extends sw.UIElement {
  declare angle: number;
  readonly turned = this.signal('angle');

  static {
    // @ts-expect-error a property that the class does not declare
    sw.defineProperty(this, 'angel', { default: 0 });
    // @ts-expect-error a default of the wrong type
    sw.defineProperty(this, 'angle', { default: '0' });
  }

  constructor(props?: sw.Props<Dial>) {
    super();
    this.set({ angle: 90, width: 40 }).set(props);
    // @ts-expect-error a misspelt property of its own
    this.set({ angel: 90 });
    // @ts-expect-error a value of the wrong type
    this.set({ angle: '90' });
    // @ts-expect-error a method is no property here either
    this.watch('focus', () => {});
    sw.animate(this, { to: { angle: 90, opacity: 1 } });
    sw.tween(this, { keyframes: [{ values: { angle: 90 } }] });
    // @ts-expect-error an animated value of the wrong type
    sw.animate(this, { to: { angle: '90' } });
    // @ts-expect-error a misspelt property to animate
    sw.tween(this, { to: { angel: 90 } });
  }

  protected override draw(ctx: sw.DrawingContext): void {
    // @ts-expect-error an image must go through Bitmap.from
    ctx.image(new Image(), this.localBounds);
    // @ts-expect-error text must be laid out first
    ctx.text({ width: 1, height: 1 }, { x: 0, y: 0 }, { fill: 'red' });
  }
}
