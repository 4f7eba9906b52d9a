// Requests of a known meaning, put together from clauses. The wordings are model-written.

import fc from 'fast-check';
import { span } from '../../../tests/helpers.js';

export const PAGE_COUNT = 30;

/** Ways to say each clause, with `|` between them. A and B are pages, N is a count, and X is another clause's pages. */
interface Wordings {
  range: string;
  page: string;
  from: string;
  upTo: string;
  first: string;
  last: string;
  all: string;
  odd: string;
  even: string;
  only: string;
  without: string;
  reversed: string;
  and: string;
  between: string;
}

export const WORDINGS: Record<string, Wordings> = {
  en: {
    range: 'A-B|pages A-B|from A to B|pages A through B|between A and B',
    page: 'A|page A',
    from: 'from page A|A onwards|starting at page A',
    upTo: 'up to page B|until B',
    first: 'the first N pages|first N',
    last: 'the last N pages|last N',
    all: 'all pages|everything',
    odd: 'odd pages|the odd ones',
    even: 'even pages|the evens',
    only: 'only X|X only|just X|but only X',
    without: "except X|but not X|skip X|without X|don't print X|minus X",
    reversed: 'reversed|in reverse order|backwards',
    and: ' and |, ',
    between: ', |. |; | |\n',
  },
  de: {
    range: 'A-B|Seiten A-B|von A bis B|Seite A bis B',
    page: 'A|Seite A',
    from: 'ab Seite A',
    upTo: 'bis Seite B',
    first: 'die ersten N Seiten|die ersten N',
    last: 'die letzten N Seiten',
    all: 'alle Seiten|alles',
    odd: 'ungerade Seiten|die ungeraden',
    even: 'gerade Seiten',
    only: 'nur X|ich brauche nur X',
    without: 'außer X|ohne X|aber nicht X|X weglassen',
    reversed: 'rückwärts|in umgekehrter Reihenfolge',
    and: ' und |, ',
    between: ', |; | |\n',
  },
  es: {
    range: 'A-B|páginas A-B|de la A a la B',
    page: 'la A|página A',
    from: 'desde la página A|de la A en adelante',
    upTo: 'hasta la B',
    first: 'las primeras N páginas|las N primeras',
    last: 'las últimas N',
    all: 'todas las páginas|todo',
    odd: 'las impares|páginas impares',
    even: 'las pares',
    only: 'solo X|X solamente',
    without: 'excepto X|sin X|menos X|pero no X',
    reversed: 'al revés|en orden inverso',
    and: ' y |, ',
    between: ', |. | |\n',
  },
  fr: {
    range: 'A-B|pages A à B|de la page A à la page B',
    page: 'la A|page A',
    from: 'à partir de la page A',
    upTo: "jusqu'à la page B",
    first: 'les N premières pages',
    last: 'les N dernières',
    all: 'toutes les pages|tout',
    odd: 'les pages impaires|les impaires',
    even: 'les pages paires',
    only: 'seulement X|X uniquement',
    without: 'sauf X|sans X|mais pas X|X exclues',
    reversed: "à l'envers|en ordre inverse",
    and: ' et |, ',
    between: ', |. | |\n',
  },
  it: {
    range: 'A-B|pagine A-B|dalla A alla B',
    page: 'la A|pagina A',
    from: 'da pagina A in poi|a partire dalla A',
    upTo: 'fino a pagina B',
    first: 'le prime N pagine',
    last: 'le ultime N',
    all: 'tutte le pagine|tutto',
    odd: 'le dispari|pagine dispari',
    even: 'le pari',
    only: 'solo X|X soltanto',
    without: 'tranne X|senza X|ma non X',
    reversed: 'al contrario|in ordine inverso',
    and: ' e |, ',
    between: ', |. | |\n',
  },
  pt: {
    range: 'A-B|páginas A a B|da A até a B',
    page: 'página A',
    from: 'a partir da página A|da A em diante',
    upTo: 'até a página B',
    first: 'as N primeiras páginas',
    last: 'as últimas N',
    all: 'todas as páginas|tudo',
    odd: 'as ímpares|páginas ímpares',
    even: 'as pares',
    only: 'só X|X apenas',
    without: 'exceto X|sem X|menos X|mas não X',
    reversed: 'ao contrário|em ordem inversa',
    and: ' e |, ',
    between: ', |. | |\n',
  },
  ru: {
    range: 'A-B|страницы A-B|с A по B',
    page: 'A|страница A',
    from: 'начиная с A|с A страницы',
    upTo: 'до B страницы',
    first: 'первые N страниц',
    last: 'последние N',
    all: 'все страницы|всё',
    odd: 'нечётные страницы|нечётные',
    even: 'чётные',
    only: 'только X|нужны X',
    without: 'кроме X|без X|не печатать X',
    reversed: 'в обратном порядке',
    and: ' и |, ',
    between: ', |. | |\n',
  },
  ja: {
    range: 'A〜B|A〜Bページ|AページからBページまで',
    page: 'Aページ|Aページ目',
    from: 'Aページ以降|Aページから',
    upTo: 'Bページまで',
    first: '最初のNページ',
    last: '最後のNページ',
    all: '全ページ|すべて',
    odd: '奇数ページ|奇数',
    even: '偶数ページ',
    only: 'Xのみ|Xだけ|ただしXのみ',
    without: 'Xを除く|Xは不要|X以外|ただしXは除く',
    reversed: '逆順|逆順で',
    and: 'と|、',
    between: '、|。| |\n',
  },
  zh: {
    range: 'A-B页|第A到B页|从第A页到第B页',
    page: '第A页',
    from: '从第A页开始|第A页起',
    upTo: '到第B页为止',
    first: '前N页',
    last: '最后N页',
    all: '所有页面|全部',
    odd: '奇数页',
    even: '偶数页',
    only: '只要X|只打印X',
    without: '除了X|不要X|X除外|跳过X',
    reversed: '倒序',
    and: '和|、',
    between: '，|。| |\n',
  },
};

