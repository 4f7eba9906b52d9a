import { describe, expect, it } from 'vitest';
import { en } from '../src/language/english.js';
import { applyFixes, parsePages, parsePagesOrThrow, parseSpec, resolveSpec } from '../src/index.js';
import { de, es, fr, it as italian, ja, pt, ru, zh, type Locale } from '../src/locales/index.js';
import { outcome } from './support.js';

const LOCALES = [de, es, fr, italian, ja, pt, ru, zh];

/** Each row says one thing: in the notation, and then in the order of `LOCALES`. */
const MEANINGS = `
3 | Seite drei | página tres | page trois | pagina tre | 三ページ | página três | страница три | 第三頁
2-6 | von 2 bis 6 | de la 2 a la 6 | de 2 à 6 | dalla 2 alla 6 | 2から6ページまで | da 2 à 6 | со 2 по 6 | 从第2页到第6页
1, 4 | 1 und 4 | 1 y 4 | 1 et 4 | 1 e 4 | 1と4 | 1 e 4 | 1 и 4 | 1和4
2 | die zweite Seite | la segunda página | la deuxième page | la seconda pagina | 2ページ目 | a segunda página | вторая страница | 第二页
21 | Seite einundzwanzig | veintiuno | vingt et un | ventuno | 二十一 | vinte e um | двадцать один | 二十一
1, last | erste und letzte | primera y ultima | premiere et derniere | prima e ultima | 最初と最後 | primeira e ultima | первая и последняя | 首页和末页
first 3 | die ersten drei | las tres primeras | les trois premières | le prime tre | 最初の3ページ | as três primeiras | первые три | 前三页
last 2 | die 2 letzten Seiten | las últimas 2 | les 2 dernières | le ultime due | 最後の2ページ | as últimas duas | две последние | 最後兩頁
r2 | vorletzte Seite | penúltima | l'avant-dernière | penultima | 最後から2ページ目 | penúltima | предпоследняя | 倒数第二页
25- | ab Seite 25 | de la 25 en adelante | à partir de 25 | da 25 in poi | 25ページ以降 | a partir da 25 | начиная с 25 | 从第25页开始
1-4 | bis Seite 4 | hasta la 4 | jusqu'à la page 4 | fino a pagina 4 | 4ページまで | até a página 4 | до 4 страницы | 到第4页为止
28- | nach Seite 27 | después de la 27 | après la page 27 | dopo pagina 27 | 27ページより後 | depois da 27 | после 27 | 第27页之后
odd | ungerade | impares | pages impaires | dispari | 奇数ページ | ímpares | нечетные | 奇數頁
2-8 even | gerade Seiten von 2 bis 8 | pares del 2 al 8 | pages paires de 2 à 8 | pari da 2 a 8 | 2〜8の偶数 | pares de 2 a 8 | чётные с 2 по 8 | 2到8页的偶数页
!3, !5 | alle ausser 3 und 5 | todas menos 3 y 5 | tout sauf 3 et 5 | tutte tranne 3 e 5 | 3と5以外 | todas exceto 3 e 5 | все, кроме 3 и 5 | 除了3和5以外
1-9, !5 | 1-9 ohne 5 | 1-9 sin la 5 | 1-9 sans la 5 | 1-9 senza la 5 | 1〜9、5を除く | 1-9 sem a 5 | 1-9 без 5 | 1到9页，第5页除外
z-1 | rückwärts | al revés | à l'envers | al contrario | 逆順 | ao contrário | в обратном порядке | 倒序
first 15 | erste Hälfte | primera mitad | première moitié | prima metà | 前半 | primeira metade | первая половина | 前半部分`
  .trim()
  .split('\n')
  .map((row) => row.split(' | '));

