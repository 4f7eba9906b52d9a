export { it as default } from '@pages/parser/locales';
