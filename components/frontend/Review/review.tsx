import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import { Stars } from '#components/ui/Stars';
import { __, formatDate } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type ProductReviews from '#modules/Review/Block/ProductReviews';

export default function Review({
  review,
}: {
  review: PropsOf<ProductReviews>['reviews'][number];
}): ReactNode {
  return (
    <article className="review-item grid grid-cols-1 gap-2 wrap-anywhere">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <Stars average={review.rating} />
        <strong className="font-medium empty:hidden" dir="auto">
          {review.title}
        </strong>
      </div>
      <p className="max-w-prose whitespace-pre-line" dir="auto">
        {review.detail}
      </p>
      <p className="flex flex-wrap items-center gap-x-3 text-sm text-muted">
        <bdi className="text-ink">{review.nickname}</bdi>
        {formatDate(review.createdAt, { dateStyle: 'medium' })}
        {review.isFromBuyer && (
          <span className="flex items-center gap-1 text-success [--icon-size:1rem]">
            <Icon name="icon-check" />
            {__('Bought here')}
          </span>
        )}
      </p>
      {review.reply && (
        <p className="mt-2 max-w-prose rounded-card bg-surface px-4 py-3 text-sm/6 whitespace-pre-line">
          <strong className="block font-medium">{__('Our reply')}</strong>
          {review.reply}
        </p>
      )}
    </article>
  );
}