describe.each(LOCALES)('$tag', (locale) => {
  const options = { pageCount: 30, locale, ambiguous: 'error' } as const;

  it.each(MEANINGS)('says %s', (notation, ...texts) => {
    const pages = parsePagesOrThrow(notation, { pageCount: 30 }).toArray();
    expect(outcome(texts[LOCALES.indexOf(locale)]!, options)).toEqual(pages);
    expect(outcome(notation, options)).toEqual(pages);
  });

  it('has a message of its own for every code and reason, which quotes what the English one does', () => {
    const params = {
      text: 'TEXT',
      label: 'LABEL',
      fix: 'FIX',
      keep: 'KEEP',
      dialect: 'NAME',
      example: 'EXAMPLE',
    };
    const numbers = {
      page: 11,
      previous: 22,
      pages: '33',
      limit: 44,
      firstPage: 55,
      lastPage: 66,
      count: 77,
    };
    const problems = ({ messages }: Locale) =>
      Object.entries(messages)
        .sort()
        .map(([key, message]) => [key, [message({ ...params, ...numbers } as never)].flat()[0]!] as const);
    const quoted = ([key, text]: readonly [string, string]) => [key, text.match(/[A-Z]{3,}|(\d)\1/g)?.sort()];
    expect(problems(locale).map(quoted)).toEqual(problems(en).map(quoted));
    expect(
      problems(locale).filter(([, text], i) => text === problems(en)[i]![1] && text !== '77 pages'),
    ).toEqual([]);
  });

  it('reads its own fixes', () => {
    for (const [text, meant] of [
      ['-1', 'last'],
      ['1,3,5...9', '1-9 odd'],
      ['12-5', '12-15'],
    ] as const) {
      const fixed = applyFixes(text, parsePages(text, options).diagnostics);
      expect(outcome(fixed, options)).toEqual(outcome(meant, { pageCount: 30 }));
    }
  });
});

it.each([
  [de, '1.-3.', [1, 2, 3]],
  [de, '1., 3. und 5. Seite', [1, 3, 5]],
  [de, 'die sechste Seite', [6]],
  [de, 'die zweite Seite von hinten', [1999]],
  [de, '1-5, Seite 3 weglassen', [1, 2, 4, 5]],
  [de, 'from 3 to 4', [3, 4]],
  [es, 'once', [11]],
  [fr, 'soixante-douze, quatre-vingt-dix-sept', [72, 97]],
  [pt, 'a primeira e a 3 a 4', [1, 3, 4]],
  [ru, 'с. 3', [3]],
  [ja, 'ﾍﾟｰｼﾞ3', [3]],
  [ja, '1と3を印刷、5は不要', [1, 3]],
  [zh, '第一百零五页', [105]],
])('reads in %# of the clashes', (locale, text, pages) => {
  expect(outcome(text, { pageCount: 2000, locale, ambiguous: 'warn' })).toEqual(pages);
});

it.each([
  [de, '3 S.'],
  [de, '1. 10-12'],
  [de, '2. letzte Seite'],
  [de, 'alle 2 Seiten'],
  [de, 'Seite 3 nicht, Seite 5'],
  [es, 'a 4'],
  [es, 'las primeras'],
  [ru, 'с 3'],
  [ru, 'по 2 страницы'],
  [ja, '1〜10のうち3と5'],
  [zh, '三五页'],
])('refuses, without a fix, %# of the traps', (locale, text) => {
  const { ok, diagnostics } = parsePages(text, { pageCount: 2000, locale });
  expect([ok, applyFixes(text, diagnostics)]).toEqual([false, text]);
});

it('offers 1200 for 1.200, and doubts a label that is also a word', () => {
  expect(parsePages('1.200', { locale: de }).diagnostics).toMatchObject([{ fix: { replacement: '1200' } }]);
  expect(parsePages('2 a 4', { labels: ['a', 'b', 'c', 'd'], locale: es }).diagnostics).toMatchObject([
    { code: 'keyword-is-label', fix: { replacement: '-' } },
  ]);
});

it('counts pages in the right plural', () => {
  const counts = ({ messages }: Locale) => [1, 2, 5, 21].map((count) => messages.summary({ count })).join();
  expect(counts(ru)).toBe('1 страница,2 страницы,5 страниц,21 страница');
  expect(counts(de)).toBe('1 Seite,2 Seiten,5 Seiten,21 Seiten');
});

it('takes a replaced message, and falls back to English for a missing one', () => {
  const locale = { ...de, messages: { 'empty-spec': () => 'Welche?' } } as unknown as Locale;
  expect(['', '0'].map((text) => parsePages(text, { locale }).diagnostics[0]!.message)).toEqual([
    'Welche?',
    parsePages('0').diagnostics[0]!.message,
  ]);
});

it('stays with a Spec', () => {
  const parsed = parseSpec('ab 3', { locale: de });
  const result = parsed.ok ? resolveSpec(parsed.spec, { pageCount: 4 }) : parsed;
  expect(result.ok && result.selection.toArray()).toEqual([3, 4]);
});
