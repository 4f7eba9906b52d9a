import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tests/command.js';
import { LOCKED, onTerminal, withBook } from './workspace.js';

it('says that it waits for a spec', async () => {
  const { status, screen } = await onTerminal('list --spec-file -', scratch(), ['Ctrl+D', '7-8\n\x04']);
  expect(status).toBe(0);
  expect(screen).toMatch(/^Waiting for text .*\n7-8\n7\n8\n$/);
});

it.each([
  ['info -', /^error: .* that is a terminal.*\n$/],
  ['extract book.pdf 1 -o -', /^error: -o - would print a PDF on the terminal.*\n$/],
])('neither reads a PDF from a terminal nor prints one: %s', async (args, message) => {
  const { status, screen } = await onTerminal(args, withBook().cwd);
  expect(status).toBe(2);
  expect(screen).toMatch(message);
});

describe('a locked PDF', () => {
  const QUESTION = `Password for ${LOCKED}: `;
  const AGAIN = 'Wrong password. Try again: ';
  const info = (...replies: [string, string][]) => onTerminal('info "$LOCKED"', scratch(), ...replies);

  it('asks for the password, unseen, and again after a wrong one', async () => {
    const { status, screen } = await info([QUESTION, 'secret\r'], [AGAIN, 'px\x7fw\r']);
    expect(status).toBe(0);
    expect(screen.split('\n').slice(0, 3)).toEqual([QUESTION, AGAIN, '6 pages']);
  });

  it('gives up after three', async () => {
    const { status, screen } = await info([QUESTION, 'a\r'], [AGAIN, 'b\r'], [AGAIN, 'c\r']);
    expect(status).toBe(2);
    expect(screen).toMatch(/\nerror: .*password.*\n$/);
  });

  it.each([
    ['Ctrl+D', '\x04', 2],
    ['an empty line', '\r', 2],
    ['Ctrl+C', 'p\x03', 130],
  ])('stops at %s', async (_, keys, status) => {
    expect((await info([QUESTION, keys])).status).toBe(status);
  });

  it.each(['--json', '--password no', '</dev/null'])('does not stall a script that has %s', async (sign) => {
    const { status, screen } = await onTerminal(`info "$LOCKED" ${sign}`, scratch());
    expect(status).toBe(2);
    expect(screen).toMatch(/^error: /);
  });
});
