/** Names for the pieces that many patterns have. */
export const SHORTHANDS = {
  /** `page`, `pp.` */
  pageWord: 'page | pages',
  /** `3`, `three`, `3rd` */
  numeral: 'number | ordinal',
  /** `odd` */
  parity: 'odd | even',
  /** `first` */
  edge: 'first | last',
  /** `last pages`, but not `last pp.` */
  pluralEdge: '!ordinal edge !tight !abbreviation pages',
  /** `premières`, `前` */
  few: 'firstFew | lastFew',
  /** A filler that is a token since it has another part too, such as `on`. */
  idle: '!except filler',

  /** What may stand before a page: `pages:`, `on`. */
  lead: '(pageWord | (<(pageWord | nth) | worded) colon | idle | nth &(label | hash))*',
  /** The word for "page" that closes `3 pages`, unless it opens the next item, as in `1 page 3`. */
  tail: '(tight pageWord | !asked (&prose pageWord !(!filled (number | hash | label)) | !prose pageWord !opensItem))?',
  /** The same after a word, where only a `p.` may open the next item: `last page 3`, but `last p. 3`. */
  wordTail: '(!asked (&prose | !abbreviation) pageWord | tail)',
  /** What a page can start with: `3`, `3rd`, `ii`, `r2`, `#3`, `last`, `penultimate`, `第3` */
  opensPage: 'numeral | label | r | hash | edge | end | start | nth | nthLast | countBack',
  /** The same for an item: also `odd`, `all`, `-3` */
  opensItem: 'opensPage | parity | all | dash',

  /** `3 to 5`, `3 until 5`, `5 down to 3`, `3から5` */
  rangeWord: 'to | upTo | downTo | &prose toOrOn',
  /** `3-5`, `3:5`, `3~5` */
  rangeSign: '!worded (dash | colon | !prose toOrOn)',
  /** `...`, `etc.` */
  dots: 'ellipsis | andSoOn',
  /** A line break inside a range. `3から` needs no other end, so the next line must close the range with `まで`. */
  wrap: '!<toOrOn line | line &(lead Page tail upToThis)',
  /** All that stands between the ends of a range: `-`, `to page`, `, ...,`. */
  mark: '(rangeWord wrap* (<prose upTo)? colon? | rangeSign | (comma dots | andSoOn) comma? upTo? | !worded ellipsis upTo?) lead',
  /** Between `odd` or `all` and a range, shows that the two are one item: `odd pages 1-9`, `odd in 1-9`. */
  linked: '<prose | &prose | worded | <pageWord &(colon | number | hash | r | label | upTo)',
  /** `from 3`, `von 3`, `between 3`, `after 3` */
  opener: 'from | rangeFrom | between | after',

  /** `1, 3`, a line break, `1 and 3` */
  separator: 'comma | line | and',
  /** Whatever may stand between two items: `, and then page`. */
  joint: '(separator | then | dot | plus)* lead',
  /** `except 3`, `not 3` */
  removal: 'except | not',
  /** `1-4. Page 9`, but not the dot of `2.5` or `1. 10-12`. */
  fullStop: 'worded dot !tight | dot (!number | worded)',
  /** What can follow an item: `,`, `then`, `except`, `!`, the end. */
  stop: '(!to idle)* (separator | then | removal | exceptThis | bang | fullStop | plus | eof)',
  /** Where an item with a mistake in it starts: before the `x` of `1, x-5`. */
  atStart: '<(bof | separator | then | removal | bang)',
  /** Each token of that item: `x`, `-`, `5`. */
  inItem: '!(separator | then | eof | !tight removal) any',

  // For the words round a spec.
  /** An unknown word, such as `invoice`. But `x2` and the `ish` of `10ish` are about numbers. */
  strange: '!(<number tight word) !(withDigit | lone) unknown | !nth note',
  /** `Hi, 3`, `Hi! 3`, `Hi: 3`, `Hi - 3` */
  pause: 'comma | dot | line | bang !tight | bang &eof | colon | !tight dash !tight',
  /** A pause that is more than commas: `Hi. 3`, `Hi, - 3` */
  longPause: 'comma* !comma pause+',
  /** Known words among unknown ones: the `to` of `need to sign` */
  glue: 'to | upTo | from | rangeFrom | of | and | pause | dash | idle',
  /** Words that end in one that is unknown: `Hi team`, `need to sign`. */
  talk: '(glue* strange)+',
  /** The number of a note or a figure: `4`, `10-20`, `3a`, `2.1`. */
  numbering: 'dot? (nth | hash)? number (tight (dot tight number | word))? (dash number)?',
  /** What a reference is made of: `Author, 2011,`. `op. cit.` is a word for "page" only before one. */
  cited: 'glue | strange | part | nth | hash | slash | numeral | abbreviation &comma',
  /** Unknown words up to the end of the text: `in colour` */
  lastWords: 'idle* strange (glue | strange)* &eof',
};
