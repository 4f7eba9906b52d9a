// How the element is drawn.

import { describe, expect, it } from 'vitest';
import type { Visitor } from './visitor.js';

export function looks({ visit, show, run, violations }: Visitor) {
  describe('its looks', () => {
    it.each(['#fff #111', '#111 #eee'])('inherit font and colour, and pass axe, on %s', async (colours) => {
      await visit('plain');
      const [background, color] = colours.split(' ');
      await run((_, style) => void Object.assign(document.body.style, style), {
        background,
        color,
        font: '21px serif',
      });
      const [own, outer] = await run(({ box, form }) =>
        [box, form].map((element) => {
          const { color, fontFamily, fontSize } = getComputedStyle(element);
          return [color, fontFamily, fontSize];
        }),
      );
      expect(own).toEqual(outer);
      for (const value of ['', '1-3', 'last-1, evn']) {
        await run(({ host }, text) => (host.value = text), value);
        expect(await violations()).toEqual([]);
      }
    });

    it('lay the text over a wavy underline', async () => {
      await show(`<pages-input value="${'1-3, '.repeat(60)}evn"></pages-input>`);
      const { line, boxes } = await run(({ find, box }) => {
        const { textDecorationLine, textDecorationStyle, textDecorationColor } = getComputedStyle(
          find('mark'),
        );
        return {
          line: [textDecorationLine, textDecorationStyle, textDecorationColor],
          boxes: [box, find('#copy')].map((element) => [
            element.getBoundingClientRect(),
            element.scrollHeight,
          ]),
        };
      });
      expect(line).toEqual(['underline', 'wavy', 'rgb(229, 72, 77)']);
      expect(boxes[0]).toEqual(boxes[1]);
    });

    it('go with it into another document and back, as does its behaviour', async () => {
      await show('<pages-input page-count="9"></pages-input><iframe></iframe><template></template>');
      const results = await run(({ host, box, find }) => {
        const frame = find<HTMLIFrameElement>('iframe').contentDocument!;
        const template = find<HTMLTemplateElement>('template').content;
        const root = host.shadowRoot!;
        return [[frame.body], [template, document.body]].map((parents) => {
          for (const parent of parents) parent.append(host);
          host.value = '0-3';
          root.querySelector('button')!.click();
          return [getComputedStyle(box.parentElement!).display, host.value];
        });
      });
      expect(results).toEqual([
        ['grid', '1-3'],
        ['grid', '1-3'],
      ]);
    });

    it.each([
      ['1-3, 5, 7-8', '[part=summary]'],
      ['1,200', '[part~=message] span'],
      ['0 - 3', '[part=fix]'],
    ])('keep what is said of %s in order under dir=rtl', async (value, selector) => {
      await show(`<div dir="rtl"><pages-input page-count="2000" value="${value}"></pages-input></div>`);
      const places = await run(({ find }, wanted) => {
        const text = document.createTreeWalker(find(wanted), NodeFilter.SHOW_TEXT).nextNode() as Text;
        return Array.from({ length: text.length }, (_, offset) => {
          const range = new Range();
          range.setStart(text, offset);
          range.setEnd(text, offset + 1);
          const { top, left, right } = range.getBoundingClientRect();
          return { top, middle: (left + right) / 2 };
        });
      }, selector);
      const firstLine = places
        .filter(({ top }) => top === places[0]!.top)
        .map(({ middle }) => middle)
        .slice(0, 60);
      expect(firstLine.length).toBeGreaterThan(2);
      expect(firstLine).toEqual(firstLine.toSorted((a, b) => a - b));
    });
  });
}
