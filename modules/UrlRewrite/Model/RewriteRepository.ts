import { z } from 'zod';
import { purge } from '#framework/cache';
import { currentStore } from '#framework/context';
import { db, query, queryOne, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError, NotFoundError, UserError } from '#framework/error';
import { decodePathSegment, isServerPath } from '#framework/http';
import { parseInput } from '#framework/webapi';
import { Stores } from '#modules/Store/Api/Stores';
import {
  UrlRewrites,
  type CustomRewriteInput,
  type EntityAddress,
  type UrlRewrite,
} from '../Api/UrlRewrites';
import { assignAddresses } from './assignAddresses';
import { COLUMNS, CUSTOM, isFullUrl, lockRewrites, pathTag } from './paths';

const MAX_PATH_LENGTH = 600;

const customSchema = z.object({
  storeId: z.int32().min(1),
  requestPath: z
    .string()
    .transform((path) => decodePathSegment(path.trim()).replace(/^\/+|\/+$/g, ''))
    .pipe(
      z
        .string()
        .min(1)
        .max(MAX_PATH_LENGTH)
        .regex(/^[^?#\p{Cc}]*$/u, 'leave out "?" and "#"'),
    ),
  targetPath: z
    .string()
    .trim()
    .min(1)
    .max(MAX_PATH_LENGTH)
    .regex(/^\P{Cc}*$/u)
    .transform((path) => (isFullUrl(path) ? path : path.replace(/^\/+|\/+$/g, ''))),
  redirectType: z.literal([0, 301, 302]).default(0),
  description: z.string().max(255).nullable().default(null),
});

type CustomRewrite = z.output<typeof customSchema>;

function findIn(storeId: number, requestPath: string): Promise<UrlRewrite | undefined> {
  return queryOne<UrlRewrite>(
    sql`SELECT ${COLUMNS} FROM url_rewrite WHERE store_id = ${storeId} AND request_path = ${requestPath}`,
  );
}

function refuseServerPath(field: string, requestPath: string): void {
  if (isServerPath(requestPath)) {
    throw new FieldError(field, 'The shop itself uses the address "%1".', requestPath);
  }
}

/** Where the rewrite ends up. One step is enough, as no stored redirect leads to another. */
async function finalTarget(
  { storeId, requestPath, targetPath, redirectType }: CustomRewrite,
  ownId?: number,
): Promise<string> {
  const withoutQuery = (path: string): string => decodePathSegment(path.replace(/[?#].*/, ''));
  const next = await findIn(storeId, withoutQuery(targetPath));
  const skipsNext = next && next.id !== ownId && (next.redirectType !== 0 || redirectType === 0);
  const target = skipsNext ? next.targetPath : targetPath;
  if ([targetPath, target].map(withoutQuery).includes(requestPath)) {
    throw new FieldError('targetPath', '"%1" would lead back to itself.', requestPath);
  }
  if (redirectType === 0 && (isFullUrl(target) || (skipsNext && next.redirectType !== 0))) {
    throw new FieldError('targetPath', 'Only a redirect can lead to "%1".', targetPath);
  }
  return target;
}

export default class RewriteRepository extends UrlRewrites {
  static inject = { stores: Stores };
  constructor(private readonly deps: Deps<typeof RewriteRepository>) {
    super();
  }

  find(requestPath: string): Promise<UrlRewrite | undefined> {
    return findIn(currentStore().id, requestPath);
  }

  async get(id: number): Promise<UrlRewrite> {
    const rewrite = await queryOne<UrlRewrite>(
      sql`SELECT ${COLUMNS} FROM url_rewrite WHERE id = ${id}::bigint`,
    );
    if (!rewrite) throw new NotFoundError('There is no URL rewrite with the id %1.', id);
    return rewrite;
  }

  saveCustom({ id, ...input }: CustomRewriteInput): Promise<UrlRewrite> {
    return transaction(async () => {
      const rewrite = parseInput(customSchema, input);
      const { storeId, requestPath } = rewrite;
      refuseServerPath('requestPath', requestPath);
      await this.deps.stores.get(storeId);
      await lockRewrites();
      const before = id === undefined ? undefined : await this.getChangeable(id);
      const holder = await findIn(storeId, requestPath);
      if (holder && holder.id !== id) {
        throw new FieldError('requestPath', '"%1" already leads to "%2".', requestPath, holder.targetPath);
      }

      const data = {
        ...rewrite,
        targetPath: await finalTarget(rewrite, id),
        entityType: CUSTOM,
        entityId: null,
      };
      const saved = before
        ? await db().urlRewrite.update({ where: { id }, data })
        : await db().urlRewrite.create({ data });
      const shortened =
        data.redirectType === 0
          ? []
          : await db().urlRewrite.updateManyAndReturn({
              where: { storeId, targetPath: requestPath, redirectType: { not: 0 } },
              data: { targetPath: data.targetPath },
            });
      await purge([before ?? saved, saved, ...shortened].map((row) => pathTag(row.storeId, row.requestPath)));
      return { id: saved.id, ...data };
    });
  }

  delete(id: number): Promise<void> {
    return transaction(async () => {
      await lockRewrites();
      const { storeId, requestPath } = await this.getChangeable(id);
      await db().urlRewrite.delete({ where: { id } });
      await purge([pathTag(storeId, requestPath)]);
    });
  }

  async owners(requestPaths: readonly string[]): Promise<UrlRewrite[]> {
    await lockRewrites();
    return query<UrlRewrite>(sql`
      SELECT ${COLUMNS} FROM url_rewrite
      WHERE request_path = ANY(${requestPaths}) AND (redirect_type = 0 OR entity_type = ${CUSTOM})`);
  }

  assign(
    entityType: string,
    entityIds: readonly number[],
    addresses: readonly EntityAddress[],
  ): Promise<void> {
    return transaction(async () => {
      const tooLong = addresses.find(({ requestPath }) => requestPath.length > MAX_PATH_LENGTH);
      if (tooLong) {
        throw new FieldError('url_key', 'An address may have at most %1 characters.', MAX_PATH_LENGTH);
      }
      for (const { requestPath } of addresses) refuseServerPath('url_key', requestPath);
      await lockRewrites();
      await assignAddresses(entityType, entityIds, addresses);
    });
  }

  private async getChangeable(id: number): Promise<UrlRewrite> {
    const rewrite = await this.get(id);
    if (rewrite.entityType === CUSTOM || rewrite.redirectType !== 0) return rewrite;
    throw new UserError(
      '"%1" is the address of a %2. Change its URL key instead.',
      rewrite.requestPath,
      rewrite.entityType,
    );
  }
}
