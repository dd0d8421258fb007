import { Panel } from '../ui/layout';
import type { Form } from './form';

const RULES = {
  neverTogether: {
    title: 'Never together',
    hint: 'Of each group, one transmits at a time.',
    add: 'Add group',
  },
  simultaneousSets: {
    title: 'Only together in these sets',
    hint: 'Once there is a set, whatever shares no set transmits alone.',
    add: 'Add set',
  },
};

function Groups({ form: { draft, setDraft, faultAt }, rule }: { form: Form; rule: keyof typeof RULES }) {
  const { title, hint, add } = RULES[rule];
  const setGroups = (groups: string[][]): void => setDraft({ ...draft, [rule]: groups });
  const kinds = { Radios: draft.radios, 'Single modes': draft.radios.flatMap(({ modes }) => modes) };
  const names = new Map(
    Object.values(kinds)
      .flat()
      .map(({ key, name }) => [key, name]),
  );
  return (
    <div className="part" role="group" aria-label={title}>
      <div className="row">
        <h3>{title}</h3>
        <span className="note grow">{hint}</span>
        <button type="button" onClick={() => setGroups([...draft[rule], []])}>
          {add}
        </button>
      </div>
      {draft[rule].map((keys, g) => (
        <div key={g} className="row">
          <ul className="chips">
            {keys
              .filter((key) => names.has(key))
              .map((key) => (
                <li key={key}>
                  {names.get(key)}
                  <button
                    type="button"
                    aria-label={`Take out ${names.get(key)}`}
                    onClick={() =>
                      setGroups(
                        draft[rule].with(
                          g,
                          keys.filter((each) => each !== key),
                        ),
                      )
                    }
                  >
                    ×
                  </button>
                </li>
              ))}
          </ul>
          <select
            aria-label={`Add to ${title.toLowerCase()} ${g + 1}`}
            value=""
            onChange={(event) => setGroups(draft[rule].with(g, [...keys, event.target.value]))}
          >
            <option value="" disabled>
              Add a radio or mode…
            </option>
            {/* A device may have thousands of groups; options for them all would stall the page. */}
            {g >= draft[rule].length - 50 &&
              Object.entries(kinds).map(([label, items]) => (
                <optgroup key={label} label={label}>
                  {items
                    .filter(({ key }) => !keys.includes(key))
                    .map(({ key, name }) => (
                      <option key={key} value={key}>
                        {name}
                      </option>
                    ))}
                </optgroup>
              ))}
          </select>
          <button type="button" className="plain" onClick={() => setGroups(draft[rule].toSpliced(g, 1))}>
            Remove
          </button>
          <span className="fault">{faultAt(`${rule}.${g}`)}</span>
        </div>
      ))}
    </div>
  );
}

export function Together({ form }: { form: Form }) {
  return (
    <Panel
      title="What transmits together"
      aside={<span className="quiet">Without rules, every radio can transmit with every other</span>}
    >
      <Groups form={form} rule="neverTogether" />
      <Groups form={form} rule="simultaneousSets" />
    </Panel>
  );
}
