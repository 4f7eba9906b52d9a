import { expect, it } from 'vitest';
import { parsePages, renderDiagnostics } from '../src/index.js';

const render = (text: string, color = false) =>
  renderDiagnostics(text, parsePages(text, { pageCount: 10 }).diagnostics, { color });

it('shows the message, the line, carets and the repaired line', () => {
  expect(render('1\r\n2\n1-3, 8-15\n4').split('\n')).toEqual([
    'error[past-end]: "15" is out of range: the last page is 10. Did you mean "8-10"?',
    ' 3 | 1-3, 8-15',
    '   |        ^^',
    '   = try: 1-3, 8-10',
  ]);
});

it('allows for wide characters and escapes', () => {
  expect(render('１，\t１２').split('\n').slice(1)).toEqual([' 1 | １，\\t１２', '   |       ^^^^']);
  expect(render('\x1b[2J')).toContain(' 1 | \\u001b[2J\n   | ^^^^^^^^^');
});

it('shows only a window of a long line', () => {
  const [, line, carets] = render(`${'1,'.repeat(5000)}x${',1'.repeat(5000)}`).split('\n');
  expect(line).toMatch(/^ 1 \| ….{30}x.{30}…$/);
  expect(carets!.indexOf('^')).toBe(line!.indexOf('x'));
  expect(render('9'.repeat(10_000)).length).toBeLessThan(300);
});

it('uses colour only when asked', () => {
  expect(render('x')).not.toContain('\x1b');
  expect(render('x', true)).toContain('\x1b[1;31m^');
  expect(render('1')).toBe('');
});
