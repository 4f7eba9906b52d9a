import { assemble, standardFont, stream } from './assemble.js';
import { box, disc, text, triangle } from './drawing.js';

const INK = '0.12 0.15 0.22';
const WHITE = '1 1 1';
const GOLD = '0.98 0.76 0.24';
const FRONT = { strong: '0.27 0.3 0.67', pale: '0.89 0.9 0.98' };
const BODY = { strong: '0.04 0.48 0.46', pale: '0.85 0.95 0.93' };
const APPENDIX = { strong: '0.76 0.29 0.16', pale: '0.99 0.91 0.86' };

/** A picture fills the panel from (40, 110) to (380, 350). */
type Picture = (colour: string) => string[];

const sun: Picture = (colour) => [disc(210, 230, 90, colour), disc(210, 230, 50, GOLD)];
const hills: Picture = (colour) => [
  disc(315, 295, 30, GOLD),
  triangle(55, 110, 200, 190, colour),
  triangle(190, 110, 175, 120, INK),
];
const dots: Picture = (colour) =>
  Array.from({ length: 12 }, (_, i) =>
    disc(99 + 74 * (i % 4), 160 + 70 * Math.floor(i / 4), 26, i % 5 === 0 ? GOLD : colour),
  );
const bars: Picture = (colour) =>
  [60, 110, 90, 160, 200].map((height, i) => box(70 + 58 * i, 110, 46, height, i === 4 ? GOLD : colour));
const shapes: Picture = (colour) => [
  box(62, 188, 84, 84, colour),
  disc(210, 230, 44, GOLD),
  triangle(266, 188, 96, 86, INK),
];

const PAGES = [
  { label: 'i', heading: 'A Little Book of Shapes', theme: FRONT, picture: shapes },
  { label: 'ii', heading: 'Dedication', theme: FRONT, picture: sun },
  { label: 'iii', heading: 'Contents', theme: FRONT, picture: undefined },
  { label: 'iv', heading: 'Preface', theme: FRONT, picture: hills },
  { label: '1', heading: 'Circles', theme: BODY, picture: sun },
  { label: '2', heading: 'Triangles', theme: BODY, picture: hills },
  { label: '3', heading: 'Rectangles', theme: BODY, picture: bars },
  { label: '4', heading: 'Patterns', theme: BODY, picture: dots },
  { label: '5', heading: 'All Together', theme: BODY, picture: shapes },
  { label: 'A-1', heading: 'Measurements', theme: APPENDIX, picture: bars },
  { label: 'A-2', heading: 'Colours', theme: APPENDIX, picture: dots },
  { label: 'A-3', heading: 'Glossary', theme: APPENDIX, picture: shapes },
];
const CONTENTS = 2;
const FIRST_CHAPTER = 4;

/** The labels of `samplePdf()`: i to iv, 1 to 5, and. */
export const SAMPLE_LABELS: readonly string[] = PAGES.map((page) => page.label);

// After six objects for the whole document, each page has three: itself, its content and its outline entry.
const pageRef = (index: number): string => `${7 + 3 * index} 0 R`;
const contentRef = (index: number): string => `${8 + 3 * index} 0 R`;
const entryRef = (index: number): string => `${9 + 3 * index} 0 R`;

/** A 12-page book with labels, an outline and links. Every call gives the same bytes in a new array. */
export function samplePdf(): Uint8Array {
  const labels = '/PageLabels<</Nums[0<</S/r>>4<</S/D>>9<</S/D/P(A-)>>]>>';
  const kids = PAGES.map((_, index) => pageRef(index)).join(' ');
  const resources = '/Resources<</Font<</Regular 3 0 R/Bold 4 0 R>>>>';
  return assemble(
    [
      `<</Type/Catalog/Pages 2 0 R/Outlines 5 0 R/Lang(en)${labels}>>`,
      `<</Type/Pages/Count ${PAGES.length}/Kids[${kids}]/MediaBox[0 0 420 595]${resources}>>`,
      standardFont('Helvetica'),
      standardFont('Helvetica-Bold'),
      `<</Type/Outlines/Count ${PAGES.length}/First ${entryRef(0)}/Last ${entryRef(PAGES.length - 1)}>>`,
      `<</Title(${PAGES[0]!.heading})/Creator(pages)>>`,
      ...PAGES.flatMap((_, index) => [...pageObjects(index), outlineEntry(index)]),
    ],
    '/Info 6 0 R',
  );
}

function pageObjects(index: number): string[] {
  const { label, heading, theme, picture } = PAGES[index]!;
  const content = [
    box(0, 435, 420, 160, theme.strong),
    text(label, 40, 475, 104, WHITE, true),
    text(heading, 40, 380, 29, INK, true),
    box(40, 110, 340, 240, theme.pale),
    ...(picture?.(theme.strong) ?? []),
  ];
  const links: string[] = [];
  const link = (target: number, words: string, x: number, y: number): void => {
    content.push(text(words, x, y, 16, theme.strong));
    const rectangle = `${x} ${y - 5} ${x + 160} ${y + 16}`;
    links.push(`<</Type/Annot/Subtype/Link/Rect[${rectangle}]/Border[0 0 0]/Dest[${pageRef(target)}/Fit]>>`);
  };
  if (index >= FIRST_CHAPTER) link(CONTENTS, 'Back to the contents', 40, 60);
  if (index === CONTENTS) {
    PAGES.slice(FIRST_CHAPTER).forEach((chapter, row) => {
      content.push(text(chapter.label, 64, 319 - 27 * row, 16, INK, true));
      link(FIRST_CHAPTER + row, chapter.heading, 110, 319 - 27 * row);
    });
  }
  const annotations = links.length > 0 ? `/Annots[${links.join('')}]` : '';
  return [
    `<</Type/Page/Parent 2 0 R/Contents ${contentRef(index)}${annotations}>>`,
    stream(content.join('\n')),
  ];
}

function outlineEntry(index: number): string {
  const previous = index > 0 ? `/Prev ${entryRef(index - 1)}` : '';
  const next = index < PAGES.length - 1 ? `/Next ${entryRef(index + 1)}` : '';
  return `<</Title(${PAGES[index]!.heading})/Parent 5 0 R${previous}${next}/Dest[${pageRef(index)}/Fit]>>`;
}
