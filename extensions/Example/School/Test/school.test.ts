import { beforeAll, expect, it } from 'vitest';
import { resolve } from 'cerise-commerce/framework/context';
import { captureStatements } from 'cerise-commerce/framework/db';
import { restAdmin } from 'cerise-commerce/testing/admin';
import { useShop } from 'cerise-commerce/testing/shop';
import type { Visitor } from 'cerise-commerce/testing/Visitor';
import { StudentRepository } from '../Api/StudentRepository';

const STUDENTS = '/rest/V1/example/students';
const TEACHERS = '/rest/V1/example/teachers';

const shop = useShop();
let client: Visitor;
const save = (student: object) => client.json('POST', STUDENTS, { student });
const taughtBy = (...ids: number[]) => ({ extension_attributes: { teacher_ids: ids } });

beforeAll(async () => {
  client = await restAdmin(shop, ['Example_School::school']);
  for (const name of ['Euler', 'Noether']) await client.json('POST', TEACHERS, { name });
  await save({ name: 'Ada', ...taughtBy(2, 1, 2) });
  await save({ name: 'Alan', ...taughtBy(2) });
});

it('links students and teachers both ways', async () => {
  expect((await client.json('GET', `${STUDENTS}/1`)).body).toEqual({ id: 1, name: 'Ada', ...taughtBy(1, 2) });
  expect((await client.json('GET', TEACHERS)).body).toEqual([
    { id: 1, name: 'Euler', student_ids: [1] },
    { id: 2, name: 'Noether', student_ids: [1, 2] },
  ]);
});

it('lists by search criteria, with one statement for all the links', async () => {
  const { body } = await client.json(
    'GET',
    `${STUDENTS}?searchCriteria[pageSize]=1&searchCriteria[currentPage]=2`,
  );
  expect(body).toMatchObject({ items: [{ name: 'Alan', ...taughtBy(2) }], total_count: 2 });

  const statements = await shop.run(() => captureStatements(() => resolve(StudentRepository).getList()));
  expect(statements.filter((text) => text.includes('example_student_teacher'))).toHaveLength(1);
});

it('keeps the links unless they are named, and deletes them with the student', async () => {
  const { id } = (await save({ name: 'Grace', ...taughtBy(1) })).body;
  expect((await save({ id, name: 'Grace H.' })).body).toEqual({ id, name: 'Grace H.', ...taughtBy(1) });
  expect((await save({ id, name: 'Grace', ...taughtBy(2) })).body).toMatchObject(taughtBy(2));

  await client.json('DELETE', `${STUDENTS}/${id}`);
  expect((await client.json('GET', `${STUDENTS}/${id}`)).status).toBe(404);
  expect((await client.json('GET', TEACHERS)).body[1].student_ids).toEqual([1, 2]);
});

it('undoes the whole save when a teacher is unknown', async () => {
  const refusal = await save({ id: 2, name: 'Renamed', ...taughtBy(1, 99) });
  expect(refusal).toMatchObject({
    status: 400,
    body: { message: expect.stringContaining('There is no teacher') },
  });
  expect((await client.json('GET', `${STUDENTS}/2`)).body).toEqual({ id: 2, name: 'Alan', ...taughtBy(2) });
});

it('refuses a blank name, and a caller without a token', async () => {
  expect((await save({ name: ' ' })).status).toBe(400);
  expect((await shop.visitor().json('GET', STUDENTS)).status).toBe(401);
});
