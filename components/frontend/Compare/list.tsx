import type { CSSProperties, ReactNode } from 'react';
import { Button, ButtonLink } from '#components/ui/Button';
import { EmptyState } from '#components/ui/EmptyState';
import { Message } from '#components/ui/Message';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { rawHtml, themed, type PropsOf } from '#framework/layout';
import type Comparison from '#modules/Compare/Block/Comparison';
import ProductCard from '../Catalog/product/list/card';

const Card = themed(ProductCard);

type Props = PropsOf<Comparison>;

function Heading({ product }: { product: Props['products'][number] }): ReactNode {
  return (
    <th scope="col">
      <Card product={product} isEager>
        <form className="mt-1" action={url('compare/index/remove')} method="post">
          <Button
            type="submit"
            variant="link"
            name="product"
            value={product.id}
            aria-label={__('Remove %1', product.name)}
          >
            {__('Remove')}
          </Button>
        </form>
      </Card>
    </th>
  );
}

/** The label is a row of its own, so that two products fit side by side on a phone. */
function Attribute({ label, values, isHtml }: Props['rows'][number]): ReactNode {
  return (
    <tbody>
      <tr>
        <th scope="rowgroup" colSpan={values.length}>
          <span className="eyebrow sticky start-0">{label}</span>
        </th>
      </tr>
      <tr>
        {values.map((value, index) => (
          <td key={index} className={isHtml ? 'rich-text' : undefined}>
            {isHtml && value ? rawHtml(value) : value || '–'}
          </td>
        ))}
      </tr>
    </tbody>
  );
}

export default function ComparisonTable({ products, rows }: Props): ReactNode {
  if (products.length === 0) {
    const text = __('Choose Compare on the pages of up to four products to see them side by side.');
    return (
      <EmptyState icon="icon-columns" title={__('Nothing to compare yet')} text={text}>
        <ButtonLink href={url('')}>{__('Start shopping')}</ButtonLink>
      </EmptyState>
    );
  }
  return (
    <div className="grid grid-cols-1 gap-6">
      {products.length === 1 && (
        <Message type="notice">
          {__('Choose Compare on the page of another product to see both side by side.')}
        </Message>
      )}
      <div
        className="relative overflow-x-auto"
        role="region"
        aria-label={__('Compare products')}
        tabIndex={0}
      >
        <table className="table-comparison" style={{ '--columns': products.length } as CSSProperties}>
          <thead>
            <tr>
              {products.map((product) => (
                <Heading key={product.id} product={product} />
              ))}
            </tr>
          </thead>
          {rows.map((row) => (
            <Attribute key={row.code} {...row} />
          ))}
        </table>
      </div>
    </div>
  );
}
