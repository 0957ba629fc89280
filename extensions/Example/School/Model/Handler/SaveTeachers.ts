import { z } from 'zod';
import { execute, query, sql } from 'cerise-commerce/framework/db';
import { FieldError } from 'cerise-commerce/framework/error';
import { parseInput } from 'cerise-commerce/framework/webapi';
import type { SavedEntity, SaveHandler } from 'cerise-commerce/modules/Eav/Api/EntityHandlers';
import { idSchema } from '../../Api/fields';

const links = z.object({ teacherIds: z.array(idSchema).optional() });

export default class SaveTeachers implements SaveHandler {
  async execute(students: readonly SavedEntity[]): Promise<void> {
    for (const student of students) {
      const { teacherIds } = parseInput(links, student.extensionAttributes);
      if (teacherIds) await this.replace(student, teacherIds);
    }
  }

  private async replace(student: SavedEntity, teacherIds: number[]): Promise<void> {
    await execute(sql`DELETE FROM example_student_teacher WHERE student_id = ${student.id}`);
    const linked = await query<{ id: number }>(sql`
      INSERT INTO example_student_teacher (student_id, teacher_id)
      SELECT ${student.id}::int, id FROM example_teacher WHERE id = ANY(${teacherIds})
      RETURNING teacher_id AS id`);
    const unknown = teacherIds.find((id) => !linked.some((teacher) => teacher.id === id));
    if (unknown !== undefined) {
      student.refuse(new FieldError('teacherIds', 'There is no teacher %1.', unknown));
    }
  }
}
