// pdf.js ships its worker as an .mjs file, which some servers send with a type that browsers refuse to run. Bundled
// from here, it is a .js file like the rest.
import 'pdfjs-dist/legacy/build/pdf.worker.min.mjs';
