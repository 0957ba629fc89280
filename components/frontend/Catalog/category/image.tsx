import type { ReactNode } from 'react';
import { Picture } from '#components/ui/Picture';
import type { PropsOf } from '#framework/layout';
import type View from '#modules/Catalog/Block/Category/View';
import { pictureSource } from '#modules/Media/Api/pictureUrl';

export default function CategoryImage({ category }: PropsOf<View>): ReactNode {
  const file = category.attributes['image'];
  if (typeof file !== 'string' || file === '') return null;
  return (
    <Picture
      className="category-image"
      source={pictureSource(file, 640)}
      sizes="(min-width: 64rem) 40vw, 92vw"
      alt=""
      isEager
    />
  );
}
