import { query, sql } from 'cerise-commerce/framework/db';
import type { Extensible, ReadHandler } from 'cerise-commerce/modules/Eav/Api/EntityHandlers';

export default class ReadTeachers implements ReadHandler {
  async execute(students: readonly Extensible[]): Promise<void> {
    const rows = await query<{ studentId: number; teacherIds: number[] }>(sql`
      SELECT student_id AS "studentId", array_agg(teacher_id ORDER BY teacher_id) AS "teacherIds"
      FROM example_student_teacher WHERE student_id = ANY(${students.map(({ id }) => id)})
      GROUP BY student_id`);
    const byStudent = new Map(rows.map((row) => [row.studentId, row.teacherIds]));
    for (const student of students) {
      student.extensionAttributes['teacherIds'] = byStudent.get(student.id) ?? [];
    }
  }
}
