// Removes the copies that prepack.js made, so that nobody edits one in place of the manual.

import { rmSync } from 'node:fs';

rmSync('docs', { recursive: true });
