import type { ReactNode } from 'react';
import { FormKey } from '#components/adminhtml/Backend/form-key';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { mageInit, type PropsOf } from '#framework/layout';
import type ImportForm from '#modules/ImportExport/Block/ImportForm';
import { behaviorLabels, NoKinds } from '../parts';

interface FieldProps {
  name: string;
  label: string;
  note?: string;
  placeholder?: string;
  /** Labels by value. Without them it is a text field. */
  options?: Record<string, string>;
}

function Field({ name, label, note, placeholder, options }: FieldProps): ReactNode {
  const control = { id: `import-${name}`, name, 'aria-describedby': note && `import-${name}-note` };
  return (
    <div className="admin__field">
      <label className="admin__field-label" htmlFor={control.id}>
        {label}
      </label>
      {options ? (
        <select {...control} className="admin__control-select">
          {Object.entries(options).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      ) : (
        <input {...control} placeholder={placeholder} className="admin__control-text" />
      )}
      {note && (
        <p id={control['aria-describedby']} className="admin__field-note">
          {note}
        </p>
      )}
    </div>
  );
}

/** Each note is the option's name on the command line, by which messages call it. */
function FileOptions({ websites, folder }: PropsOf<ImportForm>): ReactNode {
  const detect = { '': __('Detect') };
  const byDefault = websites.toSorted((one, other) => Number(other.isDefault) - Number(one.isDefault));
  return (
    <details className="border-t pt-4">
      <summary className="font-medium">{__('File options')}</summary>
      <div className="mt-4 grid items-start gap-4 sm:grid-cols-2 lg:grid-cols-3">
        <Field
          name="decimal"
          label={__('Decimal mark')}
          note="--decimal"
          options={{ ...detect, point: __('Point, as in 1,234.50'), comma: __('Comma, as in 1.234,50') }}
        />
        <Field
          name="dateOrder"
          label={__('Order in dates')}
          note="--date-order"
          options={{ ...detect, dmy: __('Day, month, year'), mdy: __('Month, day, year') }}
        />
        <Field name="encoding" label={__('Encoding')} note="--encoding" placeholder={__('Detect')} />
        <Field
          name="delimiter"
          label={__('Between cells')}
          note="--delimiter"
          options={{ ...detect, ',': __('Comma'), ';': __('Semicolon'), tab: __('Tab') }}
        />
        <Field
          name="separator"
          label={__('Between the items of a list')}
          note="--separator"
          placeholder={__('Comma')}
        />
        <Field name="sheet" label={__('Sheet of a workbook')} note="--sheet" placeholder={__('Detect')} />
        {websites.length > 1 && (
          <Field
            name="website"
            label={__('Website')}
            note={__('For table rates, and for customers whose rows name none.')}
            options={Object.fromEntries(byDefault.map(({ code, name }) => [code, name]))}
          />
        )}
      </div>
      <label className="admin__field-option mt-4">
        <input type="checkbox" name="skipImages" value="1" className="admin__control-checkbox" />
        {__('Leave pictures out')}
      </label>
      <p className="admin__field-note mt-1 wrap-anywhere">
        {__(
          'Pictures and downloads are read from %1 on the server. Pictures may also be addresses on the hosts that you allow under Stores > Configuration > System.',
          folder,
        )}
      </p>
    </details>
  );
}

export default function Form(props: PropsOf<ImportForm>): ReactNode {
  const { kinds, maxMegabytes } = props;
  if (kinds.length === 0) return <NoKinds />;
  const config = {
    behaviors: Object.fromEntries(kinds.map(({ name, behaviors }) => [name, behaviors])),
    notes: {
      append: __('An empty cell leaves a value as it is.'),
      replace: __('What the file names loses whatever the file does not give it.'),
      delete: __('What the file names is deleted. This cannot be undone.'),
    },
    maxBytes: maxMegabytes * 2 ** 20,
    tooLarge: __(
      'The file is larger than %1 MB. Split it, or import it from the command line.',
      maxMegabytes,
    ),
  };
  return (
    <form
      className="admin-card grid max-w-4xl grid-cols-1 gap-4"
      method="post"
      encType="multipart/form-data"
      action={url('transfer/import/start')}
      {...mageInit({ 'Cerise_ImportExport/js/form': config })}
    >
      <FormKey />
      <div className="grid items-start gap-4 sm:grid-cols-2">
        <Field
          name="kind"
          label={__('What the file holds')}
          options={Object.fromEntries(kinds.map(({ name, label }) => [name, label]))}
        />
        <Field
          name="behavior"
          label={__('What to do')}
          note={config.notes.append}
          options={behaviorLabels()}
        />
      </div>
      <div className="admin__field">
        <label className="admin__field-label" htmlFor="import-file">
          {__('CSV or XLSX file')}
        </label>
        <input
          id="import-file"
          type="file"
          name="file"
          accept=".csv,.tsv,.txt,.xlsx"
          required
          className="admin__control-text file:me-3 file:font-medium"
        />
        <p className="admin__field-note">
          {__('Up to %1 MB, in Magento’s format. An export shows the columns.', maxMegabytes)}
        </p>
      </div>
      <FileOptions {...props} />
      <div className="flex flex-wrap items-center gap-3 border-t pt-4">
        <button className="action-primary" name="dryRun" value="1">
          {__('Check the file')}
        </button>
        <button className="action-secondary">{__('Import at once')}</button>
        <p className="text-muted">{__('A check is a dry run, and changes nothing.')}</p>
      </div>
    </form>
  );
}
