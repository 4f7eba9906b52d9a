import { SpecError } from '../errors.js';

export function check(holds: boolean, name: string): void {
  if (!holds) throw new SpecError('invalid-argument', `This value of ${name} is not allowed in mini.`);
}
