import { joinSql, sql, type Sql } from '#framework/db';
import { pool, type Deps } from '#framework/di';
import { FieldError, UserError } from '#framework/error';
import { assertComplete } from '../Model/assertComplete';
import { OPERATORS_OF } from './compare';
import { COMBINE, nestedGroup } from './condition';
import type { Condition, ConditionField, ConditionType, NestedSet, OfferedField, Test } from './condition';

const MAX_DEPTH = 8;

interface Leaf<Subject> {
  type: ConditionType<Subject>;
  field: ConditionField;
}

async function isValidIn(set: NestedSet, condition: Condition): Promise<boolean> {
  try {
    await set.assertValid(nestedGroup(condition));
    return true;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** The conditions that can be asked of one kind of subject. Extend it, and fill its `types` in `di.xml`. @api */
export abstract class ConditionSet<Subject> {
  static inject = { types: pool<ConditionType<never> | null>() };
  constructor(private readonly deps: Deps<typeof ConditionSet>) {}

  async describe(): Promise<OfferedField[]> {
    const offered: OfferedField[] = [];
    for (const [name, type] of Object.entries(this.deps.types)) {
      const nested = await type?.nested?.describe();
      for (const field of (await type?.fields()) ?? []) {
        offered.push({ ...field, type: name, operators: OPERATORS_OF[field.input], nested });
      }
    }
    return offered;
  }

  /** An empty group matches everything. A tree that names something which is gone matches nothing. */
  async compile(condition: Condition): Promise<Test<Subject>> {
    return (await this.testOf(condition)) ?? (() => false);
  }

  /** The same test as SQL, for the subject whose id the expression gives. */
  async toSql(condition: Condition, id: Sql): Promise<Sql> {
    return (await this.sqlOf(condition, id)) ?? sql`FALSE`;
  }

  /** @throws UserError for an unknown field, an unfit operator, or a missing or unfit value. */
  async assertValid(condition: Condition, depth = 0): Promise<void> {
    if (depth > MAX_DEPTH) throw new UserError('Conditions can be nested at most %1 deep.', MAX_DEPTH);
    if (condition.type === COMBINE) {
      for (const child of condition.conditions ?? []) await this.assertValid(child, depth + 1);
      return;
    }
    const leaf = await this.leafOf(condition);
    if (!leaf) throw new UserError('There is no condition "%1".', condition.attribute ?? condition.type);
    assertComplete(condition, leaf.field);
    await leaf.type.nested?.assertValid(nestedGroup(condition));
  }

  /** Like `assertValid`, but blames a form's field. @throws FieldError */
  async assertField(field: string, condition: Condition): Promise<void> {
    try {
      await this.assertValid(condition);
    } catch (error) {
      throw error instanceof UserError ? new FieldError(field, '%1', error.message) : error;
    }
  }

  private async leafOf({ type: name, attribute }: Condition): Promise<Leaf<Subject> | undefined> {
    const type = Object.hasOwn(this.deps.types, name) ? this.deps.types[name] : null;
    const field = (await type?.fields())?.find((offered) => offered.attribute === attribute);
    return field && { type: type as ConditionType<Subject>, field };
  }

  private async testOf(condition: Condition): Promise<Test<Subject> | undefined> {
    if (condition.type !== COMBINE) {
      const leaf = await this.leafOf(condition);
      if (leaf?.type.nested && !(await isValidIn(leaf.type.nested, condition))) return undefined;
      return leaf?.type.compile(condition, leaf.field);
    }
    const tests = await Promise.all((condition.conditions ?? []).map((child) => this.testOf(child)));
    if (!tests.every((test) => test !== undefined)) return undefined;
    const wanted = condition.value !== '0';
    const method = condition.aggregator === 'any' && tests.length > 0 ? 'some' : 'every';
    return (subject) => tests[method]((test) => test(subject) === wanted);
  }

  private async sqlOf(condition: Condition, id: Sql): Promise<Sql | undefined> {
    if (condition.type !== COMBINE) {
      const leaf = await this.leafOf(condition);
      if (leaf && !leaf.type.toSql) throw new Error(`The condition type "${condition.type}" has no toSql().`);
      return leaf?.type.toSql?.(condition, leaf.field, id);
    }
    const parts = await Promise.all((condition.conditions ?? []).map((child) => this.sqlOf(child, id)));
    if (!parts.every((part) => part !== undefined)) return undefined;
    if (parts.length === 0) return sql`TRUE`;
    const tests = parts.map((part) => (condition.value === '0' ? sql`NOT (${part})` : sql`(${part})`));
    return sql`(${joinSql(tests, condition.aggregator === 'any' ? ' OR ' : ' AND ')})`;
  }
}
