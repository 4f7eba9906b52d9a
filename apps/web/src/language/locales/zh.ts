export { zh as default } from '@pages/parser/locales';
