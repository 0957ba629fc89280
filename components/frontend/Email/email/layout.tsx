import type { ReactNode } from 'react';
import { __, currentLanguageTag } from '#framework/i18n';
import { branding } from '#modules/Email/Api/branding';

export interface LayoutProps {
  subject: string;
  /** The heading. The default is the subject. */
  title?: string;
  /** Small print below the mail, such as a link to unsubscribe. */
  footer?: ReactNode;
  children: ReactNode;
}

const SANS = "-apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";
const SERIF = "Georgia, 'Times New Roman', serif";
const RIGHT_TO_LEFT = /^(ar|he|fa|ur|ps|yi|dv|ckb)\b/;

function Brand(): ReactNode {
  const { name, homeUrl, logo } = branding();
  return (
    <a href={homeUrl} style={{ color: '#1c1917', font: `28px ${SERIF}`, textDecoration: 'none' }}>
      {logo ? <img {...logo} alt={name} style={{ border: 0 }} /> : name}
    </a>
  );
}

function SmallPrint({ children }: { children: ReactNode }): ReactNode {
  const { name, homeUrl, supportAddress } = branding();
  return (
    <div style={{ padding: '24px 8px', color: '#68615b', fontSize: 13, textAlign: 'center' }}>
      {supportAddress && (
        <p style={{ margin: '0 0 8px' }}>
          {__('Questions? Write to us:')}{' '}
          <a href={`mailto:${supportAddress}`} style={{ color: 'inherit' }}>
            {supportAddress}
          </a>
        </p>
      )}
      {children && <p style={{ margin: '0 0 8px' }}>{children}</p>}
      <p style={{ margin: 0 }}>
        <a href={homeUrl} style={{ color: 'inherit' }}>
          {name}
        </a>
      </p>
    </div>
  );
}

/** The frame of every mail. Mail programs drop style sheets, so it is tables and inline styles. */
export default function Layout({ subject, title = subject, footer, children }: LayoutProps): ReactNode {
  const language = currentLanguageTag();
  const direction = RIGHT_TO_LEFT.test(language) ? 'rtl' : 'ltr';
  return (
    <html lang={language} dir={direction}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{subject}</title>
      </head>
      <body style={{ margin: 0, padding: '0 12px', background: '#f6f3ef' }}>
        <table
          role="presentation"
          dir={direction}
          align="center"
          width={600}
          cellPadding={0}
          cellSpacing={0}
          style={{ width: '100%', maxWidth: 600, tableLayout: 'fixed' }}
        >
          <tbody>
            <tr>
              <td style={{ color: '#1c1917', font: `15px/1.55 ${SANS}`, overflowWrap: 'break-word' }}>
                <div data-text="skip" style={{ padding: '32px 0 24px', textAlign: 'center' }}>
                  <Brand />
                </div>
                <div style={{ padding: '32px 6% 20px', background: '#ffffff', borderRadius: 12 }}>
                  <h1 style={{ margin: '0 0 16px', font: `400 28px/1.2 ${SERIF}` }}>{title}</h1>
                  {children}
                </div>
                <SmallPrint>{footer}</SmallPrint>
              </td>
            </tr>
          </tbody>
        </table>
      </body>
    </html>
  );
}
