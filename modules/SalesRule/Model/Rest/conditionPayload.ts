import { z } from 'zod';
import { COMBINE, OPERATORS, type Condition, type Operator } from '#modules/Rule/Api/condition';

interface ConditionPayload {
  conditionType: string;
  conditions?: ConditionPayload[];
  aggregatorType?: 'all' | 'any' | null;
  operator?: Operator | null;
  attributeName?: string | null;
  value?: string | string[] | null;
}

export const conditionPayloadSchema: z.ZodType<ConditionPayload> = z.object({
  conditionType: z.string(),
  conditions: z.lazy(() => z.array(conditionPayloadSchema)).optional(),
  aggregatorType: z.enum(['all', 'any']).nullish(),
  operator: z.enum(OPERATORS).nullish(),
  attributeName: z.string().nullish(),
  value: z.union([z.array(z.coerce.string()), z.coerce.string()]).nullish(),
});

const PREFIX = 'Magento\\SalesRule\\Model\\Rule\\Condition\\';

/** Magento's class for each type. Any other type goes by its own name. */
const CLASSES = new Map([
  [COMBINE, 'Combine'],
  ['cart', 'Address'],
  ['product', 'Product'],
  ['item', 'Product'],
  ['found', 'Product\\Found'],
  ['subselect', 'Product\\Subselect'],
]);

function typeOf({ conditionType, attributeName }: ConditionPayload): string {
  const name = conditionType.replace(/^\\?(Magento|Cerise)\\SalesRule\\Model\\Rule\\Condition\\/, '');
  if (name === 'Product\\Combine') return COMBINE;
  if (name === 'Product' && attributeName?.startsWith('quote_item_')) return 'item';
  return [...CLASSES].find(([, className]) => className === name)?.[0] ?? conditionType;
}

export function fromPayload(payload: ConditionPayload): Condition {
  const type = typeOf(payload);
  const value = [payload.value ?? '1'].flat().join(',');
  const isFlag = type === COMBINE || type === 'found';
  return {
    type,
    attribute: type === 'found' ? 'item' : (payload.attributeName ?? undefined),
    operator: isFlag ? undefined : (payload.operator ?? undefined),
    value: isFlag ? String(Number(!['0', 'false'].includes(value))) : [payload.value].flat().join(','),
    aggregator: payload.aggregatorType ?? undefined,
    conditions: payload.conditions?.map(fromPayload),
  };
}

export function toPayload(condition: Condition, isAboutItems: boolean): ConditionPayload {
  const { type, attribute, operator, value, aggregator, conditions } = condition;
  const className = type === COMBINE && isAboutItems ? 'Product\\Combine' : CLASSES.get(type);
  return {
    conditionType: className ? PREFIX + className : type,
    conditions: conditions?.map((child) => toPayload(child, isAboutItems || type !== COMBINE)),
    aggregatorType: aggregator,
    operator,
    attributeName: type === 'found' ? undefined : attribute,
    value,
  };
}
