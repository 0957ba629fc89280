import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { Pager } from '#components/ui/Pager';
import { Stars } from '#components/ui/Stars';
import { url } from '#framework/http';
import { __, formatNumber } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import type ProductReviews from '#modules/Review/Block/ProductReviews';
import ReviewTemplate from '../review';

const Review = themed(ReviewTemplate);

function Shares({ starCounts, total }: { starCounts: number[]; total: number }): ReactNode {
  return (
    <dl className="grid grid-cols-[auto_1fr] items-center gap-x-3 gap-y-1.5 text-sm text-muted tabular-nums">
      {[5, 4, 3, 2, 1].map((stars) => {
        const count = starCounts[stars - 1] ?? 0;
        return (
          <div key={stars} className="contents">
            <dt>{stars === 1 ? __('1 star') : __('%1 stars', stars)}</dt>
            <dd className="flex items-center gap-3">
              <span className="h-1 flex-1 overflow-hidden rounded-full bg-line">
                <span
                  className="block h-full bg-ink"
                  style={{ width: `${Math.round((100 * count) / total)}%` }}
                />
              </span>
              <span className="min-w-6 text-end">{formatNumber(count)}</span>
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

export default function ReviewList(props: PropsOf<ProductReviews>): ReactNode {
  const { productId: id, rating, starCounts, reviews, page, lastPage, block } = props;
  const write = (
    <ButtonLink variant="secondary" href={url('review/product/write', { id })} rel="nofollow">
      {__('Write a review')}
    </ButtonLink>
  );
  if (!rating) {
    return (
      <div className="panel-card flex flex-wrap items-center justify-between gap-4">
        <p className="text-muted">{__('Nobody has reviewed this product yet.')}</p>
        {write}
      </div>
    );
  }
  const pageUrl = (p?: number): string => url('review/product/list', { id, _query: { p } });
  return (
    <div className="grid grid-cols-1 items-start gap-x-16 gap-y-10 md:grid-cols-[16rem_minmax(0,1fr)] xl:gap-x-24">
      <div className="grid gap-5">
        <p className="flex items-center gap-4">
          <span className="font-display text-5xl">
            {formatNumber(rating.average, { minimumFractionDigits: 1 })}
          </span>
          <Stars {...rating} />
        </p>
        <Shares starCounts={starCounts} total={rating.count} />
        {write}
      </div>
      <div className="grid grid-cols-1 gap-6 [&>article]:border-b [&>article]:pb-6">
        {reviews.map((review) => (
          <Review key={review.id} review={review} />
        ))}
        {block.arguments['is_paged'] ? (
          <Pager current={page} last={lastPage} urlOf={pageUrl} />
        ) : (
          lastPage > 1 && (
            <ButtonLink variant="link" className="justify-self-start" href={pageUrl()}>
              {__('Read all %1 reviews', formatNumber(rating.count))}
            </ButtonLink>
          )
        )}
      </div>
    </div>
  );
}
