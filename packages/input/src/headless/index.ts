export { createPagesField, type PagesField, type PagesFieldConfig, type PagesFieldState } from './field.js';
