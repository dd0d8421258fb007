import * as op from '../generated/graphql';
import { antenna, faultsOf, namesOf, oneMode, reference } from '../support/devices';
import { useServer } from '../support/server';

const api = useServer();
const create = async (device) => (await api.ask(op.CreateDocument, { device })).device.id;
const shift = (deltaDb) => ({ antennaGains: [{ antenna: 'Cellular', deltaDb }] });

test('a preview stores nothing', async () => {
  const id = await create(reference);
  expect(await api.ask(op.ReadDeviceDocument, { id, changes: shift(12) })).toMatchObject({
    assessment: { verdict: 'NON_COMPLIANT' },
  });
  expect(await api.ask(op.ReadDeviceDocument, { id })).toMatchObject({
    revision: 1,
    assessment: { verdict: 'COMPLIANT' },
  });
});

test('save, list, apply and delete', async () => {
  const id = await create(reference);
  const save = async (name, deltaDb) =>
    (await api.ask(op.SaveWhatIfDocument, { id, name, changes: shift(deltaDb) })).whatIf;
  const [large, small] = [await save('Large', 12), await save('Small', 1)];
  expect((await api.ask(op.ApplyWhatIfDocument, large)).device.revision).toBe(2);
  for (const whatIf of [large, small])
    expect(faultsOf((await api.ask(op.ApplyWhatIfDocument, whatIf)).userErrors)).toEqual([
      'STALE_REVISION id',
    ]);

  const { nodes, pageInfo } = (await api.ask(op.WhatIfsDocument, { id, first: 1 })).whatIfs;
  expect(nodes).toMatchObject([
    {
      name: 'Small',
      appliedRevision: null,
      before: { verdict: 'COMPLIANT' },
      after: { verdict: 'COMPLIANT' },
    },
  ]);
  expect(nodes[0].modeChanges.map(({ ratioChangeDb }) => Math.round(ratioChangeDb))).toEqual([
    ...Array(6).fill(0),
    ...Array(7).fill(1),
  ]);
  expect((await api.ask(op.WhatIfsDocument, { id, after: pageInfo.endCursor })).whatIfs.nodes).toMatchObject([
    { name: 'Large', appliedRevision: 2 },
  ]);

  expect((await api.ask(op.DeleteWhatIfDocument, large)).deletedId).toBe(large.id);
  expect(faultsOf((await api.ask(op.DeleteWhatIfDocument, large)).userErrors)).toEqual(['NOT_FOUND id']);
  expect((await api.ask(op.ReadDeviceDocument, { id })).summary.verdict).toBe('NON_COMPLIANT');
});

test('a bad what-if gets all its faults and is not saved', async () => {
  const id = await create(reference);
  const { userErrors } = await api.ask(op.SaveWhatIfDocument, {
    id,
    name: '\u0000',
    changes: { antennaGains: [{ antenna: 'None', deltaDb: 1 }] },
  });
  expect(faultsOf(userErrors)).toEqual(['INVALID_TEXT name', 'UNKNOWN_NAME changes.antennaGains.0.antenna']);
  expect((await api.ask(op.WhatIfsDocument, { id })).whatIfs.nodes).toEqual([]);
});

test('a sweep gives what a preview gives at each point', async () => {
  const id = await create(reference);
  const sweep = async (over) => (await api.ask(op.SweepDocument, { id, over })).assessment.sweep;
  const points = await sweep({
    quantity: 'GAIN_SHIFT_DB',
    antenna: 'Cellular',
    from: -5,
    to: 15,
    points: 101,
  });
  expect(points[75]).toMatchObject({ value: 10, verdict: 'NON_COMPLIANT' });
  expect(points[75].ratioSum).toBe(
    (await api.ask(op.ReadDeviceDocument, { id, changes: shift(10) })).assessment.worstCase.ratioSum,
  );
  const [near, far] = await sweep({ quantity: 'DISTANCE_CM', from: 20, to: 40, points: 2 });
  expect(near.ratioSum / far.ratioSum).toBeCloseTo(4, 12);
  await expect(sweep({ quantity: 'DISTANCE_CM', from: 0, to: 40 })).rejects.toThrow('over.from');
  await expect(sweep({ quantity: 'GAIN_DBI', antenna: 'None', from: 0, to: 4 })).rejects.toThrow(
    'over.antenna',
  );
});

describe('an antenna part across the catalogue', () => {
  const product = (name, powerDbm, partNumber, gainDbi = 0) =>
    create(oneMode(2450, 2450, powerDbm, { name, antennas: [antenna('A', gainDbi, { partNumber })] }));
  const revisions = async (antennaPartNumber) =>
    (await api.ask(op.ListDocument, { filter: { antennaPartNumber }, first: 200 })).nodes.map(
      ({ revision }) => revision,
    );

  test('is previewed worst first, paged, and applied to all', async () => {
    for (const [name, powerDbm] of [
      ['Quiet', 10],
      ['Loud', 36],
      ['Middle', 30],
    ])
      await product(name, powerDbm, 'X-1');
    await product('Other part', 36, 'X-10');
    await api.ask(op.ArchiveDocument, { id: await product('Archived', 36, 'X-1'), revision: 1 });
    const change = { partNumber: 'x-1', deltaDb: 3 };
    const page = await api.ask(op.PreviewPartDocument, { change, first: 2 });
    const rest = await api.ask(op.PreviewPartDocument, { change, after: page.pageInfo.endCursor });
    expect(page).toMatchObject({ totalCount: 3, verdictChangeCount: 1, passLostCount: 1 });
    expect(namesOf([...page.nodes, ...rest.nodes].map(({ device }) => device))).toEqual([
      'Loud',
      'Middle',
      'Quiet',
    ]);
    expect(page.nodes[1].after.marginDb).toBeCloseTo(4.0127, 4);

    expect((await api.ask(op.ApplyPartDocument, { change, token: page.token })).changedCount).toBe(3);
    expect([await revisions('X-1'), await revisions('X-10')]).toEqual([[2, 2, 2], [1]]);
  });

  test('is applied to none if a device, or the change, is not as previewed', async () => {
    const ids = await Promise.all(Array.from({ length: 105 }, (_, i) => product(`P${i}`, 10, 'Y')));
    const change = { partNumber: 'Y', gainDbi: 3 };
    const { token } = await api.ask(op.PreviewPartDocument, { change });
    const apply = async (variables) => faultsOf((await api.ask(op.ApplyPartDocument, variables)).userErrors);
    expect(await apply({ change: { ...change, gainDbi: 30 }, token })).toEqual(['STALE_REVISION token']);
    await api.ask(op.ArchiveDocument, { id: ids[104], revision: 1 });
    expect(await apply({ change, token })).toEqual(['STALE_REVISION token']);
    expect(new Set(await revisions('Y'))).toEqual(new Set([1]));
  });

  test('names the device that it would make invalid', async () => {
    await product('Dish', 0, 'Z', 60);
    await expect(
      api.ask(op.PreviewPartDocument, { change: { partNumber: 'Z', deltaDb: 50 } }),
    ).rejects.toThrow('"Dish"');
  });
});
