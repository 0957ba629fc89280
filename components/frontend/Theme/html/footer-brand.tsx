import type { ReactNode } from 'react';
import type { PropsOf } from '#framework/layout';
import type Footer from '#modules/Theme/Block/Html/Footer';

export default function FooterBrand({ name, about }: PropsOf<Footer>): ReactNode {
  return (
    <div className="w-full lg:w-auto lg:flex-1">
      <p className="heading">{name}</p>
      {about && <p className="mt-4 max-w-xs text-muted">{about}</p>}
    </div>
  );
}
