import { Border, DataGrid, ObservableList, Surface, TextBlock, computed, resource, signal } from 'scenewright';
import { darkTheme, lightTheme, type DataGridColumn, type UIElement } from 'scenewright';
import type { Demo } from './gallery/demo.js';

const STEMS = 'Alder Boreal Cinder Delta Ember Fjord Granite Harbor Indigo Juniper Kite'.split(' ');
const TRADES = ['Energy', 'Foods', 'Labs', 'Freight', 'Media', 'Robotics', 'Textiles'];
const money = new Intl.NumberFormat(undefined, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const percent = new Intl.NumberFormat(undefined, { style: 'percent', minimumFractionDigits: 2, signDisplay: 'always' });

/** What changes is a signal, and the cells that read one follow it. */
function makeHolding(index: number) {
  const [stem, trade] = [STEMS[index % STEMS.length], TRADES[index % TRADES.length]];
  const opening = 20 + ((index * 7919) % 400);
  const price = signal(opening * (1 + Math.sin(index * 5 + 1) / 30));
  return {
    symbol: `${stem.slice(0, 2)}${trade[0]}${index + 1}`.toUpperCase(),
    company: `${stem} ${trade}`,
    shares: signal(10 + ((index * 37) % 90) * 5),
    price,
    change: computed(() => price.value / opening - 1),
  };
}
type Holding = ReturnType<typeof makeHolding>;

function changeBadge({ change }: Holding): UIElement {
  const isUp = computed(() => change.value >= 0);
  return new Border({
    padding: [2, 6, 2, 6],
    cornerRadius: 5,
    fontSize: 12,
    fontWeight: 500,
    background: computed(() => resource(isUp.value ? 'successSurface' : 'dangerSurface')),
    foreground: computed(() => resource(isUp.value ? 'successText' : 'dangerText')),
    child: new TextBlock({ text: computed(() => percent.format(change.value)) }),
  });
}

const worth = ({ price, shares }: Holding): number => price.value * shares.value;

const columns: DataGridColumn<Holding>[] = [
  { header: 'Symbol', value: 'symbol', width: 88 },
  { header: 'Company', value: 'company', minWidth: 132, editable: true },
  { header: 'Price', value: 'price', width: 80, align: 'end', format: ({ price }) => money.format(price.value) },
  { header: 'Change', value: 'change', width: 92, align: 'end', template: changeBadge },
  { header: 'Shares', value: 'shares', width: 84, align: 'end', editable: true },
  { header: 'Worth', value: worth, width: 104, align: 'end', format: (holding) => money.format(worth(holding)) },
];

export default {
  title: 'Data grid',
  hint: 'Click a header to sort, or drag its edge. Double-click a company or a number of shares to edit it.',
  group: 'Controls and data',
  order: 58,
  mount(host, { dark, palette, toolbar }) {
    const holdings = new ObservableList(Array.from({ length: 2000 }, (_, index) => makeHolding(index)));
    const grid = new DataGrid({ label: 'Holdings', items: holdings, columns, selectionMode: 'multiple' });
    grid.set({ margin: 16, cornerRadius: 10, resources: dark ? darkTheme : lightTheme });
    grid.fontFamily = 'Inter Variable, sans-serif';
    const surface = new Surface(host, { root: grid, background: palette.background });

    let isLive = true;
    const timer = setInterval(() => {
      if (!isLive) return;
      for (const { price } of holdings) {
        if (Math.random() < 0.1) price.value *= 1 + (Math.random() - 0.5) / 100;
      }
    }, 300);

    toolbar.checkbox('Live prices', isLive, (checked) => (isLive = checked));
    toolbar.button('Add a row', () => {
      const holding = makeHolding(holdings.length);
      holdings.insert(0, holding);
      grid.beginEdit(holding, 1);
    });
    return () => {
      clearInterval(timer);
      surface.destroy();
    };
  },
} satisfies Demo;
