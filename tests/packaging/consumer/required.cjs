module.exports = {
  ...require('@pages/core'),
  ...require('@pages/bitset'),
  ...require('@pages/measure'),
  ...require('@pages/parser'),
  ...require('@pages/parser/dialects'),
};
