import type { ReactNode } from 'react';
import { JsonLd } from '#components/ui/JsonLd';
import type { PropsOf } from '#framework/layout';
import type StructuredData from '#modules/Catalog/Block/Product/View/StructuredData';

export default function ProductData({ data }: PropsOf<StructuredData>): ReactNode {
  return <JsonLd data={data} />;
}
