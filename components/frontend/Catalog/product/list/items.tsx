import type { ReactNode } from 'react';
import { Section } from '#components/ui/Section';
import { themed, type PropsOf } from '#framework/layout';
import type Linked from '#modules/Catalog/Block/Product/ProductList/Linked';
import ProductGrid from './grid';

const Grid = themed(ProductGrid);

export default function ProductSection({ title, products }: PropsOf<Linked>): ReactNode {
  if (products.length === 0) return null;
  return (
    <Section title={title}>
      <Grid products={products} />
    </Section>
  );
}
