export { SAMPLE_LABELS, samplePdf } from './book.js';
export { numberedPdf } from './numbered.js';
export { type Scan, scanPdf } from './scan.js';
