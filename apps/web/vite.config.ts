import { defineConfig } from 'vite';
import { viteStaticCopy } from 'vite-plugin-static-copy';

export default defineConfig({
  base: './',
  worker: { format: 'es' },
  // The one large chunk is pdf.js, which loads once there is a page to draw.
  build: { chunkSizeWarningLimit: 700 },
  // Found late, these would make the dev server reload the page just as a PDF is opened.
  optimizeDeps: {
    include: [
      'comlink',
      'pdfjs-dist/legacy/build/pdf.mjs',
      'pdfjs-dist/legacy/build/pdf.worker.min.mjs',
      '@pages/pdf > @noble/ciphers/aes',
      '@pages/pdf > @noble/hashes/legacy',
      '@pages/pdf > @noble/hashes/sha2',
      '@pages/pdf > @noble/hashes/utils',
      '@pages/pdf > fflate/browser',
    ],
  },
  plugins: [
    // What pdf.js fetches for some files: character maps, the standard fonts, and the decoders for scans.
    viteStaticCopy({
      targets: ['cmaps', 'standard_fonts', 'wasm', 'iccs'].map((folder) => ({
        src: `node_modules/pdfjs-dist/${folder}`,
        dest: 'pdfjs',
      })),
    }),
  ],
});
