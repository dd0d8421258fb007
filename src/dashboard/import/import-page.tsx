import { useState, type DragEvent } from 'react';
import { Link, useNavigate } from 'react-router';
import { ApiError, send } from '../api/client';
import { useAction, useApi } from '../api/hooks';
import {
  ImportDocument,
  ImportPreviewDocument,
  type FileInput,
  type ImportMutation,
  type ImportOptionsInput,
} from '../generated/graphql';
import { useCanWrite } from '../shell/shell';
import { Select, SettledField } from '../ui/fields';
import { counted } from '../ui/format';
import { Await, Panel, Problem, useTitle } from '../ui/layout';
import { Columns } from './columns';
import { Assumptions, Audit, Modes } from './imported-device';

const readAsBase64 = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^[^,]*,?/, ''));
    reader.onerror = () => reject(new ApiError(`${file.name} could not be opened. Is it a folder?`));
    reader.readAsDataURL(file);
  });

function Chooser({ onChoose }: { onChoose: (file: FileInput) => void }) {
  const [[text, setText], [isOver, setOver], action] = [useState(''), useState(false), useAction()];
  const take = (file?: File): void =>
    file && action.run(async () => onChoose({ name: file.name, base64: await readAsBase64(file) }));
  const drag = (isNowOver: boolean) => (event: DragEvent) => {
    event.preventDefault();
    setOver(isNowOver);
    if (event.type === 'drop') take(event.dataTransfer.files[0]);
  };
  return (
    <>
      <Problem error={action.error} />
      <div className="pair">
        <label
          className={`drop ${isOver ? 'over' : ''}`}
          onDragOver={drag(true)}
          onDragLeave={drag(false)}
          onDrop={drag(false)}
        >
          <strong>Drop a file here, or choose one</strong>
          <span className="quiet">
            A lab's table as XLSX, CSV, TSV, DOCX, Markdown or HTML, or a device file in JSON or YAML
          </span>
          <input type="file" className="hidden" onChange={(event) => take(event.target.files?.[0])} />
        </label>
        <Panel title="Or paste a table, with its headings">
          <textarea
            aria-label="Pasted table"
            rows={9}
            wrap="off"
            value={text}
            onChange={(event) => setText(event.target.value)}
            placeholder={
              'Mode      Frequency (MHz)   Power (dBm)   Gain (dBi)\n802.11g   2412-2462         18.5          1.5'
            }
          />
          <div className="row end">
            <button
              type="button"
              className="primary"
              disabled={!text.trim()}
              onClick={() => onChoose({ name: 'Pasted table', text })}
            >
              Read
            </button>
          </div>
        </Panel>
      </div>
    </>
  );
}

function Review({ file, onLeave }: { file: FileInput; onLeave: () => void }) {
  const [[options, setOptions], [chosen, setChosen], canWrite, action, navigate] = [
    useState<ImportOptionsInput>({}),
    useState('0'),
    useCanWrite(),
    useAction(),
    useNavigate(),
  ];
  const [stored, setStored] = useState<ImportMutation['importStore']>();
  const loaded = useApi(ImportPreviewDocument, { file, options });
  const preview = loaded.data?.importPreview;
  const device = preview?.devices[Number(chosen)] ?? preview?.devices.at(0);
  const isTable = (preview?.columns.length ?? 0) > 0;

  const store = async (): Promise<void> => {
    const { importStore } = await send(ImportDocument, { file, options });
    if (importStore.createdCount === 1 && importStore.existingCount === 0)
      await navigate(`/devices/${importStore.devices[0].id}`);
    else setStored(importStore);
  };
  return (
    <div className="sections" aria-busy={loaded.isLoading}>
      <div className="panel row toolbar">
        <strong>{file.name}</strong>
        {device && isTable && preview?.deviceCount === 1 && (
          <span className="quiet" aria-hidden>
            as a device named
          </span>
        )}
        {device && isTable && preview?.deviceCount === 1 && (
          <SettledField
            isBare
            waitsForLeave
            className="long"
            label="Name of the device"
            value={device.name}
            onChange={(name) => setOptions({ ...options, name: name.trim() || null })}
          />
        )}
        {preview && preview.deviceCount > 1 && (
          <Select
            isBare
            label="Device on show"
            value={chosen}
            options={Object.fromEntries(preview.devices.map(({ name }, d) => [d, name]))}
            onChange={setChosen}
          />
        )}
        {preview && preview.deviceCount > preview.devices.length && (
          <span className="quiet">The first {preview.devices.length} can be shown; all were checked.</span>
        )}
        <span className="grow" />
        <button type="button" onClick={onLeave}>
          Another file
        </button>
        {canWrite && (
          <button
            type="button"
            className="primary"
            disabled={!device || loaded.isLoading || action.isBusy}
            onClick={() => action.run(store)}
          >
            {action.isBusy
              ? 'Storing…'
              : `Store${device ? ` ${counted(preview!.deviceCount, 'device')}` : ''}`}
          </button>
        )}
      </div>
      <Problem error={action.error} />
      {stored && (
        <div className="banner" role="status">
          Stored {counted(stored.createdCount, 'new device')}; {stored.existingCount} already in the
          catalogue.{' '}
          <Link
            to={stored.devices.length === 1 ? `/devices/${stored.devices[0].id}` : '/?sort=UPDATED_AT&desc=1'}
          >
            Show
          </Link>
        </div>
      )}
      <Await loaded={loaded}>
        {({ importPreview: { userErrors, columns } }) => (
          <>
            {userErrors.length > 0 && (
              <div className="banner error" role="alert">
                <strong>
                  Nothing can be stored yet.{' '}
                  {isTable ? 'Correct the columns below, or the file.' : 'Correct the file.'}
                </strong>
                <ul className="bullets">
                  {userErrors.slice(0, 12).map(({ message, field }, e) => (
                    <li key={e}>
                      {!isTable && field && field.length > 1 && `${field.slice(1).join('.')}: `}
                      {message}
                    </li>
                  ))}
                </ul>
                {userErrors.length > 12 && `and ${userErrors.length - 12} more`}
              </div>
            )}
            <div className="pair">
              {(isTable || Object.keys(options).length > 0) && (
                <Columns columns={columns} options={options} onChange={setOptions} />
              )}
              {device && isTable && (
                <div className="sections">
                  <Audit device={device} />
                  <Assumptions device={device} />
                </div>
              )}
            </div>
            {device && (
              <Modes device={device} options={options} onChange={isTable ? setOptions : undefined} />
            )}
          </>
        )}
      </Await>
    </div>
  );
}

export function ImportPage() {
  useTitle('Import');
  const [file, setFile] = useState<FileInput>();
  return (
    <>
      <div className="heading">
        <h1>Import</h1>
        <p className="quiet">
          You see how it was read, and what is wrong with its figures, before anything is stored.
        </p>
      </div>
      {file ? <Review file={file} onLeave={() => setFile(undefined)} /> : <Chooser onChoose={setFile} />}
    </>
  );
}
