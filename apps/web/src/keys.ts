/** The Latin letter of a shortcut. A keyboard that types another script has it in the same place. */
export function letterOf({ key, code }: KeyboardEvent): string {
  return (/^\p{ASCII}+$/u.test(key) ? key : code.replace('Key', '')).toLowerCase();
}
