// React treats an <input> specially. Each scenario renders one beside the element, and both must do the same.

import type * as React from 'react';
import type * as ReactDOM from 'react-dom';
import type * as Client from 'react-dom/client';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { eventually, type Visitor } from './visitor.js';

/** What /react.js puts on the window. */
declare const react: typeof React & typeof ReactDOM & typeof Client;

const TAGS = ['input', 'pages-input'];
const APP = '<div id="app"></div><script src="/react.js"></script>';

/** Two values of each prop. */
const PROPS = {
  name: ['a', 'b'],
  value: ['1', '2'],
  defaultValue: ['1', '2'],
  placeholder: ['a', 'b'],
  title: ['a', 'b'],
  id: ['a', 'b'],
  className: ['a', 'b'],
  lang: ['de', 'fr'],
  dir: ['rtl', 'ltr'],
  slot: ['a', 'b'],
  accessKey: ['a', 'b'],
  inputMode: ['numeric', 'text'],
  enterKeyHint: ['go', 'next'],
  tabIndex: [-1, 0],
  form: ['a', 'b'],
  hidden: [true, false],
  disabled: [true, false],
  readOnly: [true, false],
  required: [true, false],
  'aria-label': ['a', 'b'],
  'aria-labelledby': ['a', 'b'],
  'aria-describedby': ['a', 'b'],
};

export function likeAnInputInReact({ show, run, click, press, type, said, state }: Visitor) {
  const sent = () => run(() => document.title);

  describe('beside an <input> in React', () => {
    it('takes each prop as it comes, changes, and goes as null or undefined', async () => {
      await show(APP, 'mini');
      const [native, own] = await run(
        ({ find, data }, tags, props) =>
          tags.map((tag) => {
            const root = react.createRoot(find('#app'));
            const lines: string[] = [];
            for (const [name, values] of Object.entries(props)) {
              const all = [...values, null, undefined];
              for (const steps of all.flatMap((first) => all.map((second) => [first, second]))) {
                const key = `${name} ${steps.map(String).join(' to ')}`;
                const look = () => {
                  const field = find<HTMLInputElement>(tag);
                  const attribute = /value/i.test(name) ? '' : name.replace('className', 'class');
                  const seen = [field.getAttribute(attribute), field.value, data(), field.willValidate];
                  lines.push(`${key}: ${JSON.stringify([...seen, field.matches(':invalid')])}`);
                };
                for (const value of steps) {
                  const field = react.createElement(tag, { name: 'p', [name]: value });
                  react.flushSync(() => root.render(react.createElement('form', { key }, field)));
                  look();
                }
                find<HTMLFormElement>('form').reset();
                look();
              }
            }
            root.unmount();
            return lines;
          }),
        TAGS,
        PROPS,
      );
      expect(native).toContain('name a to undefined: [null,"","",true,false]');
      expect(own).toEqual(native);
    });

    describe.each(TAGS)('<%s>', (tag) => {
      /** A form whose action lists what it got in the title. With `remembers`, that is the next default. */
      const start = (kind: 'controlled' | 'uncontrolled' | 'remembers', hydrates = false) =>
        run(
          ({ find }, ...[tag, kind, hydrates]) => {
            const h = react.createElement;
            function Form() {
              const [text, setText] = react.useState('1');
              const [texts, action] = react.useActionState(
                (before: string[], data: FormData) => [...before, data.get('p') as string],
                [],
              );
              react.useEffect(() => void (document.title = `sent ${texts.join(' ')}`));
              const onInput = (event: React.InputEvent<HTMLInputElement>) =>
                setText(event.currentTarget.value);
              const props =
                kind === 'controlled'
                  ? { value: text, onInput }
                  : { defaultValue: kind === 'remembers' ? (texts.at(-1) ?? '1') : '1' };
              return h(
                'form',
                { action },
                h(tag, { className: 'field', name: 'p', ...props }),
                h('button', { type: 'button', id: 'set', onClick: () => setText('7') }, 'Set'),
              );
            }
            if (hydrates) react.hydrateRoot(find('#app'), h(Form));
            else react.createRoot(find('#app')).render(h(Form));
          },
          tag,
          kind,
          hydrates,
        );
      const served = (props: object) =>
        APP.replace(
          '</div>',
          `<form>${renderToString(createElement(tag, { className: 'field', name: 'p', ...props }))}<button type="button" id="set">Set</button></form>$&`,
        );

      describe.each(['rendered', 'hydrated', 'defined late'])('in a form with an action, %s', (way) => {
        it.each([
          ['controlled', ['1-3', '1-3', '7', '7']],
          ['uncontrolled', ['1-3', '1', '1', '1']],
          ['remembers', ['1-3', '1-3', '1-3', '1-3']],
        ] as const)('%s, sends %j', async (kind, texts) => {
          const html = served(
            kind === 'controlled' ? { value: '1', onInput: () => undefined } : { defaultValue: '1' },
          );
          await show(way === 'hydrated' ? html : APP, way === 'defined late' ? 'never' : 'mini');
          await start(kind, way === 'hydrated');
          await eventually(sent).toBe('sent');
          if (way === 'defined late') await run(({ load }) => load('/mini.js'));
          await run(({ field }) => field.focus());
          await press('End');
          await type('-3');
          for (const count of [1, 2, 3, 4]) {
            if (count === 3) await click('#set');
            await run(({ form }) => form.requestSubmit());
            await eventually(sent).toBe(`sent ${texts.slice(0, count).join(' ')}`);
          }
        });
      });

      it('keeps what is typed when its default changes', async () => {
        await show(APP, 'mini');
        const values = await run(({ find }, name) => {
          const root = react.createRoot(find('#app'));
          return ['', '2'].map((defaultValue) => {
            react.flushSync(() => root.render(react.createElement(name, { defaultValue })));
            find(name).focus();
            // eslint-disable-next-line @typescript-eslint/no-deprecated -- It types between the two renders.
            document.execCommand('insertText', false, '3');
            return find<HTMLInputElement>(name).value;
          });
        }, tag);
        expect(values).toEqual(['3', '33']);
      });

      it('takes the focus from the button that brings it up, with autoFocus', async () => {
        await show(`<button>Open</button>${APP}`, 'mini');
        await run(({ find }, name) => {
          find('button').focus();
          react.createRoot(find('#app')).render(react.createElement(name, { autoFocus: true }));
        }, tag);
        await eventually(() => run(() => document.activeElement!.localName)).toBe(tag);
      });
    });

    it.each(['hydrated', 'defined late'])('has its options before the first key, %s', async (way) => {
      const hydrates = way === 'hydrated';
      await show(
        hydrates ? APP.replace('</div>', '<pages-input></pages-input>$&') : APP,
        hydrates ? 'mini' : 'never',
      );
      await run(({ find }, isHydrating) => {
        function Field() {
          react.useEffect(() => void (document.title = 'Rendered'));
          return react.createElement('pages-input', { options: { pageCount: 5 } });
        }
        if (isHydrating) react.hydrateRoot(find('#app'), react.createElement(Field));
        else react.createRoot(find('#app')).render(react.createElement(Field));
      }, hydrates);
      await eventually(sent).toBe('Rendered');
      if (!hydrates) await run(({ load }) => load('/mini.js'));
      await click('pages-input');
      await type('4-');
      expect(await said()).toEqual(['4-5 · 2 pages']);
      await type('6');
      expect(await state()).toMatchObject({ codes: ['past-end'], isValid: false });
    });
  });
}
