import type { ReactNode } from 'react';
import { Pager } from '#components/ui/Pager';
import type { TemplateProps } from '#framework/layout';
import { listUrl } from '#modules/Catalog/Api/productList';
import type { ListState } from '#modules/Catalog/Block/Product/ListProduct';

export default function ListPager({ state }: TemplateProps<{ state: ListState }>): ReactNode {
  return (
    <Pager
      current={state.page}
      last={state.lastPage}
      urlOf={(page) => listUrl({ p: page > 1 ? page : undefined })}
    />
  );
}
