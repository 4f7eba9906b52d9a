export { es as default } from '@pages/parser/locales';
