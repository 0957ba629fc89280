import { z } from 'zod';
import type { Sql } from '#framework/db';
import { UserError } from '#framework/error';

/** `{}` is "contains" and `()` is "is one of". @api */
export const OPERATORS = ['==', '!=', '>=', '>', '<=', '<', '{}', '!{}', '()', '!()'] as const;
/** @api */
export type Operator = (typeof OPERATORS)[number];

/** The type of a group, whose `value` is `1` if its conditions must be true and `0` if they must be false. @api */
export const COMBINE = 'combine';

/** @api */
export interface Condition {
  /** `combine`, or a name in the set's `types`. */
  type: string;
  attribute?: string;
  operator?: Operator;
  /** A list is joined by commas. */
  value?: string;
  aggregator?: 'all' | 'any';
  conditions?: Condition[];
}

/** @api */
export const conditionSchema: z.ZodType<Condition> = z.object({
  type: z.string(),
  attribute: z.string().optional(),
  operator: z.enum(OPERATORS).optional(),
  value: z.string().max(100_000).optional(),
  aggregator: z.enum(['all', 'any']).optional(),
  conditions: z.lazy(() => z.array(conditionSchema).max(200)).optional(),
});

/** Matches everything. @api */
export const NO_CONDITIONS: Condition = { type: COMBINE, aggregator: 'all', value: '1', conditions: [] };

/** Reads the editor's value, which is JSON text. An empty one matches everything. @throws UserError @api */
export function parseCondition(json: unknown): Condition {
  if (!json) return NO_CONDITIONS;
  try {
    return conditionSchema.parse(JSON.parse(String(json)));
  } catch {
    throw new UserError('The conditions could not be read.');
  }
}

/** @api */
export type Test<Subject> = (subject: Subject) => boolean;

/** Something that a merchant can make a condition about. @api */
export interface ConditionField {
  attribute: string;
  label: string;
  /** Its heading in the editor's list. */
  group: string;
  input: 'text' | 'number' | 'date' | 'choice' | 'flag';
  /** For `choice`, and the two answers of a `flag`. */
  options?: { value: string; label: string }[];
}

/** What `ConditionType.nested` must offer. A `ConditionSet` does. @api */
export interface NestedSet {
  describe(): Promise<OfferedField[]>;
  assertValid(condition: Condition): Promise<void>;
}

/** A field as the editor gets it. @api */
export interface OfferedField extends ConditionField {
  type: string;
  operators: readonly Operator[];
  nested?: OfferedField[];
}

/** A kind of condition. Add it to the `types` of a `ConditionSet` in `di.xml`. @api */
export interface ConditionType<Subject> {
  fields(): ConditionField[] | Promise<ConditionField[]>;
  compile(condition: Condition, field: ConditionField): Test<Subject> | Promise<Test<Subject>>;
  /** Needed only in a set that is used for lists. It must never give NULL. */
  toSql?(condition: Condition, field: ConditionField, id: Sql): Sql | Promise<Sql>;
  /** Gives the condition `conditions` of its own, from this set. */
  readonly nested?: NestedSet;
}

/** A condition's own `conditions`, as a group. @api */
export function nestedGroup({ aggregator, conditions }: Condition): Condition {
  return { type: COMBINE, value: '1', aggregator, conditions };
}
