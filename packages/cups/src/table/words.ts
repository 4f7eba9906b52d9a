// The words that headings are made of.

/** In lower case, without accents. */
export function toWord(token: string): string {
  return token.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace('ß', 'ss');
}

export function setOf(...lists: string[]): ReadonlySet<string> {
  return new Set(lists.join(' ').split(' ').map(toWord));
}

// Of languages that write a thousand as 1.000, and a half as 0,5.
const COMMA_LOW = 'mini minimo мин минимум';
const COMMA_HIGH = 'maxi maximo massimo макс максимум';
const COMMA_SIZE =
  'größe groesse volumen gewicht länge dicke nennmaß inhalt taille contenance capacité poids longueur épaisseur ' +
  'tamaño capacidad peso longitud espesor tamanho capacidade espessura capacità lunghezza spessore inhoud lengte ' +
  'dikte volym vikt размер объём вес масса длина толщина';
const COMMA_VAGUE = 'menge wert valeur valor valore';
export const OF_DECIMAL_COMMAS = setOf(COMMA_LOW, COMMA_HIGH, COMMA_SIZE, COMMA_VAGUE, 'von bis');

export const NAME = setOf('name names item description bezeichnung nom nombre nome naam название 名称 名前');
export const LOW = setOf('low lower lowest min minimum lo 最小 下限', COMMA_LOW);
export const HIGH = setOf('high higher upper highest max maximum hi 最大 上限', COMMA_HIGH);
/** As whole headings, these may be the two lines, but also dates or places. */
export const FROM = setOf('from von');
export const TO = setOf('to bis');
export const SIZE = setOf(
  'size sizes nominal volume vol capacity weight mass length thickness height width diameter resistance dose',
  'capacitance inductance denomination 容量 重量 尺寸 长度 長さ 厚度 厚さ サイズ',
  COMMA_SIZE,
);
/** These name the size only if nothing else does: an amount may as well be a count. */
export const VAGUE = setOf('amount value measure measurement holds', COMMA_VAGUE);
export const TOLERANCE = setOf(
  'tolerance tolerances tol ± uncertainty accuracy toleranz tolerancia tolleranza tolerantie допуск 公差',
);
export const STOCK = setOf(
  'stock instock quantity quantities qty count pcs pieces available avail inventory hand onhand have owned copies',
  'uses qoh many anzahl bestand stück stückzahl quantité cantidad existencias quantidade estoque quantità pezzi',
  'aantal voorraad antal количество 数量 個数 库存 在庫',
);
export const UNIT = setOf('unit units uom einheit unité unidad unidade unità eenheid единица 单位 単位');
export const FILLER = setOf('of the per each on line limit bound cup');
export const COUNTED = setOf('cups item items total how');
export const NUMBER = setOf('no nr num number #');
/** Words of columns that cannot bear on the answer, whatever their cells look like. */
export const HARMLESS = setOf(
  'price cost id sku code serial ref reference part index row note notes comment comments remark remarks colour color',
  'material brand maker supplier location shelf drawer bin box slot room year date class grade rating order temp',
  'temperature category type group lot batch preis prix precio prezzo preço prijs',
);
/** Harmless words, unless their cells are such as `5%`. */
export const GRADING = setOf('class grade rating type category');
/** Words of columns that change the sizes in a way that no role covers. */
export const CORRECTION = setOf(
  'deviation dev error offset correction variance variation spread precision margin plus minus fit abweichung',
);
/** Words of columns that scale the sizes. */
export const SCALE = setOf('multiplier prefix factor scale exponent');
/** Before a cup, a pint or an ounce, these make it another than the US one. */
export const SYSTEM = setOf('uk british imperial imp metric au aus australian canadian japanese dry troy');
