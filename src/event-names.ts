// The events that `src/` adds to `ElementEvents`. They are declared here, and not by the classes that raise them,
// because an ancestor may listen in a bundle that loads such a class later, or never. This is the one module that
// every bundle runs for its effect: `sideEffects` in package.json names it.
import { declareEvents } from '../input/event-names.js';

declareEvents('scrollrequest', 'thumbstart', 'thumbdelta', 'thumbend', 'pictureready', 'picturefailed');
declareEvents('animationend');
declareEvents('opened', 'closed', 'selectionchanging', 'selectionchanged');
declareEvents('itemactivated', 'itemexpanded', 'itemcollapsed');
declareEvents('linkadded', 'linkremoved', 'linkdropped');
