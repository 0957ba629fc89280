import { z } from 'zod';
import { submittedStoreIds } from '#modules/Widget/Api/storeViews';

export const BLOCK_FIELDS = z.object({
  title: z.string(),
  identifier: z.string().optional(),
  content: z.string().optional(),
  isActive: z.boolean().optional(),
  storeIds: submittedStoreIds,
});

export const PAGE_FIELDS = BLOCK_FIELDS.extend({
  contentHeading: z.string().optional(),
  pageLayout: z.string().optional(),
  metaTitle: z.string().optional(),
  metaKeywords: z.string().optional(),
  metaDescription: z.string().optional(),
  showInFooter: z.boolean().optional(),
  sortOrder: z.coerce.number().pipe(z.int32()).optional(),
});
