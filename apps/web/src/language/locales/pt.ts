export { pt as default } from '@pages/parser/locales';
