export * from '@pages/core';
export * from '@pages/bitset';
export * from '@pages/measure';
export * from '@pages/parser';
export * from '@pages/parser/dialects';
