import { z } from 'zod';
import { UserError } from '#framework/error';
import { listOf, NUMBER, OPERATORS_OF } from '../Api/compare';
import type { Condition, ConditionField } from '../Api/condition';

export function assertComplete({ operator = '==', value = '' }: Condition, field: ConditionField): void {
  const { input, label } = field;
  if (!OPERATORS_OF[input].includes(operator)) {
    throw new UserError('The condition "%1" cannot be compared with "%2".', label, operator);
  }
  if (listOf(value).length === 0) throw new UserError('The condition "%1" needs a value.', label);
  if (input === 'number' && !NUMBER.test(value)) {
    throw new UserError('The condition "%1" needs a number such as 49.95, not "%2".', label, value);
  }
  if (input === 'date' && !z.iso.date().safeParse(value).success) {
    throw new UserError('The condition "%1" needs a date, not "%2".', label, value);
  }
  if (input === 'flag' && value !== '0' && value !== '1') {
    throw new UserError('The condition "%1" needs 1 or 0, not "%2".', label, value);
  }
}
