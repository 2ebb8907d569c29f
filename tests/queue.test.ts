import { cpSync, existsSync, readdirSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { COMMAND, PATIENTLY, TOWN, workspace } from "./support/command.js";
import { freePort, listen, redisServer, startRedis } from "./support/redis.js";

const SMALL = `simulate ${TOWN} --methods rsd,ttc --runs 40 --seed 1 --json`;
const ENDLESS = `simulate ${TOWN} --methods rsd --runs 1000000 --seed 1 --json`;

const says = (program, text) => expect.poll(() => program.output.stderr, PATIENTLY).toContain(text);
const until = (condition) => expect.poll(condition, PATIENTLY).toBe(true);

test.each(["simulate", "worker"])(
  "%s says so when nothing listens, without showing the password",
  async (command) => {
    const port = await freePort();
    const { status, stderr } = workspace().run(
      `${command} --queue redis://:secret@127.0.0.1:${port}`,
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(
        `^error: The Redis server at redis://127.0.0.1:${port} cannot be reached: nothing listens there.*\n$`,
      ),
    ]);
  },
);

test("a server that never answers is given up on", async () => {
  const server = await listen();
  onTestFinished(() => void server.close());
  const { ended } = workspace().start(
    `simulate ${TOWN} --queue redis://127.0.0.1:${server.address().port}`,
  );
  expect(await ended).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no answer in 4 seconds"),
  });
});

test.each([
  ["--queue redis://:secret%@127.0.0.1:1", "write % as %25"],
  ["--queue redis://127.0.0.1:1/secret@127.0.0.1:1", "/ as %2F"],
  ["--queue redis://:secret@127.0.0.1:1/two", "The database is not a number"],
  ["--queu=redis://:secret@127.0.0.1:1", "unknown option"],
  ["--queue", "SCHOOLMATCH_QUEUE is not set"],
])("%s is refused, without showing the password", async (flags, message) => {
  const { ended } = workspace().start(`${SMALL} ${flags}`, { SCHOOLMATCH_QUEUE: "" });
  const { status, stderr } = await ended;
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toContain("secret");
});

test("the variable alone sends nothing anywhere", async () => {
  const variables = { SCHOOLMATCH_QUEUE: `redis://127.0.0.1:${await freePort()}` };
  expect((await workspace().start(SMALL, variables).ended).status).toBe(0);
});

