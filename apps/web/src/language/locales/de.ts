export { de as default } from '@pages/parser/locales';
