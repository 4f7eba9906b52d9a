export { PageBitset } from './page-bitset.js';
