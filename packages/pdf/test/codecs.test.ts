import { createCipheriv } from 'node:crypto';
import { constants, deflateRawSync, deflateSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { decodeAscii85, decodeHex } from '../src/codecs/ascii.js';
import { decryptAes, rc4 } from '../src/codecs/ciphers.js';
import { inflate } from '../src/codecs/flate.js';
import { decodeLzw } from '../src/codecs/lzw.js';
import { decodeRunLength } from '../src/codecs/run-length.js';
import { bytesOf, latin1 } from './build.js';

const TOO_LARGE = expect.objectContaining({ code: 'too-large' }) as Error;

afterEach(() => vi.restoreAllMocks());

describe.each(['with', 'without'])("Flate %s Node's zlib", (host) => {
  beforeEach(() => {
    if (host === 'without') vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  });
  const text = Array.from({ length: 30_000 }, (_, i) => (i * i) % 9973).join();
  const sound = latin1(deflateSync(text));
  const flushed = latin1(deflateSync(text, { finishFlush: constants.Z_SYNC_FLUSH }));

  test.each([
    ['a wrong checksum', `${sound.slice(0, -4)}oops`],
    ['no checksum', sound.slice(0, -4)],
    ['a megabyte of junk after it', sound + 'junk'.repeat(250_000)],
    ['no last block', flushed],
    ['an empty block whose length is not confirmed', `${flushed}\x01\0\0\0\0`],
  ])('reads a stream with %s', (_, data) => {
    expect(latin1(inflate(bytesOf(data), text.length)) === text).toBe(true);
  });

  test.each([
    ['half of a stream', sound.slice(0, sound.length / 2)],
    ['a header alone', sound.slice(0, 2)],
    ['plain text', text],
  ])('fails on %s', (_, data) => {
    expect(() => inflate(bytesOf(data), 1e6)).toThrow();
  });

  test('takes zeros for a copy from before the start', () => {
    const blocks = deflateRawSync('unseen text', { dictionary: Buffer.from('the unseen ') });
    expect(latin1(inflate(bytesOf(sound.slice(0, 2) + latin1(blocks)), 99))).toBe('\0\0\0\0\0\0\0text');
  });

  test('reads what there is of a stream that is stored and cut short', () => {
    const plain = inflate(deflateSync(text, { level: 0 }).subarray(0, -10), text.length);
    expect(latin1(plain) === text.slice(0, -6).padEnd(text.length, '\0')).toBe(true);
  });

  test('stops at the limit', () => {
    expect(() => inflate(bytesOf(sound), text.length - 1)).toThrow(TOO_LARGE);
  });
});

const lzw = (data: Uint8Array, maxLength: number) => decodeLzw(data, maxLength, 1);

test.each([
  // The example in the PDF standard.
  [lzw, '\x80\x0b\x60\x50\x22\x0c\x0c\x85\x01', '-----A---B'],
  [lzw, '\x80\x0b\x60\x50\x22\x0c\x0c\x85', '-----A---B'],
  [decodeAscii85, '9jqo^\nz F*2M7/c~>junk', 'Man \0\0\0\0sure.'],
  [decodeAscii85, '<~9jqo', 'Man'],
  [decodeHex, '4d 61\n6E7>41', 'Manp'],
  [decodeRunLength, '\x02Man\xfe!\x80\x00x', 'Man!!!'],
  [decodeRunLength, '\x09Man', 'Man'],
])('decodes case %#, and not past the limit', (decode, data, plain) => {
  expect(latin1(decode(bytesOf(data), plain.length))).toBe(plain);
  expect(() => decode(bytesOf(data), plain.length - 1)).toThrow(TOO_LARGE);
});

test.each([
  [lzw, '\x80\x7f\xff'],
  [decodeAscii85, '9j{qo'],
])('fails on the corrupt case %#', (decode, data) => {
  expect(() => decode(bytesOf(data), 100)).toThrow(/damaged/);
});

test('RC4 gives the key stream of RFC 6229', () => {
  expect(Buffer.from(rc4(Uint8Array.of(1, 2, 3, 4, 5), new Uint8Array(8))).toString('hex')).toBe(
    'b2396305f03dc027',
  );
});

test('AES takes bad padding as data, and drops an unfinished block', () => {
  const key = Buffer.alloc(16, 1);
  const decrypted = (block: string, after = '') => {
    const sealed = createCipheriv('aes-128-cbc', key, key).update(bytesOf(block));
    return latin1(decryptAes(key, Buffer.concat([key, sealed, bytesOf(after)])));
  };
  expect(decrypted('fourteen bytes\x02\x02', '\r\n')).toBe('fourteen bytes');
  expect(decrypted('fourteen bytes\x01\x02')).toBe('fourteen bytes\x01\x02');
  expect([decrypted(''), decryptAes(key, key.subarray(3)).length]).toEqual(['', 0]);
});
