import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { EmptyState } from '#components/ui/EmptyState';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import type CustomerReviews from '#modules/Review/Block/CustomerReviews';
import ReviewTemplate from '../review';

const Review = themed(ReviewTemplate);

function statusText(status: string): string {
  if (status === 'pending') return __('Waiting for approval');
  return status === 'approved' ? __('Published') : __('Not published');
}

export default function OwnReviews({ reviews }: PropsOf<CustomerReviews>): ReactNode {
  if (reviews.length === 0) {
    const text = __('Tell others what you think, on the page of any product.');
    return <EmptyState icon="icon-star" title={__('No reviews yet')} text={text} />;
  }
  return (
    <ul className="grid grid-cols-1 gap-4">
      {reviews.map((review) => (
        <li key={review.id} className="grid grid-cols-1 gap-4 rounded-card border p-5">
          <div className="flex flex-wrap items-center justify-between gap-3">
            <h2 className="font-medium">
              <a href={review.productUrl}>{review.productName}</a>
            </h2>
            <span className="badge bg-surface">{statusText(review.status)}</span>
          </div>
          <Review review={review} />
          <form action={url('review/customer/delete', { id: review.id })} method="post">
            <Button type="submit" variant="link">
              {__('Delete this review')}
            </Button>
          </form>
        </li>
      ))}
    </ul>
  );
}
