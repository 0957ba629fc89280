import { query, queryOne, sql, transaction, type Sql } from 'cerise-commerce/framework/db';
import type { Deps } from 'cerise-commerce/framework/di';
import { NotFoundError, type UserError } from 'cerise-commerce/framework/error';
import {
  criteriaSql,
  type SearchCriteria,
  type SearchFields,
  type SearchResults,
} from 'cerise-commerce/framework/webapi';
import { EntityHandlers } from 'cerise-commerce/modules/Eav/Api/EntityHandlers';
import { StudentRepository, type Student, type StudentInput } from '../Api/StudentRepository';

const STUDENT = 'example_student';
const FIELDS: SearchFields = { id: { expression: sql`id`, type: 'number' }, name: { expression: sql`name` } };

function missing(id: number | undefined): NotFoundError {
  return new NotFoundError('There is no student %1.', String(id));
}

/** One student is saved at a time, so a handler's refusal can simply end the transaction. */
function refuse(error: UserError): never {
  throw error;
}

export default class Students extends StudentRepository {
  static inject = { handlers: EntityHandlers };
  constructor(private readonly deps: Deps<typeof Students>) {
    super();
  }

  async get(id: number): Promise<Student> {
    const [student] = await this.read(sql`WHERE id = ${id}`);
    if (!student) throw missing(id);
    return student;
  }

  async getList(criteria: SearchCriteria = {}): Promise<SearchResults<Student>> {
    const { where, orderBy, limit } = criteriaSql(criteria, FIELDS, sql`id`);
    const items = await this.read(sql`WHERE ${where} ORDER BY ${orderBy} ${limit}`);
    const total = await queryOne<{ count: number }>(
      sql`SELECT count(*)::int FROM example_student WHERE ${where}`,
    );
    return { items, searchCriteria: criteria, totalCount: total?.count ?? 0 };
  }

  save({ id, name, extensionAttributes = {} }: StudentInput): Promise<Student> {
    const isNew = id === undefined;
    const statement = isNew
      ? sql`INSERT INTO example_student (name) VALUES (${name}) RETURNING id`
      : sql`UPDATE example_student SET name = ${name} WHERE id = ${id} RETURNING id`;
    return transaction(async () => {
      const row = await queryOne<{ id: number }>(statement);
      if (!row) throw missing(id);
      await this.deps.handlers.save(STUDENT, [{ id: row.id, isNew, extensionAttributes, refuse }]);
      return this.get(row.id);
    });
  }

  async delete(id: number): Promise<boolean> {
    const deleted = await queryOne(sql`DELETE FROM example_student WHERE id = ${id} RETURNING id`);
    if (!deleted) throw missing(id);
    return true;
  }

  private async read(clauses: Sql): Promise<Student[]> {
    const rows = await query<{ id: number; name: string }>(
      sql`SELECT id, name FROM example_student ${clauses}`,
    );
    const students = rows.map((row) => ({ ...row, extensionAttributes: {} }));
    await this.deps.handlers.read(STUDENT, students);
    return students;
  }
}
