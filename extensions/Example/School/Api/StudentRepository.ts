import { z } from 'zod';
import {
  searchCriteriaInput,
  searchResultsSchema,
  type SearchCriteria,
  type SearchResults,
} from 'cerise-commerce/framework/webapi';
import { idSchema, nameSchema } from './fields';

const student = z.object({
  id: idSchema,
  name: nameSchema,
  extensionAttributes: z.object({ teacherIds: z.array(idSchema).optional() }),
});
const studentInput = student.partial({ id: true, extensionAttributes: true });
const byId = z.object({ id: idSchema });

export type Student = z.infer<typeof student>;
export type StudentInput = z.infer<typeof studentInput>;

export abstract class StudentRepository {
  static schemas = {
    get: { input: byId, output: student },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(student) },
    save: { input: z.object({ student: studentInput }), output: student },
    delete: { input: byId, output: z.boolean() },
  };

  /** @throws NotFoundError */
  abstract get(id: number): Promise<Student>;
  abstract getList(criteria?: SearchCriteria): Promise<SearchResults<Student>>;
  /** Without `teacherIds`, the teachers stay as they are. */
  abstract save(input: StudentInput): Promise<Student>;
  /** @throws NotFoundError */
  abstract delete(id: number): Promise<boolean>;
}
