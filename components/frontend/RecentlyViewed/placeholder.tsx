import type { ReactNode } from 'react';
import { mageInit, type PropsOf } from '#framework/layout';
import type Placeholder from '#modules/RecentlyViewed/Block/Placeholder';

export default function RecentlyViewed({ config }: PropsOf<Placeholder>): ReactNode {
  return <div className="recently-viewed" {...mageInit({ 'Cerise_RecentlyViewed/js/list': config })} />;
}
