import { ContentRepository, type ContentRecord } from './ContentRepository';

/** @api */
export interface CmsPage extends ContentRecord {
  contentHeading: string;
  pageLayout: string;
  metaTitle: string;
  metaKeywords: string;
  metaDescription: string;
  showInFooter: boolean;
  sortOrder: number;
}

/** @api */
export abstract class Pages extends ContentRepository<CmsPage> {}
