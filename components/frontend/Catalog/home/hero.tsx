import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { classes } from '#components/ui/classes';
import { Picture } from '#components/ui/Picture';
import type { PropsOf } from '#framework/layout';
import type Hero from '#modules/Catalog/Block/Home/Hero';
import { pictureSource } from '#modules/Media/Api/pictureUrl';

export default function HomeHero({
  headingTag: Heading,
  heading,
  text,
  links,
  files,
}: PropsOf<Hero>): ReactNode {
  const isPair = files.length > 1;
  return (
    <section className={classes('hero', files.length > 0 && 'with-pictures')}>
      <div className="hero-text">
        {heading && (
          <Heading className="font-display text-hero tracking-[-0.015em] text-balance">{heading}</Heading>
        )}
        {text && <p className="mt-5 max-w-md text-pretty text-muted lg:mt-7 lg:text-lg">{text}</p>}
        <div className="mt-7 flex flex-wrap gap-3 empty:hidden lg:mt-10">
          {links.map((link, index) => (
            <ButtonLink key={link.url} href={link.url} variant={index === 0 ? 'primary' : 'secondary'}>
              {link.label}
            </ButtonLink>
          ))}
        </div>
      </div>
      <div className="hero-pictures">
        {files.map((file, index) => (
          <Picture
            key={index}
            source={pictureSource(file, isPair ? 480 : 1000)}
            sizes={isPair ? '(min-width: 64rem) 34vw, 50vw' : '(min-width: 64rem) 66vw, 100vw'}
            alt=""
            isEager
          />
        ))}
      </div>
    </section>
  );
}
