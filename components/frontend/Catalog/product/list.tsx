import type { ReactNode } from 'react';
import { themed, type PropsOf } from '#framework/layout';
import type ListProduct from '#modules/Catalog/Block/Product/ListProduct';
import EmptyList from './list/empty';
import ProductGrid from './list/grid';

const Empty = themed(EmptyList);
const Grid = themed(ProductGrid);
const EAGER_PICTURES = 4;

/** The children `details.renderers` and `addto` print on each card, and their templates receive its `product`. */
export default function ProductList({ products, state, block }: PropsOf<ListProduct>): ReactNode {
  if (products.length === 0) {
    return (
      <>
        {state.isFiltered && block.child('toolbar', { state, position: 'top' })}
        <Empty isPastTheEnd={state.page > 1} isFiltered={state.isFiltered} />
      </>
    );
  }
  return (
    <>
      {block.child('toolbar', { state, position: 'top' })}
      {block.child('additional')}
      <Grid
        products={products}
        eagerCount={EAGER_PICTURES}
        extrasOf={(product) => [
          block.child('details.renderers', { product }),
          block.child('addto', { product }),
        ]}
      />
      {block.child('toolbar', { state, position: 'bottom' })}
    </>
  );
}
