export { SelectionChangeEvent, SelectionChangingEvent } from '../selection-change.js';
export { ItemEvent } from './item-event.js';
export { ItemsControl, type ItemsProps } from './items-control.js';
export { ListBox } from './list-box.js';
export { ListItem, type ListFocus } from './list-item.js';
