import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import { Picture } from '#components/ui/Picture';
import { Section } from '#components/ui/Section';
import type { PropsOf } from '#framework/layout';
import type CategoryTiles from '#modules/Catalog/Block/Home/CategoryTiles';
import { pictureSize, pictureSource } from '#modules/Media/Api/pictureUrl';

function isUpright(file: string): boolean {
  const { width, height } = pictureSize(file);
  return height > width;
}

export default function Tiles({ title, tiles }: PropsOf<CategoryTiles>): ReactNode {
  if (tiles.length === 0) return null;
  return (
    <Section title={title}>
      <ul className="category-tiles">
        {tiles.map(({ name, url, file }) => (
          <li key={url}>
            <a className="category-tile" href={url}>
              <Picture
                className={file && isUpright(file) ? 'upright' : undefined}
                source={file ? pictureSource(file, 540) : null}
                sizes="(min-width: 64rem) 45vw, 72vw"
                alt=""
              />
              <span className="mt-3 flex items-center gap-3 font-display text-2xl lg:mt-4 lg:text-3xl">
                {name}
                <Icon name="icon-arrow-right" />
              </span>
            </a>
          </li>
        ))}
      </ul>
    </Section>
  );
}
