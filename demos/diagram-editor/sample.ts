import { Connector, Frame, StackPanel, type Canvas, type Props } from 'scenewright';
import { INKS, makeBlock, type Block, type Outline } from './block.js';

/** Makes a connector in the diagram's style. */
export function makeConnector(props?: Props<Connector>): Connector {
  const style = { stroke: INKS.Grey, strokeWidth: 1.25, fontSize: 12 };
  return new Connector({ route: 'orthogonal', clearance: 14, cornerRadius: 8, ...style, ...props });
}

const LANE = { width: 160, height: 520 };
const SIZES: Partial<Record<Outline, { width: number; height: number }>> = {
  diamond: { width: 110, height: 60 },
  cylinder: { width: 80, height: 60 },
};

/** How an order gets to a customer, as a flowchart in swimlanes. */
export function drawOrderProcess(canvas: Canvas): void {
  const pool = new StackPanel({ name: 'Lanes', orientation: 'horizontal', spacing: 8, minHeight: LANE.height });

  /** Adds a lane, and returns the function that puts a step in it, centred on a height. */
  function addLane(title: string, ink: string): (text: string, middle: number, outline?: Outline) => Block {
    const paints = { titleFill: `${ink}33`, background: `${ink}0d`, borderColor: `${ink}59` };
    const lane = new Frame({ title, width: LANE.width, ...paints });
    pool.children.add(lane);
    return (text, middle, outline = 'box') => {
      const { width, height } = SIZES[outline] ?? { width: 110, height: 40 };
      const place = { x: (LANE.width - width) / 2, y: middle - height / 2 };
      const step = makeBlock(text, ink, { outline, width, height, ...place });
      lane.children.add(step);
      return step;
    };
  }
  const customer = addLane('Customer', INKS.Violet);
  const shop = addLane('Shop', INKS.Blue);
  const warehouse = addLane('Warehouse', INKS.Green);
  const supplier = addLane('Supplier', INKS.Orange);

  const order = customer('Place order', 80, 'pill');
  const update = customer('Update card', 265);
  const delivered = customer('Delivered', 470, 'pill');
  const charge = shop('Charge card', 160);
  const paid = shop('Paid?', 265, 'diamond');
  const notify = shop('Send tracking', 470);
  const stock = warehouse('Stock', 160, 'cylinder');
  const inStock = warehouse('In stock?', 265, 'diamond');
  const pack = warehouse('Pack and ship', 390);
  const restock = supplier('Restock', 330);

  const link = (from: Block, to: Block, text = '', props?: Props<Connector>): Connector =>
    makeConnector({ from, to, text, ...props });
  const dashed = { dash: [4, 4] };
  canvas.children.add(
    pool,
    link(order, charge, 'checkout', { toPort: 'top', textPosition: 0.3 }),
    link(charge, paid),
    link(paid, update, 'no', { fromPort: 'left' }),
    link(update, charge, 'retry', { fromPort: 'top', textPosition: 0.25 }),
    link(paid, inStock, 'yes'),
    link(charge, stock, 'hold', dashed),
    link(stock, charge, 'price', dashed),
    link(stock, inStock, '', dashed),
    link(inStock, pack, 'yes', { fromPort: 'bottom' }),
    link(inStock, restock, 'no', { fromPort: 'right', toPort: 'top', textPosition: 0.35 }),
    link(restock, pack, 'goods', { fromPort: 'bottom', textPosition: 0.55 }),
    link(pack, notify, 'shipped', { fromPort: 'bottom', textPosition: 0.6 }),
    link(notify, delivered),
  );
}
