import { distance } from 'fastest-levenshtein';
import { currentStore } from '#framework/context';
import { joinSql, queryOne, sql, type Sql } from '#framework/db';
import type { Term } from './terms';
import { CORRECTABLE, stemmer } from './words';

const MAX_CANDIDATES = 30;
const MAX_ALTERNATIVES = 6;

function allowedEdits(word: string): number {
  if (word.length < 4) return 0;
  return word.length < 8 ? 1 : 2;
}

/** Swapping two neighbours is one slip of the fingers, so it counts as one edit. */
function edits(word: string, candidate: string): number {
  let fewest = distance(word, candidate);
  for (let index = 1; index < word.length; index++) {
    const swapped =
      word.slice(0, index - 1) + word.charAt(index) + word.charAt(index - 1) + word.slice(index + 1);
    fewest = Math.min(fewest, 1 + distance(swapped, candidate));
  }
  return fewest;
}

/** The words that start with it or, failing that, those that are nearest to it. */
function bestOf(word: string, candidates: readonly string[]): string[] {
  const singular = (text: string): string => text.replace(/(?<=.{4})s$/, '');
  const scored = [...new Set(candidates)]
    .filter((candidate) => candidate !== word)
    .map((candidate) => ({
      candidate,
      cost: candidate.startsWith(word)
        ? 0
        : Math.min(edits(word, candidate), edits(singular(word), singular(candidate))),
    }));
  const limit = Math.min(allowedEdits(word), ...scored.map(({ cost }) => cost));
  return scored
    .filter(({ cost }) => cost <= limit)
    .map(({ candidate }) => candidate)
    .slice(0, MAX_ALTERNATIVES);
}

/** Gives null for a word that some product has, and for a stop word. */
function candidatesSql(word: string): Sql {
  const storeId = currentStore().id;
  const asked = sql`plainto_tsquery(${stemmer()}, ${word})`;
  // Unless it is materialised, the planner expects an early hit and scans the table for an unknown word.
  return sql`(
    WITH found AS MATERIALIZED (SELECT FROM catalog_search_index WHERE store_id = ${storeId} AND document @@ ${asked})
    SELECT json_agg(word) FROM (
      (SELECT word FROM catalog_search_word WHERE store_id = ${storeId} AND word LIKE ${`${word}%`}
        ORDER BY word LIMIT ${MAX_CANDIDATES})
      UNION ALL
      (SELECT word FROM catalog_search_word WHERE store_id = ${storeId}
        ORDER BY word <-> ${word} LIMIT ${MAX_CANDIDATES})
    ) near WHERE numnode(${asked}) > 0 AND NOT EXISTS (SELECT FROM found))`;
}

/** Replaces each word that no product has with what the shopper may have meant. One statement. */
export async function corrected(terms: readonly Term[]): Promise<Term[]> {
  const suspects = terms.filter(
    ({ text, alternatives }) => alternatives.length === 0 && CORRECTABLE.test(text),
  );
  if (suspects.length === 0) return [...terms];
  const row = await queryOne<{ lists: (string[] | null)[] }>(
    sql`SELECT json_build_array(${joinSql(suspects.map(({ text }) => candidatesSql(text)))}) AS lists`,
  );
  return terms.map((term) => {
    const [text, ...alternatives] = bestOf(term.text, row?.lists[suspects.indexOf(term)] ?? []);
    return text ? { text, alternatives } : term;
  });
}
