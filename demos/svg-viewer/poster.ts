/** A balloon whose envelope is a stack of ellipses, cut to shape by a clip. */
function balloon(id: string, transform: string, [light, dark]: string[]): string {
  const gores = [96, 60, 38, 13].map((rx, i) => `<ellipse cy="8" rx="${rx}" ry="94" fill="${i % 2 ? light : dark}"/>`);
  return `<g id="${id}" transform="${transform}">
    <path id="Ropes" d="M-17 88l7 28M17 88l-7 28M0 88v28" fill="none" stroke="#3a2149" stroke-width="1.5"/>
    <rect id="Basket" x="-13" y="113" width="26" height="19" rx="4" fill="#6b3b2e"/>
    <g id="Envelope" clip-path="url(#envelope)">
      ${gores.join('')}
      <rect id="Shading" x="-72" y="-72" width="144" height="164" fill="url(#shading)"/>
    </g>
  </g>`;
}

/** Stars, scattered by stepping round the sky in strides that do not divide it. */
function stars(): string {
  const star = (i: number) => `<circle cx="${20 + ((i * 337) % 860)}" cy="${14 + ((i * i * 53) % 170)}"
    r="${0.8 + (i % 3) * 0.45}" opacity="${0.35 + (i % 4) * 0.15}"/>`;
  return Array.from({ length: 36 }, (_, i) => star(i)).join('');
}

function pines(): string {
  const pine = (scale: number, i: number) =>
    `<use href="#Pine" transform="translate(${590 + i * 54} ${574 - i * 2}) scale(${scale})"/>`;
  return [0.6, 0.9, 0.75, 1.25, 1, 1.45].map(pine).join('');
}

/** The SVG file that the viewer opens with. */
export function posterSvg(): string {
  const [cream, rose, amber, blue] = ['#fff4dc', '#ef476f', '#ffb347', '#118ab2'];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 600" font-family="Inter Variable, sans-serif">
  <defs>
    <linearGradient id="dawn" x2="0" y2="1">
      <stop stop-color="#1d1b52"/><stop offset=".42" stop-color="#7b3f8c"/>
      <stop offset=".75" stop-color="#f2727a"/><stop offset="1" stop-color="#ffcf87"/>
    </linearGradient>
    <linearGradient id="water" x2="0" y2="1"><stop stop-color="#f79a86"/><stop offset="1" stop-color="#3d2a73"/></linearGradient>
    <linearGradient id="haze" x2="0" y2="1"><stop stop-color="#8a4a8f"/><stop offset="1" stop-color="#e5808a"/></linearGradient>
    <linearGradient id="fade" x2="0" y2="1"><stop stop-color="#fff"/><stop offset="1"/></linearGradient>
    <radialGradient id="glow"><stop offset=".3" stop-color="#ffe9b0" stop-opacity=".8"/><stop offset="1" stop-color="#ffe9b0" stop-opacity="0"/></radialGradient>
    <radialGradient id="shading" cx=".3" cy=".3" r=".8">
      <stop offset=".3" stop-color="#2a1550" stop-opacity="0"/><stop offset="1" stop-color="#2a1550" stop-opacity=".55"/>
    </radialGradient>
    <clipPath id="envelope"><path d="M-18 90C-30 62-70 42-70 0a70 70 0 01140 0C70 42 30 62 18 90z"/></clipPath>
    <mask id="depth"><rect x="350" y="440" width="220" height="150" fill="url(#fade)"/></mask>
    <filter id="shadow" x="-20%" y="-40%" width="140%" height="200%">
      <feDropShadow dy="6" stdDeviation="7" flood-color="#120a30" flood-opacity=".55"/>
    </filter>
    <path id="Pine" d="M0-96l17 32H9l16 30H13l19 30H4v14h-8V-4h-28l19-30h-12l16-30h-8z"/>
  </defs>
  <rect id="Sky" width="900" height="441" fill="url(#dawn)"/>
  <g id="Stars" fill="#fff">${stars()}</g>
  <g id="Sun">
    <circle id="Glow" cx="460" cy="372" r="170" fill="url(#glow)"/>
    <circle id="Disc" cx="460" cy="372" r="58" fill="#fff3cf"/>
  </g>
  <g id="Mountains">
    <path id="Far range" d="M0 441V330l70-42 62 44 78-66 104 92 44-14 102 68 92-56 50 16 104-84 70 54 52-28 72 46v81z" fill="url(#haze)"/>
    <path id="Left ridge" d="M0 441v-77l54-20 80 46 62-24 96 50 118 25z" fill="#56307a"/>
    <path id="Right ridge" d="M520 441l112-30 70-34 66 26 74-44 58 26v56z" fill="#56307a"/>
  </g>
  <rect id="Lake" y="440" width="900" height="160" fill="url(#water)"/>
  <path id="Reflection" mask="url(#depth)" fill="none" stroke="#fff3cf" stroke-width="5" stroke-linecap="round"
    d="M408 452h104M392 467h84m14 0h36M414 482h24m14 0h62M400 498h100M428 515h78M420 533h56M444 552h40"/>
  <g id="Shore" fill="#1c1442">
    <path id="Bank" d="M440 600c110-38 270-52 460-46v46z"/>${pines()}
  </g>
  ${balloon('Far balloon', 'translate(552 226) scale(.3)', [cream, amber])}
  ${balloon('Blue balloon', 'translate(818 214) rotate(3) scale(.5)', [cream, blue])}
  ${balloon('Red balloon', 'translate(676 134) rotate(-4) scale(1.1)', [cream, rose])}
  <g id="Title" fill="${cream}">
    <text x="54" y="156" font-size="76" font-weight="800" letter-spacing="-2">First</text>
    <text x="230" y="156" font-size="76" font-weight="800" letter-spacing="-2" fill="#ffcf87">Light</text>
    <text x="58" y="84" font-size="15" font-weight="600" letter-spacing="4" fill="#ffcf87">BALLOON FESTIVAL</text>
    <text x="58" y="196" font-size="19">Sixty balloons over the lake at dawn</text>
  </g>
  <g id="Ticket" transform="translate(56 496) rotate(-3)">
    <rect id="Card" width="216" height="64" rx="12" fill="${cream}" filter="url(#shadow)"/>
    <text x="20" y="30" font-size="19" font-weight="700" fill="#2a1550">12–14 September</text>
    <text x="20" y="49" font-size="13" fill="#7b3f8c">North shore, from 5:30</text>
  </g>
</svg>`;
}
