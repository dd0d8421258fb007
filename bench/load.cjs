const assert = require('node:assert/strict');
const { once } = require('node:events');
const { isMainThread, parentPort, Worker, workerData } = require('node:worker_threads');
const { LIMITS } = require('../dist/limits');
const { hardDevice, radioGrid } = require('../test/support/problems.cjs');
const { ask, deviceNumber, quantile, show, timeMs } = require('./lab.cjs');

const CREATE =
  'mutation ($device: DeviceInput!) { deviceCreate(device: $device) { device { id reportUrl(ruleSets: [FCC, ISED, EU, ICNIRP_2020]) } } }';
const SMALL = 'query ($id: ID!) { device(id: $id) { name assessment { verdict worstCase { ratioSum } } } }';
const IDLE_SECONDS = 15;
const LONGEST_SECONDS = 300;

/** On a thread of its own, so that sending it does not delay the timed requests. Ends when each kind has finished once. */
async function applyLoad(url) {
  const { reportUrl } = (
    await ask(url, {
      query: CREATE,
      variables: { device: { name: 'Wide', radios: radioGrid(40, 25, () => 0.01) } },
    })
  ).deviceCreate.device;
  const count = Math.floor((0.99 * LIMITS.fileBytes) / JSON.stringify(deviceNumber(10_000)).length) - 50;
  const base64 = Buffer.from(
    JSON.stringify(Array.from({ length: count }, (_, n) => deviceNumber(n + 1))),
  ).toString('base64');
  const upload = Buffer.from(
    JSON.stringify({
      query: 'mutation ($file: FileInput!) { importStore(file: $file) { createdCount existingCount } }',
      variables: { file: { name: 'a.json', base64 } },
    }),
  );
  const search = Buffer.from(
    JSON.stringify({
      query: 'query ($device: DeviceInput!) { assess(device: $device) { searchComplete } }',
      variables: { device: hardDevice() },
    }),
  );
  const jobs = [
    async () => assert.equal((await ask(url, search)).assess.searchComplete, false),
    async () =>
      assert.equal(
        Object.values((await ask(url, upload)).importStore).reduce((a, b) => a + b),
        count,
      ),
    async () =>
      assert.equal(
        Buffer.from(await (await fetch(reportUrl)).arrayBuffer()).toString('latin1', 0, 4),
        '%PDF',
      ),
  ];
  const finished = new Set();
  parentPort.postMessage('started');
  await Promise.all(
    jobs.map(async (job) => {
      for (; finished.size < jobs.length; finished.add(job)) await job();
    }),
  );
  parentPort.postMessage('ended');
}

module.exports = async function* (lab) {
  const server = await lab.serve(await lab.emptyDatabase());
  const { id } = (await ask(server.url, { query: CREATE, variables: { device: deviceNumber(0) } }))
    .deviceCreate.device;
  const body = { query: SMALL, variables: { id } };
  const expected = await ask(server.url, body);
  const sample = async (seconds, goesOn = () => true) => {
    const samples = [];
    for (const end = Date.now() + seconds * 1000; Date.now() < end && goesOn();)
      samples.push(await timeMs(async () => assert.deepEqual(await ask(server.url, body), expected)));
    return samples;
  };
  await sample(5);
  const idle = await sample(IDLE_SECONDS);
  const worker = new Worker(__filename, { workerData: server.url });
  await once(worker, 'message');
  let isLoaded = true;
  worker.once('message', () => (isLoaded = false));
  const loaded = await sample(LONGEST_SECONDS, () => isLoaded);
  await worker.terminate();
  await server.stop();
  const [before, during] = [idle, loaded].map((samples) => quantile(samples, 0.99));
  yield {
    work: 'Small queries during the hardest search, import and report',
    ours: `p99 ${show(during)} ms (slowest ${show(quantile(loaded, 1))})`,
    beside: `idle p99 ${show(before)} ms`,
    result: `${show(during / before)}×`,
    target: 'at most 5×',
    holds: during / before <= 5,
  };
};

if (!isMainThread) applyLoad(workerData);
