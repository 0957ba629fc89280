import { z } from 'zod';
import { isDecimal, parseInput, toSnakeCase } from './schema';

type Schema = z.core.$ZodType;
type Fields = Record<string, unknown>;

/** It is in UTC, whatever the server's own zone is. */
const MOMENT_WITHOUT_ZONE = /^\d{4}-\d\d-\d\d[ T]\d\d:\d\d(:\d\d(\.\d+)?)?$/;

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The schema inside `optional`, `default`, `transform` and the like. */
export function unwrap(schema: Schema): Schema {
  if (schema instanceof z.ZodPipe) return unwrap(schema.in);
  if (schema instanceof z.ZodLazy) return unwrap(schema.unwrap());
  const { innerType } = schema._zod.def as { innerType?: Schema };
  return innerType ? unwrap(innerType) : schema;
}

function mapValues(fields: Fields, convert: (value: unknown) => unknown): Fields {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, convert(value)]));
}

/** Reads what a client sent the way Magento does: either key spelling, and scalars cast to the declared type. */
function fromWire(declared: Schema, value: unknown): unknown {
  if (value === null || value === undefined) return z.safeParse(declared, null).success ? value : undefined;
  const schema = unwrap(declared);

  if (schema instanceof z.ZodObject && isFields(value)) {
    const entries = Object.entries(schema.shape as Record<string, Schema>).map(([key, field]) => {
      const given = key in value ? value[key] : value[toSnakeCase(key)];
      return [key, fromWire(field, given)];
    });
    return Object.fromEntries(entries.filter(([, converted]) => converted !== undefined));
  }
  if (schema instanceof z.ZodArray && typeof value === 'object') {
    return Object.values(value).map((item) => fromWire(schema.element, item));
  }
  if (schema instanceof z.ZodRecord && isFields(value)) {
    return mapValues(value, (item) => fromWire(schema.valueType, item));
  }
  return castScalar(schema, value);
}

/** Checks a value in wire form, such as an extension attribute, and gives it in camel case. @throws FieldError @api */
export function parseWire<Declared extends z.ZodType>(schema: Declared, value: unknown): z.output<Declared> {
  return parseInput(schema, fromWire(schema, value));
}

function castScalar(schema: Schema, value: unknown): unknown {
  if (schema instanceof z.ZodString && typeof value === 'number') return String(value);
  if (schema instanceof z.ZodNumber && typeof value === 'string' && value.trim() !== '') return Number(value);
  if (schema instanceof z.ZodBoolean) {
    if (['1', 'true'].includes(String(value))) return true;
    if (['0', 'false'].includes(String(value))) return false;
  }
  if (schema instanceof z.ZodDate && typeof value === 'string') {
    return new Date(MOMENT_WITHOUT_ZONE.test(value) ? `${value.replace(' ', 'T')}Z` : value);
  }
  return value;
}

/** Writes a result: declared keys only (all of a loose object), in snake case, without nulls, and moments as `YYYY-MM-DD HH:MM:SS` UTC. */
export function toWire(declared: Schema, value: unknown): unknown {
  if (value === null || value === undefined) return undefined;
  if (value instanceof Date) return value.toISOString().slice(0, 19).replace('T', ' ');
  const schema = unwrap(declared);

  if (isDecimal(schema)) return Number(value);
  if (schema instanceof z.ZodObject && isFields(value)) {
    const { catchall } = schema.def;
    const undeclared = catchall ? Object.keys(value).map((key) => [key, catchall] as const) : [];
    const fields = Object.entries<Schema>({ ...Object.fromEntries(undeclared), ...schema.shape });
    return Object.fromEntries(fields.map(([key, field]) => [toSnakeCase(key), toWire(field, value[key])]));
  }
  if (schema instanceof z.ZodArray && Array.isArray(value)) {
    return value.map((item) => toWire(schema.element, item));
  }
  if (schema instanceof z.ZodRecord && isFields(value)) {
    return mapValues(value, (item) => toWire(schema.valueType, item));
  }
  return value;
}
