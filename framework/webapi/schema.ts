import { z } from 'zod';
import { FieldError } from '#framework/error';

/**
 * How REST reads and writes one method of a contract. The keys of `input` are the method's parameters, in order.
 * @example
 * static schemas = { execute: { input: z.object({ cartId: z.string(), cartItem }), output: cartItem } };
 * @api
 */
export interface MethodSchema {
  input: z.ZodObject;
  /** Only what it lists is sent. Leave it out for a method that returns nothing. */
  output?: z.ZodType;
}

/** Checks input against a schema. @throws FieldError for the first fault. @api */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) return parsed.data;

  const [issue] = parsed.error.issues;
  const field = issue?.path.join('.') ?? '';
  const fieldName = toSnakeCase(field);
  if (issue?.input === undefined || issue.input === null || issue.input === '') {
    throw new FieldError(field, '"%fieldName" is required. Enter and try again.', { fieldName });
  }
  throw new FieldError(field, 'The value of "%fieldName" is invalid: %reason', {
    fieldName,
    reason: issue.message,
  });
}

export function toSnakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

const decimals = new WeakSet<object>();

/** An exact decimal: a string such as "19.99" in code, and a number in REST. @api */
export function decimal(): z.ZodString {
  const schema = z.string().regex(/^-?\d{1,16}(\.\d+)?$/, 'expected a decimal number');
  decimals.add(schema);
  return schema;
}

export function isDecimal(schema: z.core.$ZodType): boolean {
  const parent = schema._zod.parent;
  return decimals.has(schema) || (parent !== undefined && isDecimal(parent));
}

/** A file's bytes, which REST carries as Base64. */
export function base64Bytes(): z.ZodType<Buffer, string> {
  return z
    .string()
    .refine((text) => !/[^\w+/=\s-]/.test(text), 'expected Base64, without a "data:" prefix')
    .transform((text) => Buffer.from(text, 'base64'));
}
