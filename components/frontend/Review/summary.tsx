import type { ReactNode } from 'react';
import { Stars } from '#components/ui/Stars';
import { __, formatNumber } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Summary from '#modules/Review/Block/Summary';

export default function ReviewSummary({ rating }: PropsOf<Summary>): ReactNode {
  if (!rating) return null;
  return (
    <a
      href="#reviews"
      className="product-reviews-summary flex min-h-6 items-center gap-2 justify-self-start text-sm"
    >
      <Stars average={rating.average} />
      <span className="link-text">
        {rating.count === 1 ? __('1 review') : __('%1 reviews', formatNumber(rating.count))}
      </span>
    </a>
  );
}
