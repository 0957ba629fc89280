import { z } from 'zod';
import { currentStore } from '#framework/context';
import type { ContentInput, ContentRecord } from '../../Api/ContentRepository';

const text = z.string().optional();
const common = { id: z.int32().optional(), identifier: text, title: text, content: text };
const times = { creationTime: text, updateTime: text };

export const blockSchema = z.object({ ...common, ...times, active: z.boolean().optional() });

export const pageSchema = blockSchema.extend({
  pageLayout: text,
  metaTitle: text,
  metaKeywords: text,
  metaDescription: text,
  contentHeading: text,
  sortOrder: z
    .string()
    .regex(/^-?\d{1,9}$/)
    .optional(),
});

export type BlockPayload = z.output<typeof blockSchema>;
export type PagePayload = z.output<typeof pageSchema>;

function timeOf(date: Date): string {
  return date.toISOString().slice(0, 19).replace('T', ' ');
}

export function toPayload(record: ContentRecord): BlockPayload {
  const { isActive: active, createdAt, updatedAt } = record;
  return { ...record, active, creationTime: timeOf(createdAt), updateTime: timeOf(updatedAt) };
}

/** A new record goes to the store view of the URL, and with `/rest/all/` to all of them. */
export function fromPayload({
  id,
  identifier,
  title,
  content,
  active,
}: BlockPayload): ContentInput<ContentRecord> {
  const storeIds = id ? undefined : [currentStore().id];
  return { id: id || undefined, identifier, title, content, isActive: active, storeIds };
}