describe.skipIf(!redisServer)("with a Redis server", () => {
  async function setUp(...settings) {
    const folder = workspace();
    const redis = await startRedis(folder.path("."), settings);
    return {
      ...folder,
      redis,
      queued: (args) => folder.start(`${args} --queue ${redis.address}`),
      startWorker: (database = "") =>
        folder.start(`worker --queue ${redis.address}${database} --threads 1`),
      async expectResultOfThreads(study, args = SMALL) {
        expect(await study.ended).toMatchObject({ status: 0, stdout: folder.run(args).stdout });
      },
    };
  }

  test("a killed worker's batch goes to another, and nothing stays behind", async () => {
    const args = "simulate --scale 0.1 --methods amsterdam,genetic --runs 20 --seed 1 --json";
    const { redis, queued, startWorker, expectResultOfThreads } = await setUp();
    const study = queued(args);
    await until(() => redis.jobs("wait") === 20);
    const doomed = startWorker();
    await until(() => redis.jobs("active") === 1);
    doomed.child.kill("SIGKILL");
    const survivor = startWorker();
    await expectResultOfThreads(study, args);
    survivor.child.kill("SIGINT");
    expect((await survivor.ended).status).toBe(0);
    expect(redis.jobKeys()).toEqual([]);
    expect(redis.ask("xlen", ...redis.keys("bull:*:events"))).toBe("0");
  });

  test("workers search for seats, round after round", async () => {
    const args = "seats --preset paper --extra 3 --draws 5 --runs 5 --seed 1 --json";
    const { queued, startWorker, expectResultOfThreads } = await setUp();
    startWorker();
    await expectResultOfThreads(queued(args), args);
  });

  test("it ends when the server goes", async () => {
    const { redis, queued } = await setUp();
    const study = queued(SMALL);
    await until(() => redis.jobs("wait") === 40);
    redis.child.kill("SIGKILL");
    expect(await study.ended).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("is gone"),
    });
  });

  test("a crash back to a snapshot costs no run, and counts none twice", async () => {
    const args = SMALL.replace("40", "520");
    const { redis, queued, startWorker, path, expectResultOfThreads } = await setUp();
    const study = queued(args);
    await until(() => redis.jobs("wait") === 512);
    redis.ask("save");
    // The batches in the snapshot are done, and the last eight are handed out after it.
    study.child.kill("SIGSTOP");
    const worker = startWorker();
    await until(() => redis.jobs("wait") + redis.jobs("active") === 0);
    worker.child.kill("SIGSTOP");
    study.child.kill("SIGCONT");
    await until(() => redis.jobs("wait") === 8);
    redis.child.kill("SIGKILL");
    await redis.ended;
    await startRedis(path("."), [], redis.port);
    worker.child.kill("SIGCONT");
    await expectResultOfThreads(study, args);
    expect(study.output.stderr).toContain("Handing them out again");
    expect(redis.jobKeys()).toEqual([]);
  });

  test.each([
    ["the events are trimmed", "bull:*:events"],
    ["the study and its replies are gone", "bull:*"],
  ])("a suspended command goes on after %s", async (_, pattern) => {
    const { redis, queued, startWorker, expectResultOfThreads } = await setUp();
    const study = queued(SMALL);
    await until(() => redis.jobs("wait") === 40);
    study.child.kill("SIGSTOP");
    startWorker();
    await until(() => redis.jobs("wait") + redis.jobs("active") === 0);
    expect(Number(redis.ask("del", ...redis.keys(pattern)))).toBeGreaterThan(0);
    study.child.kill("SIGCONT");
    await expectResultOfThreads(study);
  });

  test("Ctrl-C keeps the finished runs while no batch arrives, and removes the study", async () => {
    const { redis, queued, startWorker, read, path } = await setUp();
    const worker = startWorker();
    const study = queued(`${ENDLESS} --out runs.jsonl`);
    await until(() => existsSync(path("runs.jsonl")) && read("runs.jsonl").includes('"run":1'));
    worker.child.kill("SIGKILL");
    await says(study, "Waiting for a worker");
    study.child.kill("SIGINT");
    const { status, stdout, stderr } = await study.ended;
    expect([status, stderr]).toEqual([0, expect.stringContaining("cut short")]);
    expect(JSON.parse(stdout).runs).toBe(read("runs.jsonl").trim().split("\n").length - 1);
    // The batch that the killed worker held cannot be removed.
    expect(redis.jobKeys()).toHaveLength(redis.jobs("active"));
  });

  test("a signal removes its own study and no other", async () => {
    const { redis, queued, startWorker, expectResultOfThreads } = await setUp();
    const other = queued(SMALL);
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
      const { child, ended } = queued(SMALL);
      await until(() => redis.jobs("wait") === 80);
      child.kill(signal);
      await ended;
      expect([child.signalCode, redis.jobs("wait")]).toEqual([signal, 40]);
      expect(redis.jobKeys()).toHaveLength(41);
    }
    startWorker();
    await expectResultOfThreads(other);
    expect(other.output.stderr).not.toContain("lost");
  });

  test("a worker removes the study of a killed command when its time is up", async () => {
    const { redis, queued, startWorker } = await setUp();
    const study = queued(SMALL);
    await until(() => redis.jobs("wait") === 40);
    study.child.kill("SIGKILL");
    await study.ended;
    expect(redis.jobKeys()).toHaveLength(41);
    // In place of waiting for a minute.
    const [delayed] = redis.keys("bull:*:delayed");
    redis.ask("zadd", delayed, "0", redis.ask("zrange", delayed, "0", "0"));
    startWorker();
    await until(() => redis.jobKeys().length === 0);
    expect(redis.jobs("wait")).toBe(0);
  });

  test("workers of another database or version get no batch", async () => {
    const { redis, start, startWorker, path, read, write, expectResultOfThreads } = await setUp();
    // A build that differs only in the version of one method.
    cpSync(dirname(COMMAND), path("dist"), { recursive: true });
    write("package.json", '{ "type": "module" }');
    for (const name of readdirSync(path("dist")).filter((file) => file.endsWith(".js")))
      write(
        `dist/${name}`,
        read(`dist/${name}`).replace(/(Top trading cycles[^}]*?version: ?)/, "$19"),
      );
    const address = `${redis.address}/3`;
    const otherBuild = start(`worker --queue ${address}`, {}, path("dist/schoolmatch.js"));
    const otherDatabase = startWorker();
    for (const worker of [otherBuild, otherDatabase]) await says(worker, "Working for");
    const study = start(`${SMALL} --queue ${address}`);
    await says(study, "Waiting for a worker that runs schoolmatch");
    expect(study.output.stderr).toContain(`schoolmatch worker --queue ${address}\n`);
    expect(redis.ask("-n", "3", "keys", "*:active")).toBe("");
    startWorker("/3");
    await expectResultOfThreads(study);
  });

  test("a password comes from the variable, and a wrong or missing one is named", async () => {
    const { redis, start, queued, expectResultOfThreads } = await setUp("--requirepass", "se%cret");
    const withPassword = (password) => ({
      SCHOOLMATCH_QUEUE: `redis://:${password}@127.0.0.1:${redis.port}`,
    });
    const study = start(`${SMALL} --queue`, withPassword("se%25cret"));
    for (const [{ ended }, message] of [
      [queued(SMALL), "asks for a password"],
      [start("worker --queue", withPassword("secret")), "refuses the password"],
    ]) {
      const { status, stderr } = await ended;
      expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
      expect(stderr).not.toContain("cret");
    }
    await says(study, "Set SCHOOLMATCH_QUEUE");
    const worker = start("worker --queue --threads 1", withPassword("se%25cret"));
    await expectResultOfThreads(study);
    expect(study.output.stderr + worker.output.stderr).not.toContain("cret");
  });

  test("a server that fills up ends the study, which is removed", async () => {
    const { redis, queued, startWorker } = await setUp();
    const study = queued(SMALL);
    await until(() => redis.jobs("wait") === 40);
    redis.ask("config", "set", "maxmemory", "1");
    expect(await study.ended).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("is out of memory. Raise its maxmemory"),
    });
    expect(redis.jobKeys()).toEqual([]);
    await says(startWorker(), "is out of memory");
  });

  test("a server with too many clients is named as that", async () => {
    const { redis, queued, startWorker } = await setUp("--maxclients", "1");
    const refused = {
      status: 1,
      stderr: expect.stringMatching(/has too many clients|has room for more clients/),
    };
    // A worker needs two connections, so it takes the last one and is refused the next.
    expect(await startWorker().ended).toMatchObject(refused);
    const { output } = redis.client("ping");
    await until(() => output.stdout.includes("PONG"));
    expect(await queued(SMALL).ended).toMatchObject(refused);
  });
});
