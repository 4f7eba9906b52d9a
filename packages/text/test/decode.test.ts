import { expect, it } from 'vitest';
import { decodeText, NotText } from '../src/index.js';

const bytesOf = (text: string) => Buffer.from(text, 'latin1');
const marked = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

it.each([
  ['1–3', Buffer.from('1–3'), undefined],
  ['1–3', Buffer.from('\ufeff1–3'), undefined],
  ['1–3', marked('1–3'), undefined],
  ['1–3', marked('1–3').swap16(), undefined],
  ['1–3', Buffer.from('1–3', 'utf16le'), 'utf-16le'],
  ['1–3', bytesOf('1\x963'), 'windows-1252'],
  ['1–3', bytesOf('1\x963'), 'Latin1'],
  ['1–3', marked('1–3'), 'windows-1252'],
  ['все', bytesOf('\xe2\xf1\xe5'), 'cp1251'],
  ['奇数', bytesOf('\x8a\xef\x90\x94'), 'shift_jis'],
  ['奇数', bytesOf('\xc6\xe6\xca\xfd'), 'gb18030'],
  ['b\ufffdquer', Buffer.from('b\ufffdquer'), undefined],
  ['', bytesOf(''), undefined],
])('reads %j from %j as %s', (text, bytes, encoding) => {
  expect(decodeText(bytes, 'f', encoding)).toBe(text);
});

it.each([
  ['Windows-1252', bytesOf('1\x963, 5'), undefined, 'UTF-8'],
  ['UTF-16 without a mark', Buffer.from('1-3', 'utf16le'), undefined, 'UTF-8'],
  ['UTF-16 that is cut short', marked('1-3').subarray(0, -1), undefined, 'UTF-16LE'],
  ['UTF-32', bytesOf('\xff\xfe\0\x001\0\0\0'), undefined, 'UTF-16LE'],
  ['half a character', bytesOf('1\x8a'), 'sjis', 'SHIFT_JIS'],
  ['a spreadsheet', bytesOf('PK\x03\x04\x14\0'), 'latin1', 'WINDOWS-1252'],
])('refuses %s', (_, bytes, encoding, tried) => {
  expect(() => decodeText(bytes, 'f', encoding)).toThrow(NotText);
  expect(() => decodeText(bytes, 'f', encoding)).toThrow(`f is not ${tried} text`);
});

it('names the line of a NUL', () => {
  expect(() => decodeText(bytesOf('1\r\n2\r3\0'), 'f')).toThrow('line 3 has a NUL character');
});

it('refuses a label that names no encoding', () => {
  expect(() => decodeText(bytesOf('1'), 'f', 'ansi')).toThrow(RangeError);
});
