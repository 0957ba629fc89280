import type { ReactNode } from 'react';
import { Choices } from '#components/ui/Choices';
import { __ } from '#framework/i18n';
import { mageInit, type PropsOf } from '#framework/layout';
import type Links from '#modules/Downloadable/Block/Catalog/Product/Links';

function TitledList({ title, children }: { title: string; children: ReactNode[] }): ReactNode {
  if (children.length === 0) return null;
  return (
    <div className="field">
      <h2 className="label">{title}</h2>
      <ul className="grid list-disc gap-1 ps-5 marker:text-muted">{children}</ul>
    </div>
  );
}

export default function DownloadLinks({ isSoldSeparately, links, samples }: PropsOf<Links>): ReactNode {
  if (links.length + samples.length === 0) return null;
  return (
    <div className="fieldset downloads">
      {isSoldSeparately && links.length > 0 ? (
        <div {...mageInit({ 'Cerise_Catalog/js/configured-price': {} })}>
          <Choices name="links" label={__('Downloads')} control="checkbox" isRequired choices={links} />
        </div>
      ) : (
        <TitledList title={__('Downloads')}>
          {links.map(({ id, label }) => (
            <li key={id}>{label}</li>
          ))}
        </TitledList>
      )}
      <TitledList title={__('Free samples')}>
        {samples.map(({ title, url }) => (
          <li key={url}>
            <a href={url} className="underline" target="_blank" rel="nofollow noreferrer">
              {title}
            </a>
          </li>
        ))}
      </TitledList>
    </div>
  );
}
