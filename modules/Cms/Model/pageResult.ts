import { requestSlot } from '#framework/context';
import { page, type PageResult } from '#framework/layout';
import { describePage } from '#modules/Theme/Api/head';
import type { CmsPage } from '../Api/Pages';
import { pageUrl } from './specialPages';

export const currentCmsPage = requestSlot<CmsPage>('current CMS page');

/** `handles` come before `cms_page_view_id_<identifier>`. */
export function pageResult(shown: CmsPage, handles: readonly string[] = []): PageResult {
  currentCmsPage.set(shown);
  const key = encodeURIComponent(shown.identifier.replaceAll('/', '_'));
  const result = page({
    title: shown.metaTitle || shown.title,
    handles: [...handles, `cms_page_view_id_${key}`],
    pageLayout: shown.pageLayout,
  });
  result.page.bodyClasses.add(`cms-${key}`);
  return result;
}

export function describedPageResult(shown: CmsPage, handles: readonly string[] = []): PageResult {
  const result = pageResult(shown, handles);
  describePage(result.page, {
    title: result.page.title,
    description: shown.metaDescription,
    keywords: shown.metaKeywords,
    url: pageUrl(shown),
  });
  return result;
}
