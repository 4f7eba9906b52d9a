export { ru as default } from '@pages/parser/locales';