interface Clause {
  text: string;
  pages: number[];
}

/** A text, each sequence of pages that its writer could mean, and the pages that it removes by name. */
export function requests(wordings: Wordings) {
  const say = (key: keyof Wordings, values: Record<string, string | number> = {}) =>
    fc
      .constantFrom(...wordings[key].split('|'))
      .map((text) => text.replace(/[ABNX]/g, (name) => `${values[name]!}`));
  const clause = (key: keyof Wordings, pages: number[], values = {}): fc.Arbitrary<Clause> =>
    say(key, values).map((text) => ({ text, pages }));
  const range = (A: number, B: number) => clause('range', span(A, B), { A, B });
  const listOf = (one: fc.Arbitrary<Clause>, other: fc.Arbitrary<Clause>) =>
    fc
      .tuple(one, say('and'), other)
      .map(([a, and, b]) => ({ text: a.text + and + b.text, pages: [...a.pages, ...b.pages] }));
  const wrap = (key: 'only' | 'without') => (inner: Clause) => clause(key, inner.pages, { X: inner.text });
  const every = span(1, PAGE_COUNT);
  const parity = fc.oneof(
    clause(
      'odd',
      every.filter((page) => page % 2 === 1),
    ),
    clause(
      'even',
      every.filter((page) => page % 2 === 0),
    ),
  );

  const base = fc
    .tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 14, max: 22 }))
    .chain(([A, B]) =>
      fc.oneof(
        range(A, B),
        listOf(range(A, 12), range(B, B + 6)),
        clause('from', span(A, PAGE_COUNT), { A }),
        clause('upTo', span(1, B), { B }),
        clause('first', span(1, B), { N: B }),
        clause('all', every),
      ),
    );
  // They lie inside every base.
  const page = (A: number) => clause('page', [A], { A });
  const removed = fc.oneof(page(8), range(8, 10), listOf(page(7), page(10)));
  const edge = fc.constantFrom('first', 'last').chain((side) =>
    say(side, { N: 2 })
      .chain((X) => say('without', { X }))
      .map((text) => ({ text, side })),
  );

  return fc
    .record(
      {
        base: fc.oneof({ arbitrary: base, weight: 3 }, base.chain(wrap('only'))),
        between: fc.array(say('between'), { minLength: 3, maxLength: 3 }),
        filter: fc.oneof(parity.chain(wrap('only')), parity),
        removal: fc.oneof(removed.chain(wrap('without')), parity.chain(wrap('without')), edge),
        reversal: clause('reversed', []),
      },
      { requiredKeys: ['base', 'between'] },
    )
    .filter(
      ({ filter, removal }) => !filter || !removal || !('pages' in removal) || removal.pages.length < 10,
    )
    .chain(({ base: named, between, filter, removal, reversal }) => {
      const texts = [named, filter, removal, reversal].flatMap((one) => (one ? [one.text] : []));
      const thin = (pages: number[]) => pages.filter((one) => filter?.pages.includes(one) ?? true);
      const remove = (pages: number[]) => {
        if (!removal) return pages;
        if ('pages' in removal) return pages.filter((one) => !removal.pages.includes(one));
        return removal.side === 'first' ? pages.slice(2) : pages.slice(0, -2);
      };
      // The first two may be counted before the filter or after it, and `the first 20 odd pages` may count odd ones.
      const counted =
        named.pages[0] === 1 && filter ? [remove(filter.pages.slice(0, named.pages.length))] : [];
      const meanings = [remove(thin(named.pages)), thin(remove(named.pages)), ...counted];
      return fc.shuffledSubarray(texts, { minLength: texts.length }).map((order) => ({
        text: order
          .map((text, i) => {
            // With only a space between them, any reader would join a removal to the next clause, and its range to the last.
            const isJoined = order[i - 1] === removal?.text || (text === removal?.text && text.includes('8'));
            const joint = between[i - 1] === ' ' && isJoined ? ', ' : between[i - 1];
            return (joint ?? '') + text;
          })
          .join(''),
        removed: removal && 'pages' in removal ? removal.pages : [],
        meanings: meanings.map((pages) => String(reversal ? pages.toReversed() : pages)),
      }));
    });
}
