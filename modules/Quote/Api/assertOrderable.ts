import { UserError } from '#framework/error';
import type { Totals } from './Totals';

/** @throws UserError for an empty cart, or with the first item's problem. */
export function assertOrderable({ items }: Totals): void {
  if (items.length === 0) throw new UserError('Your cart is empty.');
  const faulty = items.find((line) => line.problem);
  if (!faulty?.problem) return;
  throw faulty.problem.includes(faulty.name)
    ? new UserError('%1', faulty.problem)
    : new UserError('%1: %2', faulty.name, faulty.problem);
}
