import { z } from 'zod';
import { query, queryOne, sql } from 'cerise-commerce/framework/db';
import { idSchema, nameSchema } from '../Api/fields';

const teacher = z.object({ id: idSchema, name: nameSchema, studentIds: z.array(idSchema) });

/** A REST service may be a plain class too. */
export default class Teachers {
  static schemas = {
    add: { input: z.object({ name: nameSchema }), output: idSchema },
    list: { input: z.object({}), output: z.array(teacher) },
  };

  async add(name: string): Promise<number> {
    const row = await queryOne<{ id: number }>(
      sql`INSERT INTO example_teacher (name) VALUES (${name}) RETURNING id`,
    );
    return Number(row?.id);
  }

  list(): Promise<z.infer<typeof teacher>[]> {
    return query(sql`
      SELECT id, name,
        ARRAY(SELECT student_id FROM example_student_teacher WHERE teacher_id = id ORDER BY 1) AS "studentIds"
      FROM example_teacher ORDER BY id`);
  }
}
