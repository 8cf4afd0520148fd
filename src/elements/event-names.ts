// Every bundle holds this file, so it imports nothing else of its folder.
import { declareEvents } from '../../input/event-names.js';

declareEvents('scrollrequest', 'thumbstart', 'thumbdelta', 'thumbend', 'pictureready', 'picturefailed');
