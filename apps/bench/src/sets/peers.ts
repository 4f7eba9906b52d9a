// The two roaring packages. The native one is compiled on first use, so that installing the project needs no compiler.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { RoaringBitmap32 } from 'roaring-wasm';
import type { Contender } from './contender.js';
import { roaring } from './roaring.js';

export const NATIVE = 'roaring';

const require = createRequire(import.meta.url);

function loadNative(): typeof RoaringBitmap32 | undefined {
  try {
    return (require('roaring') as typeof import('roaring-wasm')).RoaringBitmap32;
  } catch {
    return undefined;
  }
}

/** Says so on standard error if that fails. The benchmark then goes on without it. */
export function compileNative(): void {
  if (loadNative()) return;
  console.error('Compiling the native roaring package, once…');
  const script = join(dirname(require.resolve('roaring')), 'node-pre-gyp.js');
  // Most installations of Node have its headers, which saves downloading them.
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, 'include/node/node.h')) ? [`--nodedir=${prefix}`] : [];
  const { status, stderr } = spawnSync(process.execPath, [script, 'rebuild', ...headers], {
    encoding: 'utf8',
  });
  if (status === 0) return;
  console.error(`${stderr.trimEnd()}\n\nThat needs Python, make and a C++ compiler. Its column stays empty.`);
}

export const wasm = roaring('roaring-wasm', RoaringBitmap32, 'dispose');

/** It gets a second instance of the module, since shared loops would be slower for both packages. */
export async function nativePeer(): Promise<Contender<RoaringBitmap32> | undefined> {
  const Bitmap = loadNative();
  const module = (await import(`./roaring.js?${NATIVE}`)) as typeof import('./roaring.js');
  return Bitmap && module.roaring(NATIVE, Bitmap, 'clear');
}
