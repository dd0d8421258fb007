const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { ask, median, show, timeMs } = require('./lab.cjs');

const PAGE = `query ($filter: DeviceFilter, $after: String, $first: Int! = 25) { devices(filter: $filter, sort: { by: MARGIN }, first: $first, after: $after) {
  nodes { id name summary { verdict marginDb } } pageInfo { endCursor } } }`;
const FILTERS = {
  verdict: { verdict: 'COMPLIANT' },
  'manufacturer and band': { manufacturer: 'Maker 3', lowMHz: 824, highMHz: 849 },
  text: { search: 'maker' },
};

/** The cursor seven tenths of the way down a list. */
async function deepCursor({ url }, filter) {
  const { totalCount } = (
    await ask(url, {
      query: 'query ($filter: DeviceFilter) { devices(filter: $filter, first: 0) { totalCount } }',
      variables: { filter },
    })
  ).devices;
  let after;
  for (let left = Math.floor(totalCount * 0.7); left > 0; left -= 200) {
    after = (await ask(url, { query: PAGE, variables: { filter, after, first: Math.min(200, left) } }))
      .devices.pageInfo.endCursor;
  }
  return after;
}

async function latenciesMs(servers, bodies, check) {
  const samples = servers.map(() => []);
  for (let round = 0; round < 200; round++) {
    for (const [s, { url }] of servers.entries())
      samples[s].push(await timeMs(async () => check(await ask(url, bodies[s]), s)));
  }
  return samples.map((each) => median(each.slice(50)));
}

const latencyLine = (work, [small, large]) => ({
  work,
  ours: `${show(large)} ms at 100,000`,
  beside: `${show(small)} ms at 1,000`,
  result: `${show(large / small)}×`,
  target: 'at most 2×',
  holds: large / small <= 2,
});

function checkPage({ devices: { nodes } }) {
  const margins = nodes.map(({ summary }) => summary.marginDb);
  assert.deepEqual([nodes.length, margins], [25, margins.toSorted((a, b) => a - b)]);
}

module.exports = async function* (lab) {
  const [small, medium, large] = [
    await lab.catalogue(1000),
    await lab.catalogue(10_000),
    await lab.catalogue(100_000),
  ];
  const exported = [];
  for (const { url, file } of [medium, large]) {
    exported.push(await lab.command(['export', '-o', `${file}.out`], url));
    assert.ok(
      readFileSync(file).equals(readFileSync(`${file}.out`)),
      'The export differs from what was imported.',
    );
  }
  for (const [work, [a, b]] of Object.entries({
    Import: [medium.imported, large.imported],
    Export: exported,
  })) {
    const times = b.seconds / a.seconds;
    yield {
      work: `${work} of 100,000 devices`,
      ours: `${show(b.seconds)} s, ${b.peakMb} MB`,
      beside: `${show(a.seconds)} s for 10,000`,
      result: `${show(times)}×`,
      target: 'at most 12×, 500 MB',
      holds: times <= 12 && b.peakMb < 500,
    };
  }

  const servers = [await lab.serve(small.url), await lab.serve(large.url)];
  for (const [name, filter] of Object.entries(FILTERS)) {
    for (const depth of ['First', 'Deep']) {
      const cursors = await Promise.all(
        servers.map((server) => (depth === 'Deep' ? deepCursor(server, filter) : undefined)),
      );
      yield latencyLine(
        `${depth} page by margin, filtered by ${name}`,
        await latenciesMs(
          servers,
          cursors.map((after) => ({ query: PAGE, variables: { filter, after } })),
          checkPage,
        ),
      );
    }
  }
  const totals = {
    query:
      '{ catalogueTotals { devices byVerdict { count } byMargin { count } } devices(first: 0) { totalCount } }',
  };
  yield latencyLine(
    'Catalogue totals',
    await latenciesMs(servers, [totals, totals], (data, s) =>
      assert.equal(data.catalogueTotals.devices, [1000, 100_000][s]),
    ),
  );
  await Promise.all(servers.map(({ stop }) => stop()));
};
