import { modulo } from '../problem/arithmetic.js';
import type { Item, Pour } from '../problem/model.js';
import type { Job, Spend } from '../problem/work.js';
import { KEPT, type Pass, POURED } from './trail.js';

/** Which totals are worth keeping. */
export interface Rules {
  /** The cup that any total can be topped up with. */
  readonly base: Item;
  /** The most that a total's high, the distance between its lines, and its pours may be. */
  readonly high: number;
  readonly spread: number;
  readonly cap: number;
  /** 1 to count the pours, 0 if they make no difference. */
  readonly perPour: number;
  /** Whether every low equals its high. */
  readonly exact: boolean;
}

/** 32 MB of trail. */
const MAX_TRIED = 2 ** 27;
/** What it costs to try one total, or to compare it with another, in steps. */
const TOTAL_STEPS = 1;
/** How many totals to try or compare before handing back to the caller. */
const TURN = 8192;

/**
 * The totals of the cups merged so far that no other total beats, by ascending high. Each has a position, and
 * positions only grow. They lie in a ring, so that a pass writes over what it has read.
 */
export class Totals {
  trail = new Uint8Array(TURN);
  readonly #rules: Rules;
  readonly #highs: Float64Array;
  readonly #lows: Float64Array;
  readonly #pours: Uint32Array;
  /** Totals are chained by remainder. A position from before the current pass ends a chain. */
  readonly #heads: Int32Array;
  readonly #links: Int32Array;
  /** The positions of the current pass, and the one that is now at the ring's first cell. */
  #start = 0;
  #end = 1;
  #lap = 0;
  /** The next totals to carry over as they are, and to add pours to. */
  #plain = 0;
  #source = 0;
  /** The greatest low of the pass so far, and its pours. It beats totals of any remainder. */
  #bestLow = 0;
  #bestPours = 0;
  #tried = 0;
  #effort = 0;

  constructor(rules: Rules, bytes: number) {
    const { exact, perPour } = (this.#rules = rules);
    const cells = Math.floor(bytes / ((exact ? 14 : 22) + 4 * perPour));
    this.#highs = new Float64Array(cells);
    this.#lows = exact ? this.#highs : new Float64Array(cells);
    this.#pours = new Uint32Array(cells * perPour);
    this.#links = new Int32Array(cells);
    // No multiple of 2, 3 or 5, so that round amounts still spread out.
    this.#heads = new Int32Array(30 * Math.floor(cells / 60) + 1);
  }

  get size(): number {
    return this.#end - this.#start;
  }

  each(visit: (at: number, low: number, high: number, pours: number) => void): void {
    for (let at = this.#start; at < this.#end; at++) {
      const cell = this.#cell(at);
      visit(at, this.#lows[cell]!, this.#highs[cell]!, this.#poursIn(cell));
    }
  }

  /** Takes in some pours, once or any number of times. Gives undefined if there is no room. O(size). */
  *merge(pour: Pour, repeats: boolean, spend: Spend): Job<Pass | undefined> {
    this.#plain = this.#start;
    // Pours that repeat are added to this pass's totals, and any others to those of the last.
    this.#source = repeats ? this.#end : this.#start;
    this.#start = this.#end;
    this.#bestLow = -1;
    for (;;) {
      if (this.#tried + TURN > MAX_TRIED) return undefined;
      if (this.#tried + TURN > 4 * this.trail.length) {
        const longer = new Uint8Array(4 * this.trail.length);
        longer.set(this.trail);
        this.trail = longer;
      }
      const state = this.#turn(pour, repeats);
      spend(this.#effort * TOTAL_STEPS);
      yield;
      if (state === 'full') return undefined;
      if (state === 'done') {
        return { ...pour, start: this.#start, end: this.#end, source: this.#source, tried: this.#tried };
      }
    }
  }

  #turn({ item, count }: Pour, repeats: boolean): 'done' | 'full' | 'paused' {
    const { high: top, spread, cap, perPour } = this.#rules;
    const [moreLow, moreHigh, morePours] = [count * item.low, count * item.high, count * perPour];
    const highs = this.#highs;
    const lows = this.#lows;
    for (this.#effort = 0; this.#effort < TURN; this.#effort++) {
      const from = this.#cell(this.#source);
      let low = lows[from]! + moreLow;
      let high = highs[from]! + moreHigh;
      let pours = this.#poursIn(from) + morePours;
      let poured = this.#source < (repeats ? this.#end : this.#start) && high <= top;
      if (this.#plain < this.#start) {
        const cell = this.#cell(this.#plain);
        // Among equal highs the better total goes first, so that it shuts the other out.
        poured &&= (high - highs[cell]! || lows[cell]! - low || pours - this.#poursIn(cell)) < 0;
        if (!poured) {
          low = lows[cell]!;
          high = highs[cell]!;
          pours = this.#poursIn(cell);
          this.#plain++;
        }
      } else if (!poured) return 'done';
      if (poured) this.#source++;
      if (this.#end - Math.min(this.#plain, this.#source) >= highs.length || pours >= 2 ** 32) return 'full';
      const kept =
        high - low <= spread &&
        pours <= cap &&
        (low > this.#bestLow || pours < this.#bestPours) &&
        this.#admit(low, high, pours);
      const tried = this.#tried++;
      this.trail[tried >> 2]! |= ((poured ? POURED : 0) | (kept ? KEPT : 0)) << (2 * (tried & 3));
    }
    return 'paused';
  }

  /** Keeps a total unless one of this pass, topped up with the base, beats it. Says whether it was kept. */
  #admit(low: number, high: number, pours: number): boolean {
    const { base, perPour } = this.#rules;
    const heads = this.#heads;
    const links = this.#links;
    let slot = 0;
    if (base.stock > 0) {
      const remainder = modulo(high, base.high);
      slot = (remainder < heads.length ? remainder : modulo(remainder, heads.length)) | 0;
      // Jumping about in memory takes about as long as all the rest.
      this.#effort++;
    } else if (this.#highs[this.#cell(this.#end - 1)]! < high) {
      // With nothing to top up with, only equal highs compete, and they come in a row.
      heads[0] = 0;
    }
    for (let at = heads[slot]!, previous = -1; at >= this.#start; this.#effort++) {
      const cell = this.#cell(at);
      const gap = high - this.#highs[cell]!;
      const topUp = Math.floor(gap / base.high);
      const moreLow = this.#lows[cell]! + topUp * base.low - low;
      const morePours = this.#poursIn(cell) + topUp * perPour - pours;
      if (moreLow >= 0 && morePours <= 0) return false;
      at = links[cell]!;
      // No later total is lower than this one, so it can take the place of any that it beats.
      if (moreLow > 0 || morePours < 0 || topUp * base.high < gap) previous = cell;
      else if (previous < 0) heads[slot] = at;
      else links[previous] = at;
    }
    if (this.#end - this.#lap === links.length) this.#lap = this.#end;
    const cell = this.#end - this.#lap;
    this.#lows[cell] = low;
    this.#highs[cell] = high;
    if (perPour) this.#pours[cell] = pours;
    links[cell] = heads[slot]!;
    heads[slot] = this.#end++;
    if (low > this.#bestLow) {
      this.#bestLow = low;
      this.#bestPours = pours;
    }
    return true;
  }

  /** Where a position lies in the ring. The one past the end gives some cell, so that reads stay in bounds. */
  #cell(at: number): number {
    const cell = at - this.#lap;
    return cell < 0 ? cell + this.#links.length : cell < this.#links.length ? cell : 0;
  }

  #poursIn(cell: number): number {
    return this.#rules.perPour && this.#pours[cell]!;
  }
}
