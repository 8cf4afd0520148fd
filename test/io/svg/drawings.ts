import type { UIElement } from 'scenewright';
import { importSvg, type ImportSvgOptions } from 'scenewright/svg';

/** A file 200 units square round some markup. */
export function svg(markup: string, attributes = 'width="200" height="200"'): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${markup}</svg>`;
}

/** Imports some markup, and gives its elements by name and its warnings as text. */
export async function open(markup: string, options?: ImportSvgOptions) {
  const { root, warnings } = await importSvg(svg(markup), options);
  const named = <Type extends UIElement = UIElement>(name: string) => root.findName(name) as Type;
  const all = <Type extends UIElement>(type: abstract new () => Type) =>
    [...root.descendants()].filter((element): element is Type => element instanceof type);
  return { root, named, all, warnings, messages: warnings.map(({ message }) => message) };
}

/** A label as draw.io writes it, centred on 100, 60. */
export function drawioLabel(html: string): string {
  return `<switch><foreignObject width="100%" height="100%" style="overflow: visible; text-align: left;">
    <div xmlns="http://www.w3.org/1999/xhtml" style="display: flex; align-items: unsafe center;
        justify-content: unsafe center; width: 118px; height: 1px; padding-top: 59.5px; margin-left: 41px;">
      <div style="box-sizing: border-box; font-size: 0px; text-align: center;">
        <div style="display: inline-block; font-size: 20px; font-family: Helvetica; color: navy; line-height: 1.2;">${html}</div>
      </div>
    </div></foreignObject><text x="100" y="60">Cut...</text></switch>`;
}

/** A drop shadow as Figma writes it. */
export const FIGMA_SHADOW = `<filter id="f" x="0" y="0" width="200" height="200" filterUnits="userSpaceOnUse" color-interpolation-filters="sRGB">
  <feFlood flood-opacity="0" result="BackgroundImageFix"/>
  <feColorMatrix in="SourceAlpha" type="matrix" values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0" result="hardAlpha"/>
  <feOffset dy="14"/><feGaussianBlur stdDeviation="5"/><feComposite in2="hardAlpha" operator="out"/>
  <feColorMatrix type="matrix" values="0 0 0 0 1 0 0 0 0 0 0 0 0 0 0 0 0 0 0.75 0"/>
  <feBlend in2="BackgroundImageFix" result="shadow"/><feBlend in="SourceGraphic" in2="shadow"/></filter>`;
