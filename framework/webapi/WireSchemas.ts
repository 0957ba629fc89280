import { z } from 'zod';
import { unwrap } from './convert';
import { isDecimal, toSnakeCase } from './schema';

type Schema = z.core.$ZodType;

/** The part of JSON Schema that the OpenAPI document uses. */
export interface JsonSchema {
  $ref?: string;
  type?: 'object' | 'array' | 'string' | 'number' | 'integer' | 'boolean';
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema;
  items?: JsonSchema;
  maxItems?: number;
  enum?: unknown[];
  pattern?: string;
  anyOf?: JsonSchema[];
  description?: string;
}

const MOMENT: JsonSchema = {
  type: 'string',
  pattern: '^\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d$',
  description: 'YYYY-MM-DD HH:MM:SS in UTC',
};

const OMISSIBLE = ['optional', 'nullable', 'default', 'prefault', 'catch', 'unknown', 'any'];

/** Nulls are left out on the wire, so a nullable value may be absent too. */
export function mayBeAbsent(schema: Schema): boolean {
  if (schema instanceof z.ZodPipe) return mayBeAbsent(schema.in);
  if (schema instanceof z.ZodLazy) return mayBeAbsent(schema.unwrap());
  return OMISSIBLE.includes(schema._zod.def.type);
}

/** Describes zod schemas as `toWire` writes them and `fromWire` reads them. */
export class WireSchemas {
  /** The objects that contain themselves, by the name that their references use. */
  readonly components: Record<string, JsonSchema> = {};
  private readonly names = new Map<Schema, string>();
  private readonly open = new Set<Schema>();

  /** @param owner Names any component that is first met here. */
  describe(declared: Schema, owner: string): JsonSchema {
    const schema = unwrap(declared);
    const below = (inner: Schema): JsonSchema => this.describe(inner, owner);

    if (isDecimal(schema)) return { type: 'number' };
    if (schema instanceof z.ZodObject) return this.describeObject(schema, owner);
    if (schema instanceof z.ZodArray) return { type: 'array', items: below(schema.element) };
    if (schema instanceof z.ZodRecord) {
      return { type: 'object', additionalProperties: below(schema.valueType) };
    }
    if (schema instanceof z.ZodUnion) return { anyOf: schema.options.map(below) };
    if (schema instanceof z.ZodEnum) return { enum: schema.options };
    if (schema instanceof z.ZodLiteral) return { enum: [...schema.values] };
    if (schema instanceof z.ZodDate) return MOMENT;
    if (schema instanceof z.ZodNumber) return { type: schema.format?.includes('int') ? 'integer' : 'number' };
    const { type } = schema._zod.def;
    return type === 'string' || type === 'boolean' ? { type } : {};
  }

  private describeObject(schema: z.ZodObject, owner: string): JsonSchema {
    if (this.open.has(schema) && !this.names.has(schema)) {
      this.names.set(schema, `${owner}Node${this.names.size + 1}`);
    }
    if (this.names.has(schema)) return this.reference(schema);

    this.open.add(schema);
    const fields = Object.entries(schema.shape as Record<string, Schema>);
    const described: JsonSchema = {
      type: 'object',
      properties: Object.fromEntries(
        fields.map(([key, field]) => [toSnakeCase(key), this.describe(field, owner)]),
      ),
      required: fields.filter(([, field]) => !mayBeAbsent(field)).map(([key]) => toSnakeCase(key)),
    };
    this.open.delete(schema);

    const name = this.names.get(schema);
    if (!name) return described;
    this.components[name] = described;
    return this.reference(schema);
  }

  private reference(schema: Schema): JsonSchema {
    return { $ref: `#/components/schemas/${this.names.get(schema)}` };
  }
}
