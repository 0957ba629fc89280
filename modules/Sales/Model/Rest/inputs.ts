import { z } from 'zod';
import { decimal } from '#framework/webapi';
import type { DocumentRequest } from '../../Api/documents';
import { callersNote } from '../callersNote';

export const id = z.number().int();
export const byId = z.object({ id });
export const flag = z.boolean().optional();

/** The parameters that invoicing, shipping and refunding share, in order. */
export const documentInput = {
  items: z.array(z.object({ orderItemId: id, qty: decimal() })).optional(),
  notify: flag,
  appendComment: flag,
  comment: z.object({ comment: z.string().optional(), isVisibleOnFront: flag }).optional(),
};
type Input = z.infer<z.ZodObject<typeof documentInput>>;
export type DocumentParameters = [
  items?: Input['items'],
  notify?: boolean,
  appendComment?: boolean,
  comment?: Input['comment'],
];

/** As in Magento, an empty list of items means all of them. */
export async function documentRequest(given: DocumentParameters): Promise<DocumentRequest> {
  const [items, notify, appendComment, comment] = given;
  const isVisibleOnFront = appendComment || comment?.isVisibleOnFront;
  const note = await callersNote({ notify, comment: comment?.comment, isVisibleOnFront });
  return { ...note, items: items?.length ? items : undefined };
}
