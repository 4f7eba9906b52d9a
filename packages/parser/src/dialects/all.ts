import type { Dialect } from '../settings/dialect.js';
import { basic } from './basic.js';
import { chromium } from './chromium.js';
import { cups } from './cups.js';
import { ghostscript } from './ghostscript.js';
import { mutool } from './mutool.js';
import { pdfcpu } from './pdfcpu.js';
import { pdftk } from './pdftk.js';
import { qpdf } from './qpdf.js';

/** Every dialect, for a menu or a flag. Later releases may add more. Importing it bundles them all. */
export const dialects: readonly Dialect[] = [basic, qpdf, pdftk, mutool, ghostscript, chromium, cups, pdfcpu];
