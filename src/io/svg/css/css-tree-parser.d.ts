// The package's types cover only its main entry, which would bring its large tables of CSS syntax into a bundle.
declare module 'css-tree/parser' {
  import { parse } from 'css-tree';
  export default parse;
}
