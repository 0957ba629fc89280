import { z } from 'zod';
import { currentStore } from '#framework/context';
import { FieldError } from '#framework/error';
import { baseCurrency, Decimal, roundMoney, type Amount } from '#modules/Directory/Api/money';
import type { BuyRequest } from './CartLines';
import type { Price } from './price';

/** Something of a product that a shopper chooses. Its id is unique within the product. @api */
export interface Titled {
  id: number;
  title: string;
  /** By `store_<id>`. */
  storeTitles: Record<string, string>;
}

/** @api */
export type TitledInput = Partial<Titled> & { title: string };

/** What a choice adds to a product's price. @api */
export interface Surcharge {
  price: string;
  priceType: 'fixed' | 'percent';
}

const decimalText = (pattern: RegExp, expected: string): z.ZodType<string, string | number> =>
  z.union([z.string(), z.number()]).transform(String).pipe(z.string().regex(pattern, expected));

export const lineSchema = z
  .string()
  .trim()
  .max(255)
  .regex(/^[^\p{Cc}\p{Surrogate}]*$/u, 'leave out line breaks and control characters');

export const amountSchema = decimalText(/^\d{1,12}(\.\d{1,4})?$/, 'expected an amount of 0 or more');

export const quantitySchema = decimalText(/^\d{1,8}(\.\d{1,4})?$/, 'expected a quantity').transform(Number);

/** @api */
export const titledSchema = z.object({
  id: z.coerce.number().int().optional(),
  title: lineSchema.min(1),
  storeTitles: z.record(z.string().regex(/^store_\d+$/), lineSchema).optional(),
});

export const surchargeSchema = z.object({
  price: decimalText(/^-?\d{1,12}(\.\d{1,4})?$/, 'expected an amount').default('0'),
  priceType: z.enum(['fixed', 'percent']).default('fixed'),
});

/** In the current store view. @api */
export function titleOf({ title, storeTitles }: Titled): string {
  return storeTitles[`store_${currentStore().id}`] || title;
}

/** @api */
export function surchargeOn(base: Amount, { price, priceType }: Surcharge): Decimal {
  const amount = priceType === 'percent' ? new Decimal(base).times(price).dividedBy(100) : price;
  return roundMoney(amount, baseCurrency());
}

/** Works out the regular and the final price alike. Neither goes below 0. @api */
export function priceFrom(amountOf: (kind: keyof Price) => Amount): Price {
  const rounded = (kind: keyof Price): string =>
    roundMoney(Decimal.max(amountOf(kind), 0), baseCurrency()).toFixed();
  return { regular: rounded('regular'), final: rounded('final') };
}

/** What the shopper sent as `name[id]`. */
export function answerTo({ options }: BuyRequest, name: string, id: number): unknown {
  return (Object(options?.[name]) as Record<number, unknown>)[id];
}

/**
 * The offered items whose ids are in an answer, which is one id, a list, or ids joined by commas.
 * @throws FieldError for one that is not offered.
 * @api
 */
export function chosenAmong<Item extends { id: number }>(
  offered: readonly Item[],
  answer: unknown,
  question: { field: string; title: string; isRequired: boolean; isMultiple: boolean },
): Item[] {
  const { field, title, isRequired, isMultiple } = question;
  const given = typeof answer === 'object' ? Object.values(answer ?? []) : String(answer ?? '').split(',');
  const ids = new Set(
    given.filter((id) => id !== '').map((id) => (typeof id === 'object' ? NaN : Number(id))),
  );
  const chosen = offered.filter(({ id }) => ids.has(id));
  if (chosen.length < ids.size) throw new FieldError(field, 'Your choice for %1 is not available.', title);
  if (isRequired && chosen.length === 0) throw new FieldError(field, 'Choose an option for %1.', title);
  if (!isMultiple && chosen.length > 1) throw new FieldError(field, 'Choose only one option for %1.', title);
  return chosen;
}

/** A quantity that the shopper typed. @throws FieldError */
export function typedQuantity(answer: unknown, field: string, name: string): number {
  const parsed = quantitySchema.safeParse(answer);
  if (!parsed.success) throw new FieldError(field, 'Enter a valid quantity of %1.', name);
  return parsed.data;
}

/** Keeps a cart from silently losing an answer to a question that the merchant has deleted. @throws FieldError */
export function assertStillOffered(request: BuyRequest, name: string, questions: readonly Titled[]): void {
  const answered = Object.entries(Object(request.options?.[name]) as object).filter(
    ([, answer]) => answer !== '',
  );
  if (answered.every(([id]) => questions.some((question) => String(question.id) === id))) return;
  throw new FieldError(name, 'An option that you chose is no longer offered. Please choose again.');
}

/** The props of the `Choices` primitive. @api */
export interface Question {
  name: string;
  label: string;
  control: 'select' | 'radio' | 'checkbox' | 'multi';
  isRequired: boolean;
  choices: { id: number; label: string; note?: string; isChosen?: boolean; isDisabled?: boolean }[];
}

/** Such as "+$5.00", and nothing for what is free. */
export function surchargeNote(amount: Amount, format: (size: Decimal) => string): string | undefined {
  const value = new Decimal(amount);
  if (value.isZero()) return undefined;
  return `${value.isNegative() ? '−' : '+'}${format(value.abs())}`;
}
