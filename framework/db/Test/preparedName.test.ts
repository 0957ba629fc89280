import { expect, it } from 'vitest';
import { preparedName } from '../preparedName';

const afterManyUses = (text: string, values: unknown[]) =>
  Array.from({ length: 12 }, () => preparedName(text, values)).at(-1);

it('keeps no plan for a rare statement, a page of rows or a long list', () => {
  expect(preparedName('SELECT $1 AS rare', [1])).toBeUndefined();
  expect(afterManyUses('SELECT 1 FROM orders WHERE status = $1 LIMIT $2', ['new', 20])).toBeUndefined();
  expect(afterManyUses('SELECT 1 FROM orders WHERE id = ANY($1)', [Array(500).fill(1)])).toBeUndefined();
});
