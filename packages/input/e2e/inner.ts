// A form from a server, with an <input> inside the element.

import { describe, expect, it } from 'vitest';
import { SERVER_FORM } from './site.js';
import { eventually, type Visitor } from './visitor.js';

export function withAnInnerInput(visitor: Visitor) {
  const { browser, visit, show, reload, run, click, type, press, said, marks, heard, state } = visitor;
  const form = `<form id="stay">${SERVER_FORM}</form>`;
  const load = (script = '/full.js') => run(({ load }, src) => load(src), script);
  const data = () => run(({ data }) => data());

  describe('with an inner <input>', () => {
    it.each(['/full.js', '/mini.js'])('submits rightly before and after %s has come', async (script) => {
      await show(form, 'never');
      await click('label');
      await press('End');
      await type(', 5');
      await press('Enter');
      expect((await heard()).at(-1)).toBe('submit pages=1-3, 5');
      await click('h1');
      await load(script);
      expect([await said(), await heard()]).toEqual([['1-3, 5 · 4 pages'], []]);
      expect(await browser().isNamed('probe.box', 'Pages')).toBe(true);
      await click('label');
      await press('End');
      await type('-6');
      await press('Enter');
      expect((await heard()).slice(2)).toEqual(['change 1-3, 5-6', 'submit pages=1-3, 5-6']);
      expect(await run(({ form, host }) => form.elements.namedItem('pages') === host)).toBe(true);
      await run(({ form }) => form.reset());
      expect(await data()).toBe('pages=1-3');
    });

    it('lets a person type on through the takeover', async () => {
      await show(form, 'never');
      await click('label');
      await press('Home');
      await type('ev');
      await load();
      expect(await marks()).toEqual([]);
      await type('en, ');
      await click('h1');
      expect([await data(), (await heard()).at(-1)]).toEqual(['pages=even, 1-3', 'change even, 1-3']);
    });

    it('keeps a field that was emptied empty, and required', async () => {
      await show(form, 'never');
      await click('label');
      await press('End', 'Backspace', 'Backspace', 'Backspace');
      await click('h1');
      await load();
      expect(await state()).toEqual({ value: '', codes: ['empty-spec'], isValid: false });
    });

    it.each(['before', 'after'] as const)('takes its attributes, with the script %s it', async (script) => {
      const input =
        '<input id="inner" name="p" value="2" placeholder="Some" aria-describedby="hint" readonly autofocus>';
      await show(
        `<form><label for="inner">Pages</label><pages-input id="outer" placeholder="Own"><p>${input}</p></pages-input></form>`,
        script,
      );
      await eventually(() => run(({ host }) => host.matches(':focus'))).toBe(true);
      expect(
        await run(({ box, find }) => [
          box.readOnly,
          box.placeholder,
          find<HTMLLabelElement>('label').control!.id,
        ]),
      ).toEqual([true, 'Own', 'outer']);
      expect(await run(({ host }) => Array.from(host.labels, ({ textContent }) => textContent))).toEqual([
        'Pages',
      ]);
      expect([await data(), await browser().isNamed('probe.box', 'Pages')]).toEqual(['p=2', true]);
    });

    it('leaves a hidden input to its form, and takes over a disabled one', async () => {
      await show(
        `<form><pages-input><input type="hidden" name="token" value="t"><input name="p" value="2" disabled></pages-input></form>`,
      );
      expect(await data()).toBe('token=t');
      await run(({ host }) => (host.disabled = false));
      expect(await data()).toBe('p=2&token=t');
    });

    it('submits once after it is cloned, moved or patched', async () => {
      await show(form);
      await run(({ host, form }) => {
        host.replaceWith(host.cloneNode(true));
        form.append(form.querySelector('pages-input')!);
      });
      expect(await data()).toBe('pages=1-3');
      await run(
        ({ find }) => void Object.assign(find('input'), { name: 'pages', hidden: false, disabled: false }),
      );
      expect(await data()).toBe('pages=1-3');
    });

    it("has the server's new value after a reload, and is not disabled", async () => {
      await show(form);
      await reload(form.replace('value="1-3"', 'value="4"'));
      expect(await data()).toBe('pages=4');
    });

    it('has what was typed after going back', async () => {
      await show(form);
      await click('label');
      await press('End', ',', '5');
      await visitor.leaveAndReturn();
      await eventually(data).toBe('pages=1-3,5');
    });

    it('lets React hydrate it', async () => {
      await visit('hydrated');
      await eventually(() => run(() => document.title)).toBe('Hydrated');
      await run(({ host }) => host.focus());
      await press('End', '-', 'Enter');
      expect((await heard()).at(-1)).toBe('submit pages=1-');
    });
  });
}
