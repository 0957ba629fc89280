import { purge } from '#framework/cache';
import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError, NotFoundError } from '#framework/error';
import { noteChange } from '#modules/Backend/Api/changes';
import { Stores } from '#modules/Store/Api/Stores';
import { SYNONYM_TAG } from './terms';
import { tidy, wordsOf } from './words';

const ENTITY = 'synonym group';
const MAX_SYNONYMS = 50;

type SynonymGroup = {
  id: number;
  /** Null stands for every store view. */
  storeId: number | null;
  /** Separated by commas. */
  synonyms: string;
};

function distinctPhrases(list: string): string[] {
  const phrases = list.split(/[,\n]/).map(tidy);
  const byWords = new Map(phrases.map((phrase) => [wordsOf(phrase).join(' '), phrase]));
  byWords.delete('');
  return [...byWords.values()];
}

export default class SynonymGroups {
  static inject = { stores: Stores };
  constructor(private readonly deps: Deps<typeof SynonymGroups>) {}

  async get(id: number): Promise<SynonymGroup> {
    const group = await db().searchSynonymGroup.findUnique({ where: { id } });
    if (!group) throw new NotFoundError('This synonym group no longer exists.');
    return group;
  }

  async save({ storeId, synonyms }: Omit<SynonymGroup, 'id'>, id?: number): Promise<number> {
    const phrases = distinctPhrases(synonyms);
    if (phrases.length < 2 || phrases.length > MAX_SYNONYMS) {
      throw new FieldError(
        'synonyms',
        'Enter 2 to %1 different words or phrases, separated by commas.',
        MAX_SYNONYMS,
      );
    }
    if (storeId !== null && !(await this.deps.stores.list()).some((store) => store.id === storeId)) {
      throw new FieldError('storeId', 'This store view no longer exists.');
    }
    const data = { storeId, synonyms: phrases.join(', ') };
    const before = id === undefined ? undefined : await this.get(id);
    const after = before
      ? await db().searchSynonymGroup.update({ where: { id }, data })
      : await db().searchSynonymGroup.create({ data });
    await purge([SYNONYM_TAG]);
    await noteChange({ entity: ENTITY, id: after.id, label: after.synonyms, before, after });
    return after.id;
  }

  async delete(id: number): Promise<void> {
    const before = await this.get(id);
    await db().searchSynonymGroup.delete({ where: { id } });
    await purge([SYNONYM_TAG]);
    await noteChange({ entity: ENTITY, id, label: before.synonyms, before });
  }
}
