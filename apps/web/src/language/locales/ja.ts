export { ja as default } from '@pages/parser/locales';
