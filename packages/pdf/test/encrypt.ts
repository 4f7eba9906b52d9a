// Encrypts the parts of a test document, for layouts that no tool at hand writes.
import { createCipheriv, createHash } from 'node:crypto';
import { build, bytesOf, latin1, type Parts } from './build.js';

const hash = (algorithm: string, ...parts: Uint8Array[]) =>
  createHash(algorithm).update(Buffer.concat(parts)).digest();
const hex = (...parts: Buffer[]) => `<${Buffer.concat(parts).toString('hex')}>`;

const ID = Buffer.from('0123456789abcdef');
const FILE_KEY = Buffer.alloc(32, 7);
const PADDING = Buffer.from('28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a', 'hex');

/** The document, with `settings` as its encryption dictionary. */
export function withSettings(parts: Parts, settings: string) {
  const entries = `/Encrypt<</Filter/Standard/P -4${settings}>>/ID[${hex(ID)}${hex(ID)}]`;
  return bytesOf(latin1(build(parts)).replace('trailer\n<<', `trailer\n<<${entries}`));
}

/** Revision 5, with one crypt filter, `/StdCF`. */
export function aes256Settings(user: string, owner: string) {
  const entries = (password: string, salt: Buffer, extra: Buffer) => {
    const digest = (part: Buffer) => hash('sha256', Buffer.from(password), part, extra);
    const cipher = createCipheriv('aes-256-cbc', digest(salt.subarray(8)), Buffer.alloc(16));
    return [Buffer.concat([digest(salt.subarray(0, 8)), salt]), cipher.update(FILE_KEY)] as const;
  };
  const [U, UE] = entries(user, ID, Buffer.alloc(0));
  const [O, OE] = entries(owner, ID, U);
  return `/V 5/R 5/U${hex(U)}/UE${hex(UE)}/O${hex(O)}/OE${hex(OE)}/Perms${hex(ID)}/CF<</StdCF<</CFM/AESV3>>>>`;
}

export function aes256(text: string) {
  const cipher = createCipheriv('aes-256-cbc', FILE_KEY, ID);
  return latin1(Buffer.concat([ID, cipher.update(bytesOf(text)), cipher.final()]));
}

function rc4(key: Uint8Array, data: Uint8Array) {
  const state = Array.from({ length: 256 }, (_, i) => i);
  let j = 0;
  const mix = (i: number, added: number) => {
    j = (j + state[i]! + added) % 256;
    [state[i], state[j]] = [state[j]!, state[i]!];
    return state[(state[i] + state[j]!) % 256]!;
  };
  for (let i = 0; i < 256; i++) mix(i, key[i % key.length]!);
  j = 0;
  return Buffer.from(data.map((byte, i) => byte ^ mix((i + 1) % 256, 0)));
}

/** Revision 4 with RC4 and a key of `length` bytes. */
export function rc4Security(user: string, owner: string, length: number) {
  const padded = (password: string) => Buffer.concat([bytesOf(password), PADDING], 32);
  const stretched = (seed: Buffer, fed: number) => {
    let digest = hash('md5', seed);
    for (let i = 0; i < 50; i++) digest = hash('md5', digest.subarray(0, fed));
    return digest.subarray(0, length);
  };
  const rounds = (key: Buffer, data: Buffer) => {
    for (let i = 0; i < 20; i++)
      data = rc4(
        key.map((byte) => byte ^ i),
        data,
      );
    return data;
  };
  const O = rounds(stretched(padded(owner), 16), padded(user));
  const key = stretched(Buffer.concat([padded(user), O, Buffer.from('fcffffff', 'hex'), ID]), length);
  const U = rounds(key, hash('md5', PADDING, ID));
  return {
    settings: `/V 4/R 4/Length ${8 * length}/O${hex(O)}/U${hex(U, ID)}/CF<</StdCF<</CFM/V2>>>>/StmF/StdCF`,
    encrypt: (text: string, number: number) =>
      latin1(rc4(hash('md5', Buffer.concat([key], 16), Buffer.of(number, 0, 0, 0, 0)), bytesOf(text))),
  };
}
