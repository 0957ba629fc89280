import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Chart from '#modules/Reports/Block/Dashboard/Chart';
import type { ChartData } from '#modules/Reports/Block/Dashboard/Chart';

const MAX_LABELS = 4;
const BAR_SHARE = 0.64;

function percent(share: number): string {
  return `${(share * 100).toFixed(2)}%`;
}

/** Positions are percentages, so the chart fills any width and its text keeps its size. */
function Bars({ title, points, ticks }: ChartData): ReactNode {
  const low = ticks[0]?.value ?? 0;
  const high = ticks.at(-1)?.value ?? 1;
  const yOf = (value: number): string => percent((high - value) / (high - low));
  const xOf = (position: number): string => percent(position / points.length);
  const labelStep = Math.ceil(points.length / MAX_LABELS);
  const peak = points.reduce((best, point) => (point.value > best.value ? point : best));
  const summary =
    peak.value > 0
      ? __('%1: highest was %2 (%3).', title, peak.text, peak.label)
      : __('%1: none in this period.', title);
  return (
    <svg role="img" aria-label={summary} className="h-44 w-full overflow-visible fill-muted text-[0.6875rem]">
      {ticks.map(({ value, text }) => (
        <g key={value}>
          <line
            x2="100%"
            y1={yOf(value)}
            y2={yOf(value)}
            className={value === 0 ? 'stroke-line-strong' : 'stroke-line'}
          />
          <text x={-8} y={yOf(value)} dy={4} textAnchor="end">
            {text}
          </text>
        </g>
      ))}
      {points.map(({ value, text, label, shortLabel }, index) => (
        <g key={index} className="group">
          <title>{`${label}: ${text}`}</title>
          <rect
            x={xOf(index)}
            width={xOf(1)}
            height="100%"
            className="fill-transparent group-hover:fill-ink/5"
          />
          <rect
            x={xOf(index + (1 - BAR_SHARE) / 2)}
            y={yOf(Math.max(value, 0))}
            width={xOf(BAR_SHARE)}
            height={percent(Math.abs(value) / (high - low))}
            rx={2}
            className={value < 0 ? 'fill-muted' : 'fill-accent'}
          />
          {index % labelStep === 0 && (
            <text x={xOf(index + 0.5)} y="100%" dy={18} textAnchor="middle">
              {shortLabel}
            </text>
          )}
        </g>
      ))}
    </svg>
  );
}

export default function BarChart(chart: PropsOf<Chart>): ReactNode {
  const { title, points } = chart;
  if (points.length === 0) return null;
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{title}</h2>
      <div dir="ltr" className="ps-12 pt-3 pb-8">
        <Bars {...chart} />
      </div>
      <details>
        <summary className="w-fit cursor-pointer py-1 text-xs text-muted">{__('Show as a table')}</summary>
        <table className="data-table mt-2">
          <thead>
            <tr>
              <th scope="col">{__('Period')}</th>
              <th scope="col" className="numeric">
                {title}
              </th>
            </tr>
          </thead>
          <tbody>
            {points.map(({ label, text }, index) => (
              <tr key={index}>
                <th scope="row">{label}</th>
                <td className="numeric">{text}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </section>
  );
}
