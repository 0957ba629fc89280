import { randomInt } from 'node:crypto';
import type { z } from 'zod';
import { query, queryOne, sql } from '#framework/db';
import { FieldError } from '#framework/error';
import type { couponSpecSchema } from '../Api/Coupons';

type Spec = z.infer<typeof couponSpecSchema>;

/** Without the letters and digits that are mistaken for each other. */
const ALPHABETS = {
  alphanum: 'ABCDEFGHJKLMNPQRSTUVWXYZ23456789',
  alpha: 'ABCDEFGHJKLMNPQRSTUVWXYZ',
  num: '0123456789',
};

/** At most one guess in this many may hit a code. */
const SPARSENESS = 1_000;
const MAX_ROUNDS = 20;

function randomCode({ format, length, prefix, suffix, delimiter, delimiterAtEvery }: Spec): string {
  const alphabet = ALPHABETS[format];
  let code = '';
  for (let index = 0; index < length; index++) {
    if (index > 0 && delimiterAtEvery > 0 && index % delimiterAtEvery === 0) code += delimiter;
    code += alphabet.charAt(randomInt(alphabet.length));
  }
  return prefix + code + suffix;
}

/** Call it in a transaction. */
export async function generateCodes(spec: Spec): Promise<string[]> {
  const { ruleId, quantity, length, format } = spec;
  const existing = await queryOne<{ count: number }>(
    sql`SELECT count(*) FROM salesrule_coupon WHERE rule_id = ${ruleId}`,
  );
  const needed = (quantity + (existing?.count ?? 0)) * SPARSENESS;
  const shortest = Math.ceil(Math.log(needed) / Math.log(ALPHABETS[format].length));
  const tooShort = new FieldError(
    'length',
    'These codes would be easy to guess. Make them at least %1 characters long.',
    Math.max(shortest, length + 1),
  );
  if (length < shortest) throw tooShort;

  let codes: string[] = [];
  for (let round = 0; codes.length < quantity; round++) {
    if (round === MAX_ROUNDS) throw tooShort;
    const candidates = Array.from({ length: quantity - codes.length }, () => randomCode(spec));
    const rows = await query<{ code: string }>(sql`
      INSERT INTO salesrule_coupon (rule_id, code) SELECT ${ruleId}, unnest(${candidates}::text[])
      ON CONFLICT DO NOTHING RETURNING code`);
    codes = codes.concat(rows.map(({ code }) => code));
  }
  return codes;
}
