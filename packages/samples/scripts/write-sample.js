// Writes examples/book.pdf, the sample that the docs use.

import { writeFileSync } from 'node:fs';
import { samplePdf } from '../dist/index.js';

writeFileSync(new URL('../../../examples/book.pdf', import.meta.url), samplePdf());
