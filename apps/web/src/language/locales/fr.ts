export { fr as default } from '@pages/parser/locales';
