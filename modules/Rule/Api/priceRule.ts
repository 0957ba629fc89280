import { z } from 'zod';
import { resolve } from '#framework/context';
import { sql } from '#framework/db';
import { FieldError } from '#framework/error';
import { CustomerGroups } from '#modules/CustomerGroup/Api/CustomerGroups';
import { Decimal } from '#modules/Directory/Api/money';
import { Stores } from '#modules/Store/Api/Stores';
import type { ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { emptyAsNull } from '#modules/UiForm/Api/validation';
import { conditionSchema, NO_CONDITIONS } from './condition';

const MAX_AMOUNT = 1e12;

export const wholeNumber = z.coerce.number().int().min(0).max(2_147_483_647);

/** What cart and catalog price rules have in common. Dates are days in the store's time zone. @api */
export const priceRuleSchema = z.object({
  name: z.string().trim().min(1).max(255),
  description: z.string().max(10_000).default(''),
  isActive: z.boolean().default(true),
  websiteIds: z.array(wholeNumber).min(1),
  customerGroupIds: z.array(wholeNumber).min(1),
  fromDate: emptyAsNull(z.iso.date()).default(null),
  /** It counts in full. */
  toDate: emptyAsNull(z.iso.date()).default(null),
  /** The lowest goes first. */
  sortOrder: wholeNumber.default(0),
  stopRulesProcessing: z.boolean().default(false),
  condition: conditionSchema.default(NO_CONDITIONS),
});
/** @api */
export type PriceRule = z.infer<typeof priceRuleSchema>;

/** @throws FieldError for dates out of order, or a website or group that does not exist. */
export async function assertReach({
  fromDate,
  toDate,
  websiteIds,
  customerGroupIds,
}: PriceRule): Promise<void> {
  if (fromDate && toDate && toDate < fromDate) {
    throw new FieldError('toDate', 'The rule cannot end before it starts.');
  }
  const websites = await resolve(Stores).websites();
  const website = websiteIds.find((wanted) => !websites.some(({ id }) => id === wanted));
  if (website !== undefined) {
    throw new FieldError('websiteIds', 'There is no website with the id %1.', website);
  }
  const groups = await resolve(CustomerGroups).list();
  const group = customerGroupIds.find((wanted) => !groups.some(({ id }) => id === wanted));
  if (group !== undefined) {
    throw new FieldError('customerGroupIds', 'There is no customer group with the id %1.', group);
  }
}

/** @throws FieldError unless the amount can be stored as it is. @api */
export function assertAmount(field: string, amount: string, isPercent = false): void {
  const value = new Decimal(amount);
  if (isPercent && value.gt(100)) throw new FieldError(field, 'A percentage cannot be more than 100.');
  if (value.lt(0) || value.gt(MAX_AMOUNT) || value.decimalPlaces() > 4) {
    throw new FieldError(field, 'Enter an amount of 0 or more, with at most four decimals.');
  }
}

/** A rule as the form `price_rule_form` holds it, without websites and groups that are gone. */
export async function priceRuleRecord(rule: Partial<PriceRule> = {}): Promise<FormRecord> {
  const websiteIds = (await resolve(Stores).websites()).map(({ id }) => id);
  const groupIds = (await resolve(CustomerGroups).list()).map(({ id }) => id);
  return {
    isActive: true,
    sortOrder: 0,
    stopRulesProcessing: false,
    ...rule,
    websiteIds: websiteIds.filter((id) => rule.websiteIds?.includes(id) ?? true),
    customerGroupIds: groupIds.filter((id) => rule.customerGroupIds?.includes(id) ?? true),
    condition: JSON.stringify(rule.condition ?? NO_CONDITIONS),
  };
}

/** The listing fields of a rule's table, given today's date in the shop's time zone. */
export function priceRuleFields(timeZone: string): ListingSource['fields'] {
  const today = sql`to_char(now() AT TIME ZONE ${timeZone}, 'YYYY-MM-DD')`;
  const status = sql`CASE WHEN NOT is_active THEN 'inactive' WHEN to_date < ${today} THEN 'ended'
    WHEN from_date > ${today} THEN 'scheduled' ELSE 'running' END`;
  return {
    id: { expression: sql`rule_id`, type: 'number' },
    name: { expression: sql`name`, searchable: true },
    from_date: { expression: sql`from_date` },
    to_date: { expression: sql`to_date` },
    status: { expression: status },
    sort_order: { expression: sql`sort_order`, type: 'number' },
  };
}
