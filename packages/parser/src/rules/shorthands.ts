/** Names for the pieces that many patterns have. */
export const SHORTHANDS = {
  pageWord: 'page | pages',
  numeral: 'number | ordinal',
  parity: 'odd | even',
  edge: 'first | last',
  pluralEdge: '!ordinal edge !tight !abbreviation pages',
  few: 'firstFew | lastFew',
  /** A filler that is a token since it has another part too, such as `on`. */
  idle: '!except filler',

  /** What may stand before a page: `pages:`, `on`. */
  lead: '(pageWord | (<(pageWord | nth) | worded) colon | idle | nth &(label | hash))*',
  /** The word for "page" that closes `3 pages`, unless it opens the next item, as in `1 page 3`. */
  tail: '(tight pageWord | !asked (&prose pageWord !(!filled (number | hash | label)) | !prose pageWord !opensItem))?',
  /** The same after a word, where only a `p.` may open the next item: `last page 3`, but `last p. 3`. */
  wordTail: '(!asked (&prose | !abbreviation) pageWord | tail)',
  opensPage: 'numeral | label | r | hash | edge | end | start | nth | nthLast | countBack',
  opensItem: 'opensPage | parity | all | dash',

  rangeWord: 'to | upTo | downTo | &prose toOrOn',
  rangeSign: '!worded (dash | colon | !prose toOrOn)',
  dots: 'ellipsis | andSoOn',
  /** A line break inside a range. `3から` needs no other end, so the next line must close the range with `まで`. */
  wrap: '!<toOrOn line | line &(lead Page tail upToThis)',
  /** All that stands between the ends of a range. */
  mark: '(rangeWord wrap* (<prose upTo)? colon? | rangeSign | (comma dots | andSoOn) comma? upTo? | !worded ellipsis upTo?) lead',
  /** Between `odd` or `all` and a range, shows that the two are one item. */
  linked: '<prose | &prose | worded | <pageWord &(colon | number | hash | r | label | upTo)',
  opener: 'from | rangeFrom | between | after',

  separator: 'comma | line | and',
  /** Whatever may stand between two items. */
  joint: '(separator | then | dot | plus)* lead',
  removal: 'except | not',
  /** Not the dot of `2.5` or `1. 10-12`. */
  fullStop: 'worded dot !tight | dot (!number | worded)',
  /** What can follow an item. */
  stop: '(!to idle)* (separator | then | removal | exceptThis | bang | fullStop | plus | eof)',
  /** Where an item with a mistake in it starts, and each further token of it. */
  atStart: '<(bof | separator | then | removal | bang)',
  inItem: '!(separator | then | eof | !tight removal) any',

  // For the words round a spec.
  /** `x2` and the `ish` of `10ish` are about numbers. */
  strange: '!(<number tight word) !(withDigit | lone) unknown | !nth note',
  pause: 'comma | dot | line | bang !tight | bang &eof | colon | !tight dash !tight',
  longPause: 'comma* !comma pause+',
  glue: 'to | upTo | from | rangeFrom | of | and | pause | dash | idle',
  /** Words that end in one that is unknown. */
  talk: '(glue* strange)+',
  /** The number of a note or a figure: `4`, `10-20`, `3a`, `2.1`. */
  numbering: 'dot? (nth | hash)? number (tight (dot tight number | word))? (dash number)?',
  /** What a reference is made of. `op. cit.` is a word for "page" only before one. */
  cited: 'glue | strange | part | nth | hash | slash | numeral | abbreviation &comma',
  lastWords: 'idle* strange (glue | strange)* &eof',
};
