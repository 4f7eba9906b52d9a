// Vitest would take vite.config.ts, which builds the app.
export { default } from '../../vitest.config.js';
