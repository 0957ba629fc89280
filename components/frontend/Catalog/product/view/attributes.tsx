import type { ReactNode } from 'react';
import { rawHtml, type PropsOf } from '#framework/layout';
import type Attributes from '#modules/Catalog/Block/Product/View/Attributes';

export default function AttributeTable({ rows }: PropsOf<Attributes>): ReactNode {
  if (rows.length === 0) return null;
  return (
    <table className="data additional-attributes table">
      <tbody>
        {rows.map(({ code, label, value, isHtml }) => (
          <tr key={code}>
            <th scope="row">{label}</th>
            <td className={isHtml ? 'rich-text' : undefined}>{isHtml ? rawHtml(value) : value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
