import { useState, type ClipboardEvent } from 'react';
import { Check, Field, Select, toggled } from '../ui/fields';
import { ratio } from '../ui/format';
import type { ModeDraft, PowerForm } from './draft';
import { binder, type Form } from './form';

/** The typed columns, in the order in which pasted cells fill them. */
export const GRID_COLUMNS = ['name', 'lowMHz', 'highMHz', 'power', 'toleranceDb', 'dutyPercent'] as const;

const RADIATED_FORMS = {
  'EIRP DBM': 'dBm EIRP',
  'EIRP MW': 'mW EIRP',
  'EIRP W': 'W EIRP',
  'ERP DBM': 'dBm ERP',
  'ERP MW': 'mW ERP',
  'ERP W': 'W ERP',
};
const POWER_FORMS = {
  'CONDUCTED DBM': 'dBm',
  'CONDUCTED MW': 'mW',
  'CONDUCTED W': 'W',
  ...RADIATED_FORMS,
  'FIELD_STRENGTH DBUV_PER_M': 'dBµV/m',
};

interface RowProps {
  form: Form;
  mode: ModeDraft;
  at: string;
  modeRatio: number | null | undefined;
  onChange: (mode: ModeDraft) => void;
  onRemove: () => void;
  onPaste: (event: ClipboardEvent, column: number) => void;
}

function More({ form, mode, at, onChange }: RowProps) {
  const field = binder(form, mode, at, onChange);
  return (
    <div className="sections">
      <fieldset className="row">
        <legend>Antennas; several mean MIMO, with the power as the total of all</legend>
        {form.draft.antennas.map(({ key, name }) => (
          <Check
            key={key}
            label={name}
            checked={mode.antennas.includes(key)}
            onChange={(isIn) => onChange({ ...mode, antennas: toggled(mode.antennas, key, isIn) })}
          />
        ))}
        {mode.antennas.length > 1 && (
          <Check
            label="Correlated signals"
            checked={mode.correlated}
            onChange={(correlated) => onChange({ ...mode, correlated })}
          />
        )}
      </fieldset>
      <div className="row fields">
        {mode.form.startsWith('FIELD') && (
          <Field {...field('measuredAtM', 'Measured at (m)', 'power.measuredAtM')} isNumeric />
        )}
        <Field {...field('cap', 'Power cap', 'radiatedCap.value')} isNumeric />
        <Select
          label="Unit of the cap"
          value={mode.capForm}
          options={RADIATED_FORMS as Record<PowerForm, string>}
          onChange={(capForm) => onChange({ ...mode, capForm })}
        />
        <Field {...field('capClause', 'Its clause', 'radiatedCap.clause')} />
      </div>
      <div className="row fields">
        <Field {...field('sar1gWKg', 'Measured SAR, 1 g (W/kg)', 'measurement.sar1gWKg')} />
        <Field
          {...field('sar10gExtremityWKg', 'Extremity SAR, 10 g (W/kg)', 'measurement.sar10gExtremityWKg')}
        />
        <Field
          {...field('powerDensityMwCm2', 'Measured density (mW/cm²)', 'measurement.powerDensityMwCm2')}
        />
        {mode.outdated && (
          <Check
            label="Measurement is outdated"
            checked
            onChange={(outdated) => onChange({ ...mode, outdated })}
          />
        )}
      </div>
    </div>
  );
}

export function ModeRow(props: RowProps) {
  const { form, mode, at, modeRatio, onChange, onRemove, onPaste } = props;
  const [wasOpened, setOpened] = useState(false);
  const isOpen =
    wasOpened ||
    ['radiatedCap', 'measurement', 'power.measuredAtM'].some((path) => form.faultAt(`${at}.${path}`));
  const field = binder(form, mode, at, onChange);
  const cell = (column: number, label: string, path?: string) => (
    <Field
      {...field(GRID_COLUMNS[column], label, path)}
      isBare
      isNumeric={column > 0}
      onPaste={(event) => onPaste(event, column)}
    />
  );
  const used = form.draft.antennas.filter(({ key }) => mode.antennas.includes(key));
  const antennas = {
    none: 'None',
    ...Object.fromEntries(form.draft.antennas.map(({ key, name }) => [key, name])),
    several: used.length > 1 ? `${used.length}, MIMO` : 'Several…',
  };
  const chooseAntenna = (key: string): void =>
    key === 'several' ? setOpened(true) : onChange({ ...mode, antennas: key === 'none' ? [] : [key] });
  const chooseForm = (next: PowerForm): void => {
    onChange({ ...mode, form: next });
    if (next.startsWith('FIELD')) setOpened(true);
  };
  return (
    <>
      <tr>
        <td>{cell(0, 'Mode')}</td>
        <td>{cell(1, 'Low (MHz)')}</td>
        <td>{cell(2, 'High (MHz)')}</td>
        <td>
          <div className="row fields joined">
            {cell(3, 'Power', 'power.value')}
            <Select
              isBare
              label="Unit of the power"
              value={mode.form}
              options={POWER_FORMS as Record<PowerForm, string>}
              onChange={chooseForm}
            />
          </div>
        </td>
        <td>{cell(4, 'Tolerance (dB)')}</td>
        <td>{cell(5, 'Duty (%)', 'dutyCycle')}</td>
        <td>
          <Select<string>
            isBare
            label="Antenna of the mode"
            value={used.length > 1 ? 'several' : (used[0]?.key ?? 'none')}
            options={antennas}
            onChange={chooseAntenna}
            error={form.faultAt(`${at}.antennas`)}
          />
        </td>
        <td className="numeric level minor">{ratio(modeRatio)}</td>
        <td className="unbroken">
          <button
            type="button"
            className="icon"
            aria-label="MIMO, cap and measurement"
            title="MIMO, cap and measurement"
            aria-expanded={isOpen}
            onClick={() => setOpened(!isOpen)}
          >
            ⋯
          </button>
          <button
            type="button"
            className="icon"
            aria-label="Remove this mode"
            title="Remove this mode"
            onClick={onRemove}
          >
            ×
          </button>
        </td>
      </tr>
      {isOpen && (
        <tr className="detail">
          <td colSpan={9}>
            <More {...props} />
          </td>
        </tr>
      )}
    </>
  );
}
