import type { ReactNode } from 'react';
import { ButtonLink } from 'cerise-commerce/components/ui/Button';
import { Picture } from 'cerise-commerce/components/ui/Picture';
import type { PropsOf } from 'cerise-commerce/framework/layout';
import type Hero from 'cerise-commerce/modules/Catalog/Block/Home/Hero';
import { pictureSource } from 'cerise-commerce/modules/Media/Api/pictureUrl';

/** The words lie on the pictures instead of beside them. */
export default function HomeHero({
  headingTag: Heading,
  heading,
  text,
  links,
  files,
}: PropsOf<Hero>): ReactNode {
  return (
    <section className="relative isolate grid min-h-[70dvh] items-end overflow-hidden bg-surface">
      <div className="absolute inset-0 -z-1 grid auto-cols-fr grid-flow-col grid-rows-1">
        {files.map((file, index) => (
          <Picture
            key={index}
            source={pictureSource(file, 1000)}
            sizes={`max(${100 / files.length}vw, 70vh)`}
            alt=""
            isEager
          />
        ))}
      </div>
      <div className="bg-linear-to-t from-canvas via-canvas/85 via-60% to-transparent px-5 pt-32 pb-8 lg:px-14 lg:pb-14">
        {heading && (
          <Heading className="max-w-4xl text-hero font-black tracking-tighter uppercase">{heading}</Heading>
        )}
        {text && <p className="mt-5 max-w-xl lg:text-lg">{text}</p>}
        <div className="mt-7 flex flex-wrap gap-3 empty:hidden">
          {links.map((link, index) => (
            <ButtonLink key={link.url} href={link.url} variant={index === 0 ? 'primary' : 'secondary'}>
              {link.label}
            </ButtonLink>
          ))}
        </div>
      </div>
    </section>
  );
}
