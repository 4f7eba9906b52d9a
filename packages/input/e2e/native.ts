// Where HTML defines the behaviour, each scenario runs on an <input> and on the element, and both must give the same.

import { describe, expect, it } from 'vitest';
import { eventually, type Visitor } from './visitor.js';

/** Writes the field under test, with these attributes. */
type Field = (attributes?: string) => string;

const TAGS: Record<string, Field> = {
  input: (attributes = '') => `<input class="field" name="p" ${attributes}>`,
  'pages-input': (attributes = '') =>
    `<pages-input class="field" name="p" page-count="9" ${attributes}></pages-input>`,
};

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=';

export function likeAnInput({
  name,
  browser,
  show,
  reload,
  leaveAndReturn,
  run,
  click,
  type,
  press,
  heard,
}: Visitor) {
  describe.each(Object.entries(TAGS))('<%s>', (tag, field) => {
    const box = tag === 'input' ? 'probe.field' : 'probe.box';
    const inForm = (attributes = '', rest = '<button id="go">Go</button>') =>
      `<form id="stay">${field(attributes)}${rest}</form>`;
    const focus = () => run(({ field }) => field.focus());
    const submits = async () => (await heard()).filter((line) => line.startsWith('submit'));

    describe('readonly or disabled', () => {
      it('takes the focus but no keys while readonly, and submits', async () => {
        await show(inForm('value="1" readonly'));
        await focus();
        await press('End', '2', 'Backspace', 'Backspace', 'Enter');
        expect(await heard()).toEqual(['submit p=1 by go']);
        await run(({ field }) => (field.readOnly = false));
        await press('End', '-', '2');
        expect(await run(({ data }) => data())).toBe('p=1-2');
      });

      it.each([
        ['readonly', 'p='],
        ['disabled', ''],
      ])('is not validated while %s', async (attribute, data) => {
        const validity = () =>
          run(({ field, form }) => [
            form.checkValidity(),
            field.validity.valueMissing,
            !!field.validationMessage,
          ]);
        await show(inForm(`required ${attribute}`));
        expect([await validity(), await run(({ data }) => data())]).toEqual([[true, false, false], data]);
        await run(({ field }, name) => field.removeAttribute(name), attribute);
        expect(await validity()).toEqual([false, true, true]);
      });

      it.each([
        `<form>${field('value="0" pattern="1" disabled')}</form>`,
        `<form>${field('value="0" pattern="1" readonly')}</form>`,
        `<form><fieldset disabled>${field('value="0" pattern="1"')}</fieldset></form>`,
      ])('has no message and no way to edit in %s', async (html) => {
        await show(html);
        await focus();
        await press('Tab', 'Enter', '1');
        expect(await run(({ field }) => [field.validationMessage, field.value])).toEqual(['', '0']);
      });
    });

    describe('its members', () => {
      it('reflect their attributes, both ways', async () => {
        await show(inForm());
        const values = { name: 'q', placeholder: 'a', title: 'b', defaultValue: '2' };
        const flags = { disabled: true, readOnly: true, required: true, autofocus: true };
        const seen = await run(
          ({ field }, members) =>
            Object.entries(members).map(([member, value]) => {
              const attribute = member.replace('defaultValue', 'value');
              Reflect.set(field, member, value);
              const set: unknown[] = [Reflect.get(field, member), field.getAttribute(attribute)];
              field.removeAttribute(attribute);
              return [...set, Reflect.get(field, member) as unknown];
            }),
          { ...values, ...flags },
        );
        expect(seen).toEqual([
          ...Object.values(values).map((value) => [value, value, '']),
          ...Object.values(flags).map(() => [true, '', false]),
        ]);
      });

      it('let the text follow defaultValue until it is set, and again after a reset', async () => {
        await show(inForm());
        const texts = await run(({ field, form }) =>
          [
            { defaultValue: '1' },
            { value: '2' },
            { defaultValue: '3' },
            undefined,
            { defaultValue: '4' },
            { value: null },
          ].map((members) => {
            if (!members) form.reset();
            Object.assign(field, members);
            return field.value;
          }),
        );
        expect(texts).toEqual(['1', '2', '2', '3', '4', '']);
      });

      it('hold the form back with a custom message, through edits and a reset, until it is cleared', async () => {
        const validity = () =>
          run(({ field }) => [
            field.validationMessage,
            field.validity.customError,
            field.checkValidity(),
            field.reportValidity(),
            field.matches(':invalid'),
          ]);
        await show(inForm('value="1" required'));
        await run(({ field }) => field.setCustomValidity('Taken.'));
        await focus();
        await press('End', 'Backspace');
        expect(await run(({ field }) => [field.validationMessage, field.validity.valueMissing])).toEqual([
          'Taken.',
          true,
        ]);
        await run(({ form }) => form.reset());
        await press('Enter');
        expect([await validity(), await submits()]).toEqual([['Taken.', true, false, false, true], []]);
        await run(({ field }) => field.setCustomValidity(''));
        expect(await validity()).toEqual(['', false, true, true, false]);
        await press('Enter');
        expect(await submits()).toEqual(['submit p=1 by go']);
      });

      it('tell whether it will be validated', async () => {
        await show(
          ['', 'readonly', 'disabled'].map(field).join('') + `<fieldset disabled>${field()}</fieldset>`,
        );
        const answers = await run(() =>
          Array.from(document.querySelectorAll<HTMLInputElement>('.field'), (each) => {
            each.setCustomValidity('No.');
            return [each.willValidate, each.checkValidity(), each.validationMessage];
          }),
        );
        expect(answers).toEqual([[true, false, 'No.'], ...Array<unknown>(3).fill([false, true, ''])]);
      });

      it('list its labels as they are now', async () => {
        const labels = () => run(({ field }) => Array.from(field.labels!, ({ id }) => id));
        await show(
          `<label id="a" for="f">A</label><label id="b">B ${field('id="f"')}</label><label id="c" for="g">C</label>`,
        );
        expect(await labels()).toEqual(['a', 'b']);
        await run(({ find }) => find('#a').remove());
        expect(await labels()).toEqual(['b']);
      });
    });

    describe('Enter', () => {
      it('fires change, and then presses the first submit button', async () => {
        const buttons = '<button type="button">No</button><input type="submit" id="go"><button>No</button>';
        await show(inForm('', buttons));
        await focus();
        await press('3', 'Enter');
        expect(await heard()).toEqual(['input 3', 'change 3', 'submit p=3 by go']);
      });

      it.each([
        ['keydown', ''],
        ['keypress', ''],
        ['keydown', 'readonly'],
        ['keypress', 'readonly'],
      ])('does nothing once the form has prevented its %s %s', async (type, attribute) => {
        await show(inForm(`value="3" ${attribute}`));
        await run(({ form }, name) => form.addEventListener(name, (event) => event.preventDefault()), type);
        await focus();
        await press('Enter');
        expect([await heard(), await run(({ data }) => data())]).toEqual([[], 'p=3']);
      });

      it('submits although its events are stopped on their way', async () => {
        await show(inForm('value="3"'));
        await run(({ form }) => {
          for (const name of ['keydown', 'keypress', 'beforeinput'])
            form.addEventListener(name, (event) => event.stopPropagation());
        });
        await focus();
        await press('Enter');
        expect(await heard()).toEqual(['submit p=3 by go']);
      });

      it.each([
        ['', ['submit p=3']],
        [
          '<input type="checkbox"><input type="hidden"><textarea></textarea><select></select>',
          ['submit p=3'],
        ],
        ['<input form="other">', ['submit p=3']],
        ['<input>', []],
        ['<input type="number">', []],
        ['<input type="email" disabled>', []],
        ['</form><input form="stay"><form>', []],
        ['<input><button id="go">Go</button>', ['submit p=3 by go']],
        ['</form><button id="go" form="stay">Go</button><form>', ['submit p=3 by go']],
        [`<input type="image" id="go" alt="Go" src="${PIXEL}">`, ['submit p=3 by go']],
        ['<button disabled>Go</button>', []],
        ['<fieldset disabled><button>Go</button></fieldset>', []],
        ['<input required><button>Go</button>', []],
      ])('beside %j gives %j', async (rest, expected) => {
        await show(inForm('value="3"', rest));
        await focus();
        await press('Enter');
        expect(await submits()).toEqual(expected);
      });

      it('does not submit beside a second field of its kind', async () => {
        await show(inForm('value="3"', field()));
        await focus();
        await press('Enter');
        expect(await submits()).toEqual([]);
      });
    });

    describe('for a screen reader', () => {
      const label = (content: string) => `<label for="f">${content}</label>`;
      // With these, WebKit names its own <input> otherwise than the standard says.
      const unlessNative = (attribute: string) => (tag === 'input' && name === 'WebKit' ? '' : attribute);
      const CONTENTS = [
        'Pages<span hidden> secret</span>',
        'Pages<span aria-hidden="true">*</span>',
        `<img alt="Pages" src="${PIXEL}">`,
        '<span role="img" aria-label="Pages">📄</span>',
        '<b>Pa</b>ges<!-- no -->',
      ];

      it.each([
        ...CONTENTS.map((content) => label(content) + field('id="f" value="1"')),
        ...CONTENTS.map((content) => `<label>${content} ${field(unlessNative('value="1"'))}</label>`),
        label('Pages') + field(`id="f" ${unlessNative('aria-label=""')}`),
        label('Pages') + field(`id="f" ${unlessNative('aria-label=" "')}`),
        label('Pages') + field('id="f" aria-labelledby="nothing"'),
        label('Other') + field('id="f" aria-label="Pages"'),
        `<p id="a" hidden>Pages</p>${field('aria-labelledby="a" aria-label="Other"')}`,
        field('title="Pages"'),
      ])('is named Pages in %s', async (html) => {
        await show(html);
        await eventually(() => browser().isNamed(box, 'Pages')).toBe(true);
      });

      it('finds a label that is parsed after it', async () => {
        // The large script holds the parser up for some frames.
        await show(`${field('id="f"')}<script src="/axe.js"></script>${label('Pages')}`, 'before');
        await eventually(() => browser().isNamed(box, 'Pages')).toBe(true);
      });

      it('finds a label that a script adds after it', async () => {
        await show(field('id="f"'));
        await run(({ field }) => {
          document.body.append(field);
          field.after(Object.assign(document.createElement('label'), { htmlFor: 'f', textContent: 'Pages' }));
        });
        await eventually(() => browser().isNamed(box, 'Pages')).toBe(true);
      });

      it('follows a label that changes', async () => {
        await show(label('Pages') + field('id="f"'));
        await run(({ find }) => (find('label').textContent = 'Seiten'));
        // WebKit falls back on the element's copy of the name, which is renewed on focus.
        if (name === 'WebKit') await focus();
        await eventually(() => browser().isNamed(box, 'Seiten')).toBe(true);
        expect(await browser().isNamed(box, 'Pages')).toBe(false);
      });

      it('is described by what aria-describedby names', async () => {
        const hints = () =>
          browser().evaluate(
            `${box}.ariaDescribedByElements.map(({ id }) => id).join().replace(/,?status/, '')`,
          );
        await show(`${field('aria-describedby="a b"')}<p id="a">One</p><p id="b">Two</p>`);
        expect(await hints()).toBe('a,b');
        await run(({ field }) => field.setAttribute('aria-describedby', 'b'));
        expect(await hints()).toBe('b');
      });
    });

    describe('after a reload', () => {
      const data = () => run(({ field, data }) => `${field.value} ${data()}`);

      it.each(['before', 'after'] as const)(
        "has the server's new value if untouched (script %s)",
        async (script) => {
          await show(inForm('value="1"'), script);
          await reload(inForm('value="2"'), script);
          expect(await data()).toBe('2 p=2');
        },
      );

      it('has the new value if the old one was reset', async () => {
        await show(inForm('value="1"'));
        await focus();
        await type('3');
        await run(({ form }) => form.reset());
        await reload(inForm('value="2"'));
        expect(await data()).toBe('2 p=2');
      });
    });

    describe('autofocus', () => {
      const focused = () => run(() => document.activeElement!.className);

      it.each(['before', 'after'] as const)('takes the focus with the script %s it', async (script) => {
        await show(inForm('autofocus'), script);
        await eventually(focused).toBe('field');
        await type('4');
        expect(await run(({ data }) => data())).toBe('p=4');
      });

      it('has the focus once a late script has come', async () => {
        await show(inForm('autofocus'), 'never');
        await run(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
        await run(({ load }) => load('/full.js'));
        await eventually(focused).toBe('field');
      });

      it('leaves the focus where the person has put it', async () => {
        await show(inForm('autofocus', '<input class="other">'), 'never');
        await click('.other');
        await run(({ load }) => load('/full.js'));
        expect(await focused()).toBe('other');
      });
    });
  });

  // Browsers differ in when they restore text, so here both stand on one page.
  it.each(['reload', 'back'])('has what was typed after a %s wherever an <input> has', async (way) => {
    const form = (value: string) =>
      `<form>${Object.values(TAGS)
        .map((field) => field(`value="${value}"`))
        .join('')}</form>`;
    await show(form('1'));
    for (const tag of Object.keys(TAGS)) {
      await run(({ find }, wanted) => find(wanted).focus(), tag);
      await press('End', '-', '3');
    }
    if (way === 'reload') await reload(form('2'));
    else await leaveAndReturn();
    const value = await run(({ find }) => find<HTMLInputElement>('input').value);
    expect(way === 'back' ? ['1-3'] : ['1-3', '2']).toContain(value);
    expect(await run(({ host, data }) => [host.value, data()])).toEqual([value, `p=${value}&p=${value}`]);
  });
}
