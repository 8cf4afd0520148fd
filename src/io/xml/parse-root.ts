import { parseXml, type XmlElement, type XmlError } from '@rgrove/parse-xml';
import { placeFinder, type MakeError } from './place.js';

/** The root element of a file. `onTooDeep` throws the error for nesting that the parser cannot follow. */
export function parseRoot(text: string, makeError: MakeError, onTooDeep: () => void): XmlElement {
  // XML allows nothing before the declaration, but a pasted file often has a blank line there.
  const lenient = text.replace(/^\s+<\?xml\s[^>]*>/, (start) => start.replace(/[^\n]/g, ' '));
  try {
    return parseXml(lenient, { includeOffsets: true }).root!;
  } catch (error) {
    const { name, message, pos } = error as XmlError;
    // The parser recurses, so nesting far past the limit overflows the stack before it can be counted.
    if (name === 'RangeError' || name === 'InternalError') onTooDeep();
    if (name !== 'XmlError') throw error;
    // The parser counts code points.
    let index = 0;
    for (let count = 0; count < pos; count++) index += text.codePointAt(index)! > 0xffff ? 2 : 1;
    throw makeError(`the XML is malformed. ${message.split(' (line ')[0]}.`, placeFinder(text)(index));
  }
}
