import { perRequest } from '#framework/context';

/** What the current response has learned about whether, and for how long, it may be shared. */
interface PagePolicy {
  tags: Set<string>;
  expiresAt?: Date;
  /** Why the response is private. Empty for a public one. */
  privateReasons: string[];
  /** Set while a public page renders: from then on, reading private state is a mistake. */
  isSealed: boolean;
}

export const pagePolicy = perRequest((): PagePolicy => ({
  tags: new Set(),
  privateReasons: [],
  isSealed: false,
}));

/** Records that the current page shows what these tags name, so that purging one drops the page. @api */
export function tagPage(tags: Iterable<string>): void {
  const policy = pagePolicy();
  for (const tag of tags) policy.tags.add(tag);
}

/** Records that the current page changes by itself at `moment`. @api */
export function expirePageAt(moment: Date): void {
  const policy = pagePolicy();
  if (!policy.expiresAt || moment < policy.expiresAt) policy.expiresAt = moment;
}

/** Keeps the current response out of every shared cache. `layout:explain` shows the reason. @api */
export function makePagePrivate(reason: string): void {
  const { privateReasons } = pagePolicy();
  if (!privateReasons.includes(reason)) privateReasons.push(reason);
}

/** Called before reading anything that belongs to one visitor. @throws while a public page renders. */
export function notePrivateRead(what: string): void {
  if (pagePolicy().isSealed) {
    throw new Error(
      `A block of a cacheable page read ${what}. ` +
        'Load private data through a customer-data section, or mark the block cacheable="false".',
    );
  }
  makePagePrivate(`the request read ${what}`);
}
