import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { migrate, query, sql } from '#framework/db';
import { useShop } from '#testing/shop';

const shop = useShop();

const SQL_TYPES: Record<string, RegExp> = {
  Int: /^int[24]$/,
  BigInt: /^int8$/,
  String: /^(text|varchar|bpchar|uuid|citext)$/,
  Boolean: /^bool$/,
  DateTime: /^(timestamptz|date)$/,
  Decimal: /^numeric$/,
  Float: /^float[48]$/,
  Json: /^jsonb?$/,
  Bytes: /^bytea$/,
  Unsupported: /./,
};

function prismaColumns() {
  const schema = readdirSync('prisma/schema').map((file) => readFileSync(`prisma/schema/${file}`, 'utf8'));
  return [...schema.join('\n').matchAll(/^model (\w+) \{\n([\s\S]*?)^\}/gm)].flatMap(
    ([, model, body = '']) => {
      const table = /@@map\("(\w+)"\)/.exec(body)?.[1] ?? model;
      const fields = [...body.matchAll(/^ +(\w+) +(\w+)(?:\([^)]*\))?(\[\]|\?)?(.*)$/gm)];
      return fields
        .filter(([, , type = '']) => type in SQL_TYPES)
        .map(([, field, type = '', modifier, rest = '']) => ({
          name: `${table}.${/@map\("(\w+)"\)/.exec(rest)?.[1] ?? field}`,
          type,
          modifier,
        }));
    },
  );
}

it('has the same columns in the Prisma schema as the migrations create', async () => {
  const actual = await shop.run(() =>
    query<{ name: string; type: string; nullable: boolean }>(sql`
      SELECT table_name || '.' || column_name AS name, ltrim(udt_name, '_') AS type, is_nullable = 'YES' AS nullable
      FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
      WHERE table_schema = 'public' AND table_type = 'BASE TABLE' AND table_name <> '_prisma_migrations'`),
  );
  const declared = prismaColumns();
  expect(declared.map(({ name }) => name).sort()).toEqual(actual.map(({ name }) => name).sort());

  const mismatched = declared.filter(({ name, type, modifier }) => {
    const column = actual.find((candidate) => candidate.name === name);
    const sameNullability = modifier === '[]' || column?.nullable === (modifier === '?');
    return !SQL_TYPES[type]?.test(column?.type ?? '') || !sameNullability;
  });
  expect(mismatched).toEqual([]);
});

it('applies a migration once, whole or not at all, and refuses one that was edited', () =>
  shop.run(async () => {
    const first = { name: 'Acme_Demo/1', sql: 'CREATE TEMPORARY TABLE once (id integer)' };
    await migrate([first]);
    await migrate([first]);
    await expect(migrate([{ ...first, sql: 'SELECT 1' }])).rejects.toThrow('was edited after it was applied');

    const broken = { name: 'Acme_Demo/2', sql: 'CREATE TABLE half (id integer); SELECT 1 / 0' };
    await expect(migrate([broken])).rejects.toThrow('The migration "Acme_Demo/2" failed: division by zero');
    expect(await query(sql`SELECT to_regclass('half') AS found`)).toEqual([{ found: null }]);
  }));

it('waits until a new migration has something in it', () =>
  shop.run(async () => {
    await migrate([{ name: 'Acme_Demo/3', sql: '\n' }]);
    await migrate([{ name: 'Acme_Demo/3', sql: 'CREATE SEQUENCE typed_later' }]);
    expect(await query(sql`SELECT nextval('typed_later')::int AS first`)).toEqual([{ first: 1 }]);
  }));
